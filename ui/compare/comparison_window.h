#pragma once

#include "core/comparison/contest.h"

#include <QThreadPool>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace sheetwise {

class ComparisonView;
class ContestForm;
class Document;

/// A window of its own that races algorithms on the document's job. Make one, keep it, and show() it.
class ComparisonWindow : public QWidget {
    Q_OBJECT

public:
    ComparisonWindow(Document& document, QWidget* parent);
    ~ComparisonWindow() override;

    bool isRunning() const { return control_ != nullptr; }

signals:
    void finished();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeSidebar();
    void showEntries();
    void start();
    void stop();
    void finish(Comparison comparison, const QString& fault);
    void usePlan();
    void chooseExport(const QString& filter, const QString& ending);
    void showStatus(const QString& text);
    void refresh();

    Document& document_;
    ContestForm* form_;
    ComparisonView* view_;
    QPushButton* start_;
    QProgressBar* progress_;
    QLabel* fault_;
    QLabel* status_;
    QPushButton* use_;
    QPushButton* export_;
    std::shared_ptr<RunControl> control_; ///< only while running
    QThreadPool pool_;
};

} // namespace sheetwise
