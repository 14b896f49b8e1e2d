#pragma once

#include "ui/document/stored_job.h"
#include "ui/widgets/background.h"

#include <QDateTime>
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
    struct Gate;

    void schedule();
    void update();

    Document& document_;
    const Origin& origin_;
    QString path_;
    std::unique_ptr<QLockFile> lock_;
    QTimer delay_;
    QString replaced_; ///< the leftover that goes with the next copy
    std::shared_ptr<Gate> gate_;
    LatestTask writer_;
};

} // namespace sheetwise
