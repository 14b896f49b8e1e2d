#pragma once

#include "ui/document/recovery.h"

#include <functional>

namespace sheetwise {

/// Opening and saving, with the questions that keep work from being lost. Files are read and written in the background,
/// so what must follow is handed in as `then`. It is not called if the user cancels, or if the file fails.
class FileFlow : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    FileFlow(Document& document, QWidget* window);

    /// Empty until the job has a file of its own.
    QString path() const { return origin_.path; }
    QString title() const;
    /// Whether a file is being read or written.
    bool busy() const;

    void newJob();
    void chooseAndOpen();
    void open(const QString& path, const Then& then = {});
    void openExample(const QString& path);
    /// Offers what a crash left behind. True if some of it is being restored.
    bool offerRecovery();

    void save(const Then& then = {});
    void saveAs();
    /// Asks about unsaved changes, and says whether the job may go now. If they are to be saved first, it may not, and
    /// `askAgain` is called once they are.
    bool mayLeave(const Then& askAgain);
    /// A run that is going on counts as a change, for its plan will be one.
    void setRunning(bool running) { running_ = running; }

signals:
    /// Time to end a run.
    void aboutToLeave();
    void begun();
    void opened();
    void exampleOpened();
    void pathChanged();
    void said(const QString& message);

private:
    void leave(const Then& then);
    void load(const std::function<StoredJob()>& read, const Then& then);
    void take(StoredJob stored);
    void openJson(const QString& path, const Then& then);
    void chooseAndSave(const Then& then);
    void askToOverwrite(const Then& then);
    void saveTo(const QString& path, bool minding, const Then& then);
    void setOrigin(Origin origin);

    Document& document_;
    QWidget* window_;
    Origin origin_;
    Recovery recovery_;
    int jobNumber_ = 0; ///< what was begun for an earlier job is not finished for this one
    int revision_ = 0;
    int savedToLeaveAt_ = -1; ///< the revision about which the user has been asked
    bool running_ = false;
    bool saving_ = false;
    Then afterSaving_; ///< a second save, which waits for the first
};

} // namespace sheetwise
