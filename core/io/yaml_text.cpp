#include "core/io/yaml_text.h"

#include <QLocale>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace sheetwise {

std::string quotedText(const std::string& text) {
    QString quoted = "\"";
    // The letter in front keeps a leading U+FEFF from being dropped as a byte-order mark.
    for (const QChar letter : QString::fromStdString(" " + text).mid(1)) {
        const char16_t code = letter.unicode();
        if (code == '"' || code == '\\')
            quoted += QChar(u'\\') + QString(letter);
        else if (code == '\n')
            quoted += "\\n";
        else if (code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029 || code == 0xFEFF ||
                 code >= 0xFFFE)
            quoted += "\\u" + QString::number(code, 16).rightJustified(4, u'0');
        else
            quoted += letter;
    }
    return (quoted + u'"').toStdString();
}

std::string yamlText(const std::string& text) {
    static const QStringList keywords{"y", "n", "yes", "no", "on", "off", "true", "false", "null"};
    const QString letters = QString::fromStdString(text);
    const bool plain = !letters.isEmpty() && letters.front().isLetter() && letters.back() != u' ' &&
                       !text.starts_with("\xEF\xBB\xBF") && !keywords.contains(letters, Qt::CaseInsensitive) &&
                       std::all_of(letters.begin(), letters.end(), [](QChar c) {
                           return c.isLetterOrNumber() || QStringView(u" _-./()+").contains(c);
                       });
    return plain ? text : quotedText(text);
}

std::string numberText(double number) {
    return std::isfinite(number) ? QByteArray::number(number, 'f', QLocale::FloatingPointShortest).toStdString() : "0";
}

} // namespace sheetwise
