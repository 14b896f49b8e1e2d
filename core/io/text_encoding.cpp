#include "core/io/text_encoding.h"

#include "core/io/file_access.h"

#include <QCoreApplication>

#include <uchardet.h>
#include <unicode/ucnv.h>

#include <memory>

namespace sheetwise {
namespace {

struct TextEncoding {
    Q_DECLARE_TR_FUNCTIONS(TextEncoding)
};

QString detectedEncoding(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), bytes.size());
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get()));
}

} // namespace

QStringList commonCodePages() {
    return {"windows-1252", "windows-1250", "GB18030",     "windows-1251", "Big5",      "windows-1254", "windows-1253",
            "windows-1257", "Shift_JIS",    "windows-949", "ISO-8859-2",   "macintosh", "IBM850",       "IBM866"};
}

DecodedText decodeText(const QByteArray& bytes, const QString& fileName) {
    const QString encoding = bytes.isValidUtf8() ? "UTF-8" : detectedEncoding(bytes);
    if (encoding.isEmpty())
        throw UnknownEncoding(
            (fileName + ": " + TextEncoding::tr("The encoding of this file cannot be told. Save it as UTF-8."))
                .toStdString());
    return {decodeTextAs(bytes, fileName, encoding).text, encoding, !encoding.startsWith("UTF")};
}

DecodedText decodeTextAs(const QByteArray& bytes, const QString& fileName, const QString& encoding) {
    // Two code pages have other names in ICU than in uchardet.
    const QString name = encoding == "UHC" ? "windows-949" : encoding == "MAC-CENTRALEUROPE" ? "x-mac-ce" : encoding;
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(name.toLatin1().constData(), &status));
    if (U_FAILURE(status))
        refuseFile(fileName, 0, TextEncoding::tr("There is no encoding named “%1”.").arg(excerpt(encoding)));
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    QString text(bytes.size() + 1, Qt::Uninitialized);
    auto* const first = reinterpret_cast<UChar*>(text.data());
    UChar* last = first;
    const char* source = bytes.constData();
    ucnv_toUnicode(converter.getAlias(), &last, first + text.size(), &source, source + bytes.size(), nullptr, true,
                   &status);
    text.truncate(last - first);
    if (U_FAILURE(status))
        refuseFile(fileName, static_cast<int>(text.count(u'\n')) + 1,
                   TextEncoding::tr("The text is not valid %1.").arg(encoding));
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    // Old programs pad a file, or end it with Ctrl+Z.
    while (text.endsWith(QChar(0)) || text.endsWith(QChar(0x1A)))
        text.chop(1);
    if (const qsizetype zero = text.indexOf(QChar(0)); zero >= 0)
        refuseFile(fileName, static_cast<int>(text.left(zero).count(u'\n')) + 1,
                   TextEncoding::tr("There is a zero byte, so this is no text file, or a damaged one."));
    return {text, encoding};
}

} // namespace sheetwise
