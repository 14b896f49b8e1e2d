#pragma once

#include "core/comparison/experiment.h"

#include <QWidget>

class QLabel;
class QMenu;
class QProgressBar;
class QPushButton;

namespace sheetwise {

class ContestForm;
class Document;
class JobSetForm;
class ResultsView;
class RunLog;

/// A window of its own that races algorithms on the document's job or on many. Make one, keep it, and show() it.
class ComparisonWindow : public QWidget {
    Q_OBJECT

public:
    ComparisonWindow(Document& document, QWidget* parent);
    ~ComparisonWindow() override;

    bool isRunning() const { return control_ != nullptr; }
    /// Shows the runs that it has had so far, or what is wrong with it.
    void openExperiment(const QString& path);

signals:
    void finished();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    /// Look shows the kept runs, and does no others.
    enum class Start { Afresh, Resume, Look };

    QWidget* makeSidebar();
    QMenu* makeExperimentMenu();
    void askForExperimentFile(bool saving);
    void saveExperiment(const QString& path);
    void load(const Experiment& experiment, std::shared_ptr<RunLog> log);
    Experiment experiment() const;
    bool jobsAreReady();
    void showEntries();
    void start(Start how);
    void stop();
    void finish(const std::shared_ptr<const Results>& results, const QString& fault);
    void usePlan();
    void useSettings();
    void showFault(const QString& text);
    void showStatus(const QString& text);
    void showSaved(const QString& path);
    void refresh();

    Document& document_;
    QPushButton* experiments_;
    JobSetForm* jobs_;
    ContestForm* form_;
    ResultsView* view_;
    QPushButton* start_;
    QPushButton* resume_;
    QProgressBar* progress_;
    QLabel* fault_;
    QLabel* status_;
    QPushButton* use_;
    QPushButton* useSettings_;
    QPushButton* export_;
    bool ranOnOpenJob_ = false;
    std::shared_ptr<RunLog> log_;
    std::shared_ptr<RunControl> control_; ///< only while running
};

} // namespace sheetwise
