#pragma once

#include <QByteArray>
#include <QStringList>

namespace sheetwise {

struct DecodedText {
    QString text;
    QString encoding;
    bool guessed = false; ///< the bytes are not Unicode, and would allow other encodings
};

/// Those that cut lists come in, for the user to choose from.
QStringList commonCodePages();

/// Valid UTF-8 is UTF-8, and any other file is what uchardet calls it. Throws InputError for bytes that are no text.
DecodedText decodeText(const QByteArray& bytes, const QString& fileName);

/// Throws InputError for an unknown encoding, or bytes that it doesn't allow.
DecodedText decodeTextAs(const QByteArray& bytes, const QString& fileName, const QString& encoding);

} // namespace sheetwise
