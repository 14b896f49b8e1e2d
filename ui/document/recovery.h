#pragma once

#include "ui/document/stored_job.h"

#include <QDateTime>
#include <QThreadPool>
#include <QTimer>

class QLockFile;

namespace sheetwise {

/// Keeps a copy of unsaved work, written off the window's thread. The copy goes when the work is saved or the program
/// ends in order, so one that is found without a living owner is left from a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString path;
        QString title;
        QDateTime time;
    };

    /// `origin` is read each time a copy is made.
    Recovery(Document& document, const Origin& origin, QObject* parent = nullptr);
    ~Recovery() override;

    /// Newest first.
    static QList<Leftover> leftovers();
    /// Throws InputError.
    static StoredJob read(const QString& path);
    /// Removes a leftover once the document's own copy is on disk.
    void takeOver(const QString& path);

signals:
    void copied();
    void failed(const QString& reason);

private:
    void schedule();
    void update(const QString& replaced = {});

    Document& document_;
    const Origin& origin_;
    QString path_;
    std::unique_ptr<QLockFile> lock_;
    QTimer delay_;
    QThreadPool writer_; ///< one thread, so that copies and removals happen in order
};

} // namespace sheetwise
