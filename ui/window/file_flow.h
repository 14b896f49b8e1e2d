#pragma once

#include "ui/document/recovery.h"

#include <functional>

class QProgressDialog;

namespace sheetwise {

/// Opening and saving, with the questions that keep work from being lost. Files are read and written off the window's
/// thread.
class FileFlow : public QObject {
    Q_OBJECT

public:
    FileFlow(Document& document, QWidget* window);
    ~FileFlow() override;

    /// Empty until the job has a file of its own.
    QString path() const { return origin_.path; }
    QString title() const;
    static QStringList recentFiles();
    static void clearRecentFiles();

    void newJob();
    /// Goes on to a job that has no file yet. False if the user stays with the old one.
    bool openUnsaved(Job job);
    void chooseAndOpen();
    void open(const QString& path);
    void openExample(const QString& path);
    /// Offers what a crash left behind. True if some of it is being restored.
    bool offerRecovery();

    bool save();
    bool saveAs();
    /// Asks about unsaved changes. False if the user wants to stay with the job.
    bool mayLeave();
    /// A run that is going on counts as a change, for its plan will be one.
    void setRunning(bool running) { running_ = running; }

signals:
    /// Time to end a run.
    void aboutToLeave();
    void opened();
    void openFailed();
    void exampleOpened();
    void pathChanged();
    void said(const QString& message);

private:
    void load(std::function<StoredJob()> read, std::function<void()> then);
    void waitForLoad();
    void cancelLoad();
    void abandonLoad();
    void take(StoredJob& stored);
    void openJson(const QString& path);
    bool chooseAndSave();
    bool saveTo(const QString& path);
    void setOrigin(Origin origin);

    Document& document_;
    QWidget* window_;
    Origin origin_;
    Recovery recovery_;
    std::unique_ptr<QProgressDialog> progress_; ///< of the load
    int loadNumber_ = 0;                        ///< of the only load that is still wanted
    int revision_ = 0;
    bool running_ = false;
};

} // namespace sheetwise
