#include "core/io/export/machine_text.h"

#include <QString>

#include <unicode/translit.h>

#include <algorithm>
#include <memory>
#include <mutex>

namespace sheetwise {
namespace {

/// ICU's own rules drop the shop's signs, and spell Cyrillic with accents that are then lost: Ящик would be Asik.
constexpr auto latinSpelling = u"[^[:L:]] { [Øø] } ' '? [0-9] > D; [⌀∅] > D; '°' > deg; ² > 2; ³ > 3; '×' > x; µ > u;"
                               u"'€' > EUR; '№' > No; [ъьЪЬ] > ; Ї > Yi; ї > yi; Є > Ye; є > ye; '·' > '-';"
                               u":: Russian-Latin/BGN; '·' > ; :: Any-Latin; :: Latin-ASCII;";

QString inLatinLetters(const QString& text) {
    static std::mutex inUse;
    const std::lock_guard lock(inUse);
    UErrorCode status = U_ZERO_ERROR;
    UParseError place{};
    static const std::unique_ptr<icu::Transliterator> rules(
        icu::Transliterator::createFromRules("", latinSpelling, UTRANS_FORWARD, place, status));
    if (!rules)
        return text.normalized(QString::NormalizationForm_KD);
    icu::UnicodeString letters = icu::UnicodeString::fromUTF8(text.toStdString());
    rules->transliterate(letters);
    return QString::fromUtf16(letters.getBuffer(), letters.length());
}

} // namespace

QByteArray asciiText(const std::string& text) {
    constexpr qsizetype longest = 250; // more than any field of a machine's file holds
    QString letters = QString::fromStdString(text).left(longest);
    if (std::any_of(letters.begin(), letters.end(), [](QChar letter) { return letter > u'~'; }))
        letters = inLatinLetters(letters);
    QByteArray ascii;
    for (const QChar letter : letters)
        if (!letter.isMark())
            ascii += letter >= u' ' && letter <= u'~' ? letter.toLatin1() : ' ';
    return ascii.simplified();
}

QByteArray machineNumber(Length length, Unit units) {
    const Length step = machineStep(units);
    const QByteArray text =
        QByteArray::fromStdString(decimalText(length - (length % step + step) % step, machineUnit(units)));
    return text.contains('.') ? text : text + ".0";
}

} // namespace sheetwise
