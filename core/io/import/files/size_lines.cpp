#include "core/io/import/bar_text.h"
#include "core/io/import/board_names.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/column_profile.h"
#include "core/io/import/files/text_tables.h"
#include "core/io/import/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <utility>

namespace sheetwise {
namespace {

constexpr qsizetype longestSizeLine = 500;

QRegularExpression linePattern(const QString& pattern) {
    static const QString side =
        R"((?:\d+['’′] ?-? ?)?(?:(?:\d+[ -])?\d+/\d+|\d+(?:[.,]\d+)*(?: ?[½¼¾⅛⅜⅝⅞])?|[½¼¾⅛⅜⅝⅞]))"
        R"((?: ?(?:(?:mm|cm|inch(?:es)?|in|ft|feet|foot|мм|см|m)(?![^\P{L}xх])|''|["″”'’′]))?)";
    return QRegularExpression(QString(pattern).replace("SIDE", side).replace("TIMES", R"(\s*(?:[x×*х✕]|by)\s*)"),
                              QRegularExpression::CaseInsensitiveOption);
}

const QRegularExpression& sizeInLine() {
    static const QRegularExpression size =
        linePattern(R"([ø⌀∅] ?SIDE(?:TIMESSIDE){0,2}|(?<![\p{Latin}\d/])SIDE(?:TIMESSIDE){1,3})");
    return size;
}

QString withoutLoosePunctuation(const QString& text) {
    static const QRegularExpression loose(R"(\(\s*\)|^[\s,;:@=.\-–—•*>]+|[\s,;:@=.\-–—(]+$)");
    return QString(text).remove(loose).remove(loose).simplified();
}

/// What a line says of one part.
class SizeLine {
public:
    enum Column { Name, Quantity, Size, Thickness, Material, Stray, ColumnCount };

    explicit SizeLine(QString line) {
        static const QRegularExpression bullet(R"(^\s*(?:[-*•>–]+|\d{1,3}[.)])\s+)");
        // Spaces tell "2x 720x560" from three sides, and "720x560 x2" too.
        static const QRegularExpression timesInFront(
            R"(^(\d{1,3})(?:[x×х]\s+(?=\d)| [x×х] (?=\d+x\d|\d/\d+(?: ?in|")? \p{L}{3})))");
        static const QRegularExpression inOtherUnit(R"((?<=in|ft|") = [\d. x]+mm$)");
        static const QRegularExpression timesBehind(R"(([x×х*]\s*\d[\d.,]*\S*)\s+[x×х](\d{1,3})(?![\d.,/]|\s*[mc]m))");
        static const QRegularExpression timesAfterSpace(R"(\s[x×х]\d)");
        line.remove(bullet).remove(inOtherUnit).replace(timesInFront, "\\1 @ ");
        if (line.count(timesAfterSpace) == 1)
            line.replace(timesBehind, "\\1 (\\2)");
        const QRegularExpressionMatch size = sizeInLine().match(line);
        before_ = size.hasMatch() ? line.left(size.capturedStart()) : line;
        after_ = size.hasMatch() ? line.mid(size.capturedEnd()) : QString();
        cells[Size] = size.captured();
        // A second size must not pass for a name or a quantity. The row is refused with it.
        if (after_.contains(sizeInLine()))
            cells[Size] += std::exchange(after_, {});
        takeQuantity();
        if (size.hasMatch()) {
            keepMeasuresWithSize();
            takeThickness();
            takeWords();
        } else {
            cells[Name] = line;
        }
    }

    std::array<QString, ColumnCount> cells;

