#include "core/io/import/bar_text.h"

#include "core/io/import/cell_text.h"
#include "core/io/import/vocabulary.h"
#include "core/model/section.h"

#include <QRegularExpression>

namespace sheetwise {

QString sectionInText(const QString& text) {
    static const QRegularExpression section(
        R"((?(DEFINE)(?<n>(?:\d+[ -](?=\d+/))?\d+(?:[.,/]\d+)?(?:"| ?[mc]m)?)(?<by> ?[x×*х] ?(?&n))))"
        R"([ø⌀∅φ] ?(?&n)(?&by)?|(?<![\d.,/])(?<!\bm)(?&n)(?&by){1,2}|)"
        R"((?<named>\b(?:IP[EN]|HE[ABM]|UP[EN]) ?\d{2,3}\b|^(?:20|30|40|45)(?:20|30|40|45|60|80|90) (?=\p{L})))",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = section.match(text);
    if (!match.hasMatch() || Vocabulary::instance().hints("sheet_goods", text))
        return {};
    const std::optional<Section> sides = sectionIn(match.captured().toStdString(), Unit::Millimetre);
    return match.hasCaptured("named") || isNominalLumber(match.captured()) || (sides && sides->width <= 12 * inch)
               ? match.captured().trimmed()
               : QString();
}

void addSection(std::string& material, const QString& section) {
    if (const QString name = QString::fromStdString(material); !name.contains(section) && sectionInText(name).isEmpty())
        material = (section.contains(name) ? section : name + u' ' + section).toStdString();
}

bool isNominalLumber(const QString& section) {
    static const QRegularExpression nominal("^([1246]|5/4) ?[xX×] ?([23468]|10|12)$");
    return section.contains(nominal);
}

std::optional<std::pair<QString, QString>> splitBar(const QString& text) {
    static const QRegularExpression bar(
        R"(^(.+[^\s,])(\s*(?:@|\bat\b|\bl ?=|, )\s*|\s+[-–—x×]\s+|[x×](?=\d{3}|\d+ ?(?:['’]|ft)|(?:8|1[0246])$))(\d.*)$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digit(R"(\d)");
    if (text.size() < 5 || text.size() > 100 || (text[0].isLetter() && !text[1].isDigit()))
        return {};
    const QRegularExpressionMatch match = bar.match(text);
    const QString named = match.captured(1);
    const QString section = looksLikeNumber(match.captured(3)) ? sectionInText(named) : QString();
    // "18 x 100 x 600" is a board and "Ø300 x 18" a disc, but "2x4 x 36" is a piece of lumber.
    const bool sides =
        match.captured(2).toLower().replace(u'×', u'x').contains(u'x') && !isNominalLumber(section) &&
        (splitSize(section).size() == 2 || (ownUnit(match.captured(3)) != u'm' &&
                                            bareNumber(section).toDouble() > bareNumber(match.captured(3)).toDouble()));
    if (section.isEmpty() || sides || QString(named).remove(section).contains(digit))
        return {};
    return std::pair{named, match.captured(3)};
}

} // namespace sheetwise
