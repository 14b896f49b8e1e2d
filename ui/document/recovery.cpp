#include "ui/document/recovery.h"

#include "core/io/file_access.h"
#include "core/io/user_settings.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QUndoStack>
#include <QUuid>

#include <mutex>

namespace sheetwise {

namespace {

QDir recoveryFolder() {
    return {userSettings().recoveryFolder()};
}

std::unique_ptr<QLockFile> recoveryLockFor(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0); // only its owner's death frees it
    return lock;
}

// A copy is an ordinary job file. What a job file has no place for is in a comment on its first line.

QByteArray recoveryHeader(const Document& document, const Origin& origin) {
    QJsonArray drafts;
    for (const auto& [cell, draft] : document.drafts())
        drafts.append(QJsonArray{static_cast<int>(cell.table), cell.row, cell.column, draft.text, draft.reason});
    const QJsonObject header{{"name", QString::fromStdString(document.job().name)},
                             {"path", origin.path},
                             {"digest", QString::fromLatin1(origin.digest)},
                             {"drafts", drafts}};
    return "# " + QJsonDocument(header).toJson(QJsonDocument::Compact) + '\n';
}

QJsonObject readRecoveryHeader(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readLine().mid(2)).object() : QJsonObject();
}

} // namespace

/// Keeps a copy that is still being written from outliving the program's end, where it would pass for a crash.
struct Recovery::Gate {
    std::mutex mutex;
    bool closed = false;
};

Recovery::Recovery(Document& document, const Origin& origin, QObject* parent)
    : QObject(parent), document_(document), origin_(origin),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".yaml")),
      lock_(recoveryLockFor(path_)), gate_(std::make_shared<Gate>()) {
    recoveryFolder().mkpath(".");
    lock_->tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(500);
    connect(&delay_, &QTimer::timeout, this, &Recovery::update);
    connect(&document, &Document::jobChanged, this, &Recovery::schedule);
    connect(&document, &Document::planChanged, this, &Recovery::schedule);
    connect(document.undoStack(), &QUndoStack::cleanChanged, this, &Recovery::schedule);
}

Recovery::~Recovery() {
    const std::scoped_lock turn(gate_->mutex);
    gate_->closed = true;
    QFile::remove(path_);
}

void Recovery::schedule() {
    if (!delay_.isActive())
        delay_.start();
}

void Recovery::takeOver(const QString& path) {
    replaced_ = path;
    update();
}

void Recovery::update() {
    if (document_.undoStack()->isClean())
        return writer_.run([path = path_] { QFile::remove(path); }, [] {});
    if (writer_.busy() && replaced_.isEmpty())
        return schedule();
    writer_.run(
        [gate = gate_, path = path_, replaced = replaced_, header = recoveryHeader(document_, origin_),
         snapshot = Snapshot::of(document_)] {
            const QByteArray bytes = header + snapshot.bytes(path);
            const std::scoped_lock turn(gate->mutex);
            if (gate->closed)
                return;
            writeFile(path, bytes);
            if (!replaced.isEmpty())
                QFile::remove(replaced);
        },
        [this] {
            replaced_.clear();
            emit copied();
        },
        [this](const QString& reason) { emit failed(reason); });
}

QList<Recovery::Leftover> Recovery::leftovers() {
    // Taking a dead program's lock, and letting go of it, clears it away.
    for (const QFileInfo& lock : recoveryFolder().entryInfoList({"*.yaml.lock"}, QDir::Files))
        recoveryLockFor(lock.dir().filePath(lock.completeBaseName()))->tryLock();

    QList<Leftover> found;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.yaml"}, QDir::Files, QDir::Time)) {
        if (!recoveryLockFor(file.filePath())->tryLock())
            continue;
        const QJsonObject header = readRecoveryHeader(file.filePath());
        const QString fileName = QFileInfo(header["path"].toString()).fileName();
        found.append({file.filePath(), fileName.isEmpty() ? header["name"].toString() : fileName, file.lastModified()});
    }
    return found;
}

StoredJob Recovery::read(const QString& path) {
    StoredJob stored = StoredJob::readCopy(path);
    const QJsonObject header = readRecoveryHeader(path);
    stored.origin = {header["path"].toString(), header["digest"].toString().toLatin1()};
    stored.unsaved = true;
    const QJsonArray drafts = header["drafts"].toArray();
    for (const QJsonValue draft : drafts) {
        const Cell cell{static_cast<JobFault::Table>(draft[0].toInt()), draft[1].toInt(), draft[2].toInt()};
        stored.drafts[cell] = {draft[3].toString(), draft[4].toString()};
    }
    return stored;
}

} // namespace sheetwise