private:
    /// Moves the first match that passes from the words into a cell. The group "n" is the value, and "w" its word.
    bool take(Column column, const QRegularExpression& pattern, QString& words) {
        for (const QRegularExpressionMatch& match : pattern.globalMatch(words)) {
            const QString word = match.captured("w");
            if (!word.isEmpty() && !countsPieces(word))
                continue;
            cells[column] = match.captured("n");
            words.replace(match.capturedStart(), match.capturedLength(), ", ");
            return true;
        }
        return false;
    }

    void takeQuantity() {
        static const QRegularExpression marked[] = {
            linePattern(R"((?<![\w.,/])(?<n>\d{1,5})\s*(?:@|(?<w>[\p{L}×]+)\.?(?:\s+(?:of|at|à|a|de|po|по)\b)?))"),
            linePattern(R"((?<!\p{L})(?<w>[\p{L}×]+)\s*[.:=]?\s*(?<n>\d{1,5})(?![\w/"]|[.,]\d))"),
            linePattern(R"([(\[](?<n>\d{1,5})[)\]])")};
        static const QRegularExpression leading = linePattern(R"(^\s*(?<n>\d{1,3})(?=\s)(?!\s*(?:mm|cm|\d+/)))");
        static const QRegularExpression trailing = linePattern(R"(^\s*[-–—=:,]\s*(?<n>\d{1,3})\s*$)");
        static const QRegularExpression fourth = linePattern(R"(^(?<n>\d{1,3})TIMES(?=SIDETIMESSIDETIMES))");
        for (const QRegularExpression& pattern : marked)
            if (take(Quantity, pattern, before_) || take(Quantity, pattern, after_))
                return;
        // Is "1 200 x 600" one of 200, or 1200? The question mark has the row refused.
        static const QRegularExpression thousands(R"(^\s*[1-3] \d{3}(?!\d))");
        const bool doubtful = (before_ + cells[Size]).contains(thousands);
        if (!take(Quantity, fourth, cells[Size]) && !take(Quantity, trailing, after_) &&
            take(Quantity, leading, before_) && doubtful)
            cells[Quantity] += u'?';
    }

    /// What may belong to the size must not pass for a name: the length in "2x4 @ 56 in", or the 1
    /// of "1 200 x 600". The row is then read with it, or refused.
    void keepMeasuresWithSize() {
        static const QRegularExpression length(
            R"(^\s*(?:@|at|[-–,])?\s*(?:\d{3}|\d\d[\d /½¼¾.,-]*(?:["″”]|in\b)|\d+ ?(?:['’]|cm)))");
        static const QRegularExpression joined(R"(\S*\d[^\s,:@]?$|(?<!\S)\d\s$)");
        static const QRegularExpression barLength = linePattern(
            R"(^s?(?<words>[\p{L}\s,:–—-]*?)(?:(?:@|à|\bat\b|\bl ?=|cut to)\s*)?(?<n>SIDE)(?![\d/]|TIMES\d)(?: long\b)?)");
        const QRegularExpressionMatch bar = barLength.match(after_);
        const bool slender = splitSize(cells[Size]).value(0).toDouble() < 100 && roughNumber(bar.captured("n")) > 305;
        if (bar.hasMatch() && (slender || isNominalLumber(cells[Size])) &&
            !sectionInText(before_ + cells[Size] + bar.captured("words")).isEmpty()) {
            cells[Size] += " @ " + bar.captured("n");
            after_ = bar.captured("words") + ", " + after_.mid(bar.capturedEnd());
        } else if (after_.contains(length) || (isNominalLumber(cells[Size]) && !cells[Size].contains(u' '))) {
            cells[Size] += std::exchange(after_, {}) + u'?';
        }
        const QString number = joined.match(before_).captured();
        if (!number.endsWith(u' ') ||
            (!cells[Quantity].isEmpty() && before_.trimmed().section(u',', -1).trimmed() == number.trimmed())) {
            cells[Size].prepend(number);
            before_.chop(number.size());
        }
    }

    void takeThickness() {
        static const QRegularExpression thickness =
            linePattern(R"((?<![\w.,/])(?<n>\d\d?(?:[.,]\d+)? ?(?:mm|мм)(?!\p{L})|)"
                        R"((?:\d\d?/\d\d?|[½¼¾⅛⅜⅝⅞])(?:["″”]| ?in\b|(?!\w)))(?: thick)?)");
        if (splitSize(cells[Size].trimmed()).size() == 2 && !take(Thickness, thickness, after_))
            take(Thickness, thickness, before_);
    }

    void takeWords() {
        static const QRegularExpression stray = linePattern(R"((?<![\w.,/#-])(?<n>\d{1,3})(?![\w/]|[.,]\d))");
        static const QRegularExpression joining(R"(^(?:in|of|from|aus|en|de|em|из)\s+)");
        static const QRegularExpression clauses(R"([,;:()]|\s[-–—]\s)");
        if (cells[Quantity].isEmpty() && !take(Stray, stray, after_))
            take(Stray, stray, before_);
        QStringList names;
        for (const QString& clause : before_.split(clauses) + after_.split(clauses)) {
            const QString words = withoutLoosePunctuation(clause);
            if (cells[Material].isEmpty() && Vocabulary::instance().hints("materials", words))
                takeMaterial(QString(words).remove(joining), after_.contains(clause), names);
            else if (!words.isEmpty())
                names << words;
        }
        cells[Name] = names.join(u' ');
    }

    /// Of "oak side panels", only the oak. Where the part has another name, all words stay, since one that we don't
    /// know may be all that tells two boards apart.
    void takeMaterial(const QString& clause, bool afterSize, QStringList& names) {
        const Vocabulary& known = Vocabulary::instance();
        const QStringList words = clause.split(u' ');
        const auto material = [&](const QString& word) { return known.hints("materials", word); };
        const auto part = [&](const QString& word) {
            return (known.hints("places", word) || known.hints("parts", word)) && !material(word);
        };
        const auto first = std::find_if(words.begin(), words.end(), material);
        const auto from = std::find_if(std::make_reverse_iterator(first), words.rend(), part).base();
        const bool named =
            std::none_of(first, words.end(), part) && (afterSize || !names.isEmpty() || from != words.begin());
        const auto to = named ? words.end() : std::find_if_not(first, words.end(), describesBoard);
        names << QStringList(words.begin(), from) << QStringList(to, words.end());
        cells[Material] = QStringList(from, to).join(u' ');
    }

    QString before_;
    QString after_;
};

