#include "core/io/import/board_names.h"

#include "core/io/file_access.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/vocabulary.h"
#include "core/model/text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

/// A measure that is no side of a size.
QRegularExpressionMatch thicknessInClause(const QString& clause) {
    static const QRegularExpression thickness(
        R"((?<![\dx×] |[\d.,x×/-])(?:(?<mm>\d\d?(?:[.,]\d+)?)[ -]?(?:mm|мм|毫米)|)"
        R"((?<in>\d/\d\d?|[½¼¾⅛⅜⅝]|0?\.\d+)(?:"|″|”|[ -]?in(?:ch)?\b))(?! ?[x×]))",
        QRegularExpression::CaseInsensitiveOption);
    return thickness.match(clause);
}

BoardName boardInClause(const QString& clause) {
    constexpr int mostWords = 6;
    const Vocabulary& known = Vocabulary::instance();
    const QRegularExpressionMatch measure = thicknessInClause(clause);
    BoardName board{.named = known.hints("materials", clause)};
    if ((!board.named && (!measure.hasMatch() || known.hints("aside", clause))) || known.hints("band", clause))
        return {};
    const QString unit = measure.captured("in").isEmpty() ? "mm" : "in";
    board.thickness =
        lengthInCell(measure.captured(unit).replace(u',', u'.'), unit, DecimalMark::Point).value.value_or(0);
    const QStringList words = clause.split(u' ');
    const auto other = [&](const QString& word) {
        return !known.hints("materials", word) &&
               std::ranges::any_of(std::array{"places", "parts", "aside", "report", "listing", "sheets", "total"},
                                   [&](const char* list) { return known.hints(list, word); });
    };
    board.alone = std::ranges::all_of(words, describesBoard);
    board.clause = board.alone || (words.size() <= mostWords && std::ranges::none_of(words, other));
    // Among other words, the stretch around the material or the thickness.
    auto first = std::ranges::find_if(words, [&](const QString& word) {
        return board.named ? known.hints("materials", word) : word.contains(measure.captured(unit));
    });
    const auto end = std::find_if_not(first, words.end(), describesBoard);
    while (first != words.begin() && describesBoard(*(first - 1)))
        --first;
    board.text = board.clause || first == end ? clause : QStringList(first, end).join(u' ');
    // "Plywood sheets" and "18 mm parts" say no more than the board.
    const auto filler = [&](const QString& word) {
        return describesBoard(word) || known.hints("sheets", word) || known.hints("parts", word) ||
               known.hints("listing", word);
    };
    board.clause = board.clause || std::ranges::all_of(words, filler);
    return board;
}

} // namespace

bool describesBoard(const QString& word) {
    static const QRegularExpression code(R"(^(\p{L}{1,3}-?\d{3,5}\w*|[\d½¼¾⅛⅜⅝][\d.,/]*-?(mm|мм|in|inch|["″”])?|/)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const Vocabulary& known = Vocabulary::instance();
    return word.contains(code) || known.hints("materials", word) || known.mentions("finishes", word) ||
           (word != u"in" && !known.unit(word).isEmpty());
}

BoardName boardIn(const QString& text) {
    static const QRegularExpression between(R"([;:()\[\]（）：|=→]|[,.](?!\d)|(?<!\d),|\s[-–—]\s|[–—·])");
    static const QRegularExpression numbering(R"(^\s*\d{1,2}[.)]\s)");
    BoardName found;
    QStringList details; // as in "Plywood (white, 18 mm)"
    for (const QString& untidy : text.left(300).remove(numbering).split(between, Qt::SkipEmptyParts)) {
        const QString clause = untidy.simplified();
        const BoardName board = boardInClause(clause);
        const bool detail =
            !clause.isEmpty() && std::ranges::all_of(clause.split(u' '), describesBoard) &&
            (board.thickness > 0 || (!looksLikeNumber(clause) && Vocabulary::instance().unit(clause).isEmpty()));
        if (!board.text.isEmpty() && (found.text.isEmpty() || (board.named && !found.named))) {
            details << (found.clause ? found.text : QString());
            const Length before = found.clause ? found.thickness : 0;
            found = board;
            found.thickness = board.thickness > 0 ? board.thickness : before;
        } else if (detail && (board.thickness == 0 || found.thickness == 0)) {
            details << clause;
            found.thickness = std::max(found.thickness, board.thickness);
        }
    }
    if (!found.text.isEmpty())
        found.text = (found.text + u' ' + details.join(u' ')).simplified();
    return found;
}

QStringList joinSpellings(std::vector<Part>& parts, std::vector<Stock>& stock, const Job& job) {
    static const QRegularExpression loose(R"([.。](?!\d)|\s)");
    std::map<std::string, std::string> spellings;
    QHash<QString, std::string> firsts;
    QStringList notes;
    const auto spelling = [&](const std::string& material, bool noted) {
        const auto [found, fresh] = spellings.try_emplace(material);
        if (!fresh)
            return found->second;
        const QString name = QString::fromStdString(material);
        const QString key = QString::fromStdString(
            foldCase(name.normalized(QString::NormalizationForm_KC).remove(loose).toStdString()));
        if (!firsts.contains(key))
            firsts[key] = material;
        const bool apart = !key.isEmpty() && foldCase(trimmed(firsts[key])) != foldCase(trimmed(material));
        if (apart && noted)
            notes << QCoreApplication::translate("BoardNames", "“%1” is taken to be the material “%2”.")
                         .arg(excerpt(name), excerpt(QString::fromStdString(firsts[key])));
        return found->second = apart && noted ? firsts[key] : material;
    };
    for (const Stock& sheet : job.stock)
        spelling(sheet.material, false);
    for (const Part& part : job.parts)
        spelling(part.material, false);
    for (Part& part : parts)
        part.material = spelling(part.material, true);
    for (Stock& sheet : stock)
        sheet.material = spelling(sheet.material, true);
    return notes;
}

} // namespace sheetwise
