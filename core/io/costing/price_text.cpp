#include "core/io/costing/price_text.h"

#include "core/io/file_access.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace sheetwise {

MarkClue decimalClueOf(const QString& text) {
    constexpr double anyAmount = 1e12;
    return markClue(text, "mm", anyAmount);
}

ParsedFigure parseFigure(const QString& text, PriceFigure kind, DecimalMark mark) {
    static const QRegularExpression spaceInThousands("[\\s'’](?=\\d{3}(?!\\d))",
                                                     QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression groupedInThrees("^-?(\\d*|\\d{1,3}(_\\d{2,3})*_\\d{3})(\\.\\d*)?([eE][-+]?\\d+)?$");
    QString number = bareNumber(text).remove(spaceInThousands);
    const MarkClue clue = decimalClueOf(number);
    if (clue == MarkClue::Ambiguous && mark == DecimalMark::Either)
        return {{},
                QCoreApplication::translate("PriceText", "“%1” may be meant with decimals or with thousands")
                    .arg(excerpt(text))};
    const bool comma = clue == MarkClue::Comma || (clue == MarkClue::Ambiguous && mark == DecimalMark::Comma);
    bool valid = number.replace(comma ? '.' : ',', '_').replace(',', '.').contains(groupedInThrees);
    const double figure = valid ? number.remove('_').toDouble(&valid) : 0;
    if (!valid)
        return {{}, QCoreApplication::translate("PriceText", "“%1” is not a number").arg(excerpt(text))};
    if (const std::string fault = faultOf(kind, figure); !fault.empty())
        return {{}, QString::fromStdString(fault)};
    return {figure};
}

std::optional<PriceUnit> priceUnitIn(const QString& text) {
    const auto anyOf = [](const char* words) {
        return QRegularExpression(
            QStringLiteral("(?<![a-zà-ÿ\\d])(?<!\\d )(%1)(?![a-zà-ÿ\\d])").arg(QString::fromUtf8(words)));
    };
    static const std::pair<PriceUnit, QRegularExpression> units[] = {
        {PriceUnit::CubicMetre, anyOf("m3|cbm|cubic met(er|re)|kubikmeter|m[eè]tre cube|metro c[uú]bico|立方米")},
        {PriceUnit::SquareMetre,
         anyOf("m2|qm|sq\\.? ?m|square met(er|re)|quadratmeter|m[eè]tre carré|metro cuadrado|平方米")},
        {PriceUnit::BoardFoot, anyOf("bf|fbm|bd\\.? ?ft|board[ _]f(oo|ee)t")},
        {PriceUnit::SquareFoot, anyOf("sf|ft2|sq\\.? ?ft|square f(oo|ee)t")},
        {PriceUnit::Foot, anyOf("ft|lf|f(oo|ee)t")},
        {PriceUnit::Metre, anyOf("m|lm|ml|lfm|met(er|re|ro)s?|mètre|米")},
        {PriceUnit::Hour, anyOf("h|hr|hours?|std|stunde|heure|hora|小时")},
        {PriceUnit::Piece,
         anyOf("pcs?|pieces?|each|ea|sheets?|boards?|bars?|sets?|pairs?|st|stk|stück|platte|paar|satz|"
               "pi[eè]ce|panneau|paire|u|ud|unidad|unité|pieza|tablero|par|件|张|个")}};
    const QString plain = text.normalized(QString::NormalizationForm_KC).toLower();
    for (const auto& [unit, words] : units)
        if (plain.contains(words))
            return unit;
    return {};
}

} // namespace sheetwise
