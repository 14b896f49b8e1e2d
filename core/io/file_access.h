#pragma once

#include "core/search/algorithm.h"

#include <QByteArray>
#include <QString>

namespace sheetwise {

/// Throws InputError, naming the file and the cause, also for one of more than maxFileBytes.
QByteArray readFile(const QString& path);

/// Atomic. Throws std::runtime_error with a message for the user, leaving the old file whole.
void writeFile(const QString& path, const QByteArray& bytes);

/// Throws InputError if writeFile() is sure to fail, so that no long run is wasted.
void checkWritable(const QString& path);

/// Throws InputError with "kitchen.yaml, line 12: cause". A line of 0 is left out.
[[noreturn]] void refuseFile(const QString& fileName, int line, const QString& cause);

/// A piece of a file, short enough to quote in a message, and on one line.
QString excerpt(const QString& text);

} // namespace sheetwise