/// "2 off 720 x 560, 3 off 500 x 300" is two parts.
QStringList partsOfLine(const QString& line) {
    static const QRegularExpression between(R"(;|,\s|\s(?:and|und|et|y|e|и|\+)\s)");
    const QStringList clauses = line.split(between);
    const auto sized = [](const QString& clause) { return clause.contains(sizeInLine()); };
    return std::ranges::all_of(clauses, sized) ? clauses : QStringList{line};
}

} // namespace

bool readsBetterAsLines(const QString& text, const Table& table) {
    constexpr int sampledLines = 200;
    int sized = 0;
    int sizeAlone = 0;
    forEachLine(QStringView(text).left(200'000), [&](QStringView line, int number) {
        if (number > sampledLines || line.size() > longestSizeLine)
            return;
        sized += line.toString().contains(sizeInLine());
        sizeAlone += !splitSize(line.trimmed().toString()).isEmpty();
    });
    int inCells = 0;
    for (auto row = table.rows.begin(); row != table.rows.end() && row->line <= sampledLines; ++row) {
        const auto sizeHeading = [](const TableCell& cell) {
            const Heading heading = Vocabulary::instance().heading(cell.text);
            return !heading.weak && (isSideRole(heading.role));
        };
        if (row->cells.size() > 1 && row->numbers() == 0 && std::ranges::any_of(row->cells, sizeHeading))
            return false;
        const auto sizeAmongWords = [](const TableCell& cell) {
            return cell.text.size() <= longestSizeLine && cell.text.contains(sizeInLine()) &&
                   splitSize(cell.text).isEmpty() && sectionInText(cell.text).isEmpty();
        };
        inCells += row->cells.size() > 1 && row->numbers() >= 2 &&
                   (row->cells.size() > 3 || std::ranges::none_of(row->cells, sizeAmongWords));
    }
    return 3 * sized > 4 * inCells || (sized > 0 && sizeAlone == sized);
}

Table readSizeLines(const QString& text, TableBudget& budget) {
    Table table;
    table.rows.push_back({0, {{"Name"}, {"Quantity"}, {"Size"}, {"Thickness"}, {"Material"}}, SizeLine::ColumnCount});
    forEachLine(text, [&](QStringView line, int number) {
        budget.reach(line.data() - text.data(), text.size());
        if (line.trimmed().isEmpty())
            return;
        for (const QString& clause : partsOfLine(line.toString().simplified())) {
            TableRow row{number};
            if (clause.size() > longestSizeLine)
                budget.put(table, row, clause.contains(sizeInLine()) ? SizeLine::Size : SizeLine::Name, {clause});
            else
                for (const SizeLine part(clause); const QString& cell : part.cells)
                    budget.put(table, row, row.width++, {cell});
            budget.add(table, std::move(row));
        }
    });
    return table;
}

} // namespace sheetwise
