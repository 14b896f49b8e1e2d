#include "core/io/file_access.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace sheetwise {
namespace {

struct FileAccess {
    Q_DECLARE_TR_FUNCTIONS(FileAccess)
};

QString cannotWrite(const QString& path, const QString& cause) {
    return FileAccess::tr("Cannot write %1: %2").arg(QDir::toNativeSeparators(path), cause);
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
#ifndef Q_OS_WIN // where the mark on a folder says nothing about the files in it
    if (!folder.isWritable())
        throw InputError(cannotWrite(path, FileAccess::tr("The folder is read-only.")).toStdString());
#endif
}

void writeFile(const QString& path, const QByteArray& bytes) {
    checkWritable(path);
    QSaveFile file(path);
    // Unbuffered, since commit() overlooks a disk that fills up while it flushes the buffer.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || file.write(bytes) != bytes.size() ||
        !file.flush() || !file.commit())
        throw std::runtime_error(cannotWrite(path, file.errorString()).toStdString());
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
