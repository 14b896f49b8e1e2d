#include "core/io/file_access.h"

#include "core/io/file_names.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QThread>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>

#include <tuple>
#endif
#ifdef Q_OS_LINUX
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

namespace sheetwise {
namespace {

struct FileAccess {
    Q_DECLARE_TR_FUNCTIONS(FileAccess)
};

QString cannotWrite(const QString& path, const QString& cause) {
    return FileAccess::tr("Cannot write %1: %2").arg(QDir::toNativeSeparators(path), cause);
}

#ifdef Q_OS_WIN
constexpr bool onWindows = true;
#else
constexpr bool onWindows = false;
#endif

/// A save makes a new file, which would otherwise shut out the colleagues who shared the old one.
void keepSharing([[maybe_unused]] const QString& path, [[maybe_unused]] int newFile) {
#ifdef Q_OS_UNIX
    const QByteArray name = QFile::encodeName(path);
    struct stat old = {};
    if (stat(name.constData(), &old) != 0)
        return;
    // Only root may give a file away, but each member of the group may keep that.
    if (fchown(newFile, old.st_uid, old.st_gid) != 0)
        std::ignore = fchown(newFile, static_cast<uid_t>(-1), old.st_gid);
#endif
#ifdef Q_OS_LINUX
    constexpr auto accessList = "system.posix_acl_access";
    std::vector<char> list(XATTR_SIZE_MAX);
    if (const ssize_t size = getxattr(name.constData(), accessList, list.data(), list.size()); size > 0)
        fsetxattr(newFile, accessList, list.data(), static_cast<std::size_t>(size), 0);
#endif
}

/// A write that a full disk cuts short reports no error. Only the next one names the cause.
bool writeWhole(QSaveFile& file, QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0)
            return false;
        bytes = bytes.sliced(written);
    }
    return true;
}

/// False if the new file was written, but could not take the old one's place.
bool replaceFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Unbuffered, since commit() overlooks a disk that fills up while it flushes the buffer.
    if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        keepSharing(path, file.handle());
        if (writeWhole(file, bytes) && file.flush() && file.commit())
            return true;
    }
    if (onWindows && file.error() == QFile::RenameError)
        return false;
    throw std::runtime_error(cannotWrite(path, file.errorString()).toStdString());
}

} // namespace

QByteArray readFile(const QString& path) {
    const QString name = QDir::toNativeSeparators(path);
    const QFileInfo info(path);
    if (info.isDir())
        refuseFile(name, 0, FileAccess::tr("This is a folder, not a file."));
    if (!info.exists())
        refuseFile(name, 0, FileAccess::tr("There is no such file."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        refuseFile(name, 0, file.errorString());

    // In pieces, since a pipe doesn't know its size.
    QByteArray bytes;
    while (true) {
        if (std::max<qint64>(file.size(), bytes.size()) > maxFileBytes)
            refuseFile(name, 0,
                       FileAccess::tr("The file is larger than the limit of %1 MB.").arg(maxFileBytes / 1'000'000));
        const QByteArray piece = file.read(1 << 20);
        if (file.error() != QFile::NoError)
            refuseFile(name, 0, file.errorString());
        if (piece.isEmpty())
            return bytes;
        bytes += piece;
    }
}

void checkWritable(const QString& path) {
    const QFileInfo file(path);
    const QFileInfo folder(file.absolutePath());
    if (file.isDir())
        throw InputError(cannotWrite(path, FileAccess::tr("This is a folder, not a file.")).toStdString());
    if (!folder.isDir())
        throw InputError(cannotWrite(path, FileAccess::tr("The folder does not exist.")).toStdString());
    if (file.exists() && !file.isWritable())
        throw InputError(cannotWrite(path, FileAccess::tr("The file is read-only.")).toStdString());
    if (onWindows && unfitForWindows(file.fileName()))
        throw InputError(cannotWrite(path, FileAccess::tr("Windows does not allow this name.")).toStdString());
    // On Windows, the mark on a folder says nothing about the files in it.
    if (!onWindows && !folder.isWritable())
        throw InputError(cannotWrite(path, FileAccess::tr("The folder is read-only.")).toStdString());
}

void writeFile(const QString& path, const QByteArray& bytes) {
    checkWritable(path);
    // Windows replaces no file that is open. A virus scanner lets go in a moment, and a PDF viewer must be closed.
    for (const int pauseMilliseconds : {0, 100, 400}) {
        QThread::msleep(pauseMilliseconds);
        if (replaceFile(path, bytes))
            return;
    }
    throw std::runtime_error(
        cannotWrite(path, FileAccess::tr("It may be open in another program. Close it there, and try again."))
            .toStdString());
}

void refuseFile(const QString& fileName, int line, const QString& cause) {
    const QString message = line > 0 ? FileAccess::tr("%1, line %2: %3").arg(fileName, QString::number(line), cause)
                                     : FileAccess::tr("%1: %2").arg(fileName, cause);
    throw InputError(message.toStdString());
}

QString excerpt(const QString& text) {
    constexpr qsizetype longest = 60;
    QString shown = text.left(longest);
    for (QChar& letter : shown)
        if (letter.category() == QChar::Other_Control)
            letter = u' ';
    return text.size() > longest ? shown + u'…' : shown;
}

} // namespace sheetwise
