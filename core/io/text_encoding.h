#pragma once

#include "core/search/algorithm.h"

#include <QByteArray>
#include <QStringList>

namespace sheetwise {

struct DecodedText {
    QString text;
    QString encoding;
    bool guessed = false; ///< the bytes are not Unicode, and would allow other encodings
};

/// The bytes may well be text, but the user must say in which encoding.
struct UnknownEncoding : InputError {
    using InputError::InputError;
};

/// Those that cut lists come in, for the user to choose from.
QStringList commonCodePages();

/// Valid UTF-8 is UTF-8, and any other file is what uchardet calls it. Throws UnknownEncoding if it names
/// none, and InputError for bytes that are no text.
DecodedText decodeText(const QByteArray& bytes, const QString& fileName);

/// Throws InputError for an unknown encoding, or bytes that it doesn't allow.
DecodedText decodeTextAs(const QByteArray& bytes, const QString& fileName, const QString& encoding);

} // namespace sheetwise
