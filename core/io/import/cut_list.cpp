#include "core/io/import/cut_list.h"

#include "core/io/file_access.h"
#include "core/io/import/cell_text.h"
#include "core/io/import/number_habits.h"
#include "core/io/job_limits.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <utility>

namespace sheetwise {
namespace {

/// Running sums, by which a row of totals is known.
struct ColumnSums {
    int rows = 0;
    bool allNamed = true;
    std::int64_t quantity = 0;
    Length length = 0;
    Length width = 0;

    void add(const Part& part) {
        ++rows;
        allNamed = allNamed && !part.name.empty();
        quantity += part.quantity;
        length += part.length;
        width += part.width;
    }
    /// Two rows may add up to a third by chance, so there the missing name must tell too.
    bool match(const Part& part) const {
        return rows >= (allNamed ? 2 : 3) && part.length == length && part.width == width;
    }
};

/// Goes down the table, and tells parts from all else that lists hold.
class ListReader {
    Q_DECLARE_TR_FUNCTIONS(ListReader)

public:
    ListReader(const Table& table, const ImportChoices& choices, CutList& list)
        : table_(table), list_(list), listKind_(choices.kind), kind_(choices.kind), columns_(list.columns),
          header_(list.columns.headerRow), habits_(findNumberHabits(table, choices, list)),
          reader_(columns_, habits_, list.notes) {}

    void read() {
        findUsualWidth();
        for (int row = 0; row < std::ssize(table_.rows); ++row) {
            try {
                list_.outcomes.push_back(outcomeOf(row));
            } catch (const RowFault& fault) {
                list_.outcomes.push_back({RowOutcome::Kind::Faulty, -1, fault.reason});
            }
        }
    }

private:
    static RowOutcome skipped(const QString& reason) { return {RowOutcome::Kind::Skipped, -1, reason}; }

    static QStringList filledCells(const TableRow& row) {
        QStringList texts;
        for (const TableCell& cell : row.cells)
            if (!cell.text.isEmpty())
                texts << cell.text;
        return texts;
    }

    static bool saysTotal(const TableRow& row, bool exactly) {
        return std::any_of(row.cells.begin(), row.cells.end(), [&](const TableCell& cell) {
            const Vocabulary& words = Vocabulary::instance();
            return !cell.text.isEmpty() && cell.text.front().isLetter() &&
                   (exactly ? words.has("total", cell.text) : words.mentions("total", cell.text));
        });
    }

    static bool holdsOtherSeparators(const QString& text) {
        static const QRegularExpression separators("[;,|\t]");
        const QStringList cells = text.left(1000).split(separators);
        return std::count_if(cells.begin(), cells.end(), looksLikeNumber) >= 2;
    }

    void findUsualWidth() {
        std::map<int, int> rowsOfWidth;
        for (const TableRow& row : table_.rows)
            if (row.cells.size() > 1)
                ++rowsOfWidth[row.width];
        const auto most = std::max_element(rowsOfWidth.begin(), rowsOfWidth.end(),
                                           [](const auto& a, const auto& b) { return a.second < b.second; });
        usualWidth_ = most == rowsOfWidth.end() ? 0 : most->first;
    }

    RowOutcome outcomeOf(int index) {
        const TableRow& row = table_.rows[index];
        if (index == header_)
            return {RowOutcome::Kind::Header};
        if (isCommentRow(row))
            return skipped(tr("a comment"));
        if (index < header_) {
            noteSection(row);
            return skipped(tr("above the header"));
        }
        const QString& type = reader_.cell(row, Role::Type).text;
        if (Vocabulary::instance().has("not_a_part", type))
            return skipped(tr("not cut from sheets: %1").arg(excerpt(type)));

        int sides = 0;
        bool digits = false;
        for (const Role role : {Role::Length, Role::Width, Role::Size}) {
            const TableCell& cell = reader_.cell(row, role);
            sides += role == Role::Size ? (splitSize(cell.text).isEmpty() ? 0 : 2) : looksLikeNumber(cell.text);
            digits = digits || cell.kind >= TableCell::Kind::Date || cell.text.startsWith(u'#') ||
                     std::any_of(cell.text.begin(), cell.text.end(), [](QChar c) { return c.isNumber(); });
        }
        if (sides < 2)
            if (std::optional<RowOutcome> other = otherThanSizes(index, sides, digits))
                return *other;
        if (reader_.flag(row, Role::Enabled) == false)
            return skipped(tr("switched off"));
        checkWidth(row);
        if (row.hidden && !std::exchange(sawHidden_, true))
            list_.notes << tr("Hidden rows are read too, the first being row %1.").arg(row.line);
        return kind_ == ListKind::Stock ? addStock(row) : addPart(row);
    }

    std::optional<RowOutcome> otherThanSizes(int index, int sides, bool digits) {
        const TableRow& row = table_.rows[index];
        const QStringList texts = filledCells(row);
        if (std::optional<Columns> named = columnsOfHeader(table_, index, kind_); named && texts.size() > 1)
            return laterHeader(index, *named);
        if (header_ >= 0 && texts == filledCells(table_.rows[header_]))
            return skipped(tr("the header again"));
        if (saysTotal(row, sides > 0)) {
            sinceTotal_ = {};
            return skipped(tr("a total"));
        }
        noteSection(row);
        const bool alone = texts.size() == 1 && sides == 0;
        if (alone && holdsOtherSeparators(texts[0]))
            throw RowFault{tr("the row has another separator than the rest")};
        const bool title = alone && (texts[0].front().isLetter() || reader_.cell(row, Role::Size).text.isEmpty());
        if (!digits || title)
            return skipped(tr("no sizes: %1").arg(excerpt(texts.join(u' '))));
        return {};
    }

    /// A line such as "Stock sheets" starts the other kind of list.
    void noteSection(const TableRow& row) {
        const QStringList texts = filledCells(row);
        if (texts.size() != 1 || listKind_ == ListKind::Stock)
            return;
        if (Vocabulary::instance().has("stock", texts[0]) && !list_.parts.empty()) {
            kind_ = ListKind::Stock;
            list_.notes << tr("The rows below “%1” are read as stock.").arg(excerpt(texts[0]));
            list_.notes.removeDuplicates();
        } else if (Vocabulary::instance().has("parts", texts[0])) {
            kind_ = ListKind::Parts;
        }
    }

    RowOutcome laterHeader(int index, const Columns& named) {
        const auto sameHeading = [](const TableCell& a, const TableCell& b) {
            return a.text.compare(b.text, Qt::CaseInsensitive) == 0;
        };
        const auto& cells = table_.rows[index].cells;
        const auto* former = header_ >= 0 ? &table_.rows[header_].cells : nullptr;
        if (former && kind_ == headerKind_ &&
            std::equal(cells.begin(), cells.end(), former->begin(), former->end(), sameHeading))
            return skipped(tr("the header again"));
        columns_ = named;
        header_ = index;
        headerKind_ = kind_;
        reader_ = RowReader(columns_, habits_, list_.notes);
        return skipped(tr("another header, by which the rows below it are read"));
    }

    /// A decimal comma or a comma in a name, if not in quotes, moves the cells after it into the wrong columns.
    void checkWidth(const TableRow& row) const {
        if (table_.separator != u',')
            return;
        const int width = header_ >= 0 ? table_.rows[header_].width : usualWidth_;
        const auto wordless = [&](int column) {
            const Role role = column < std::ssize(columns_.headings) ? columns_.headings[column].role : Role::Ignore;
            return (role == Role::Ignore || role == Role::Name || role == Role::Material) &&
                   looksLikeNumber(row.at(column).text);
        };
        bool overflows = false;
        for (int column = width; column < std::ssize(row.cells); ++column)
            overflows = overflows || wordless(column) ||
                        (header_ >= 0 && !row.at(column).text.isEmpty() && row.width > usualWidth_);
        if (overflows || (row.width > std::max(width, usualWidth_) && wordless(width - 1)))
            throw RowFault{
                tr("the row has more cells than there are columns; put numbers and names with a comma in quotes")};
    }

    bool isTotal(const TableRow& row, const Part& part) const {
        const bool sums = all_.match(part) || sinceTotal_.match(part);
        const bool counted = !reader_.cell(row, Role::Quantity).text.isEmpty();
        const bool counts = !counted || part.quantity == all_.quantity || part.quantity == sinceTotal_.quantity;
        if (all_.rows == 0 || (!sums && !counts))
            return false;
        return (sums && counts && part.name.empty()) || saysTotal(row, !sums);
    }

    static void refuseFirst(const std::vector<JobFault>& faults) {
        if (!faults.empty())
            throw RowFault{QString::fromStdString(faults.front().message)};
    }

    RowOutcome addPart(const TableRow& row) {
        Part part = reader_.part(row);
        if (isTotal(row, part)) {
            sinceTotal_ = {};
            return skipped(tr("a total"));
        }
        refuseFirst(findFaults(part, {}, 0));
        all_.add(part);
        sinceTotal_.add(part);
        list_.parts.push_back(std::move(part));
        return {RowOutcome::Kind::Part, static_cast<int>(list_.parts.size()) - 1};
    }

    RowOutcome addStock(const TableRow& row) {
        if (!list_.stock.empty() && saysTotal(row, true))
            return skipped(tr("a total"));
        Stock stock = reader_.stock(row);
        refuseFirst(findFaults(stock, 0));
        list_.stock.push_back(std::move(stock));
        return {RowOutcome::Kind::Stock, static_cast<int>(list_.stock.size()) - 1};
    }

    const Table& table_;
    CutList& list_;
    ListKind listKind_;
    ListKind kind_; ///< of the section being read
    ListKind headerKind_ = listKind_;
    Columns columns_;
    int header_;
    NumberHabits habits_;
    RowReader reader_;
    int usualWidth_ = 0;
    ColumnSums all_;
    ColumnSums sinceTotal_;
    bool sawHidden_ = false;
};

struct CutListTexts {
    Q_DECLARE_TR_FUNCTIONS(CutListTexts)
};

QStringList columnNotes(const Table& table, const Columns& columns, ListKind kind) {
    QStringList notes;
    QStringList roles;
    QStringList unused;
    for (int column = 0; column < std::ssize(columns.headings); ++column) {
        const Role role = columns.headings[column].role;
        const QString heading =
            columns.headerRow < 0 ? QString() : excerpt(table.rows[columns.headerRow].at(column).text);
        const auto filled = [&](const TableRow& row) { return !row.at(column).text.isEmpty(); };
        if (role != Role::Ignore)
            roles << columnLetters(column) + " = " + roleLabel(role);
        else if (std::any_of(table.rows.begin() + (columns.headerRow + 1), table.rows.end(), filled))
            unused << (heading.isEmpty() ? columnLetters(column) : heading);
        const Role named = Vocabulary::instance().heading(heading).role;
        if (role != Role::Ignore && role != named && (named >= Role::Height || named == Role::Width))
            notes << CutListTexts::tr("The column “%1” is read as “%2”.").arg(heading, roleLabel(role));
    }
    if (columns.guessed)
        notes << CutListTexts::tr("No headings name the sizes, so the columns are guessed: %1.").arg(roles.join(", "));
    if (!unused.isEmpty())
        notes << CutListTexts::tr("These columns are not used: %1.").arg(unused.join(", "));
    if (columns.of(Role::Quantity) < 0)
        notes << (kind == ListKind::Parts ? CutListTexts::tr("No column gives a quantity, so each row counts once.")
                                          : CutListTexts::tr("No column gives a quantity, so the stock is unlimited."));
    return notes;
}

} // namespace

int CutList::faultyRows() const {
    return static_cast<int>(std::count_if(outcomes.begin(), outcomes.end(),
                                          [](const RowOutcome& row) { return row.kind == RowOutcome::Kind::Faulty; }));
}

CutList readCutList(const Table& table, const ImportChoices& choices) {
    CutList list{.units = choices.unit.value_or(choices.usualUnit), .columns = findColumns(table, choices.kind)};
    if (choices.roles)
        list.columns.setRoles(*choices.roles);
    if (!list.columns.haveSizes(choices.kind)) {
        list.outcomes.resize(table.rows.size());
        list.problem = CutListTexts::tr("No columns for the length and the width were found.");
        return list;
    }
    list.notes = columnNotes(table, list.columns, choices.kind);
    ListReader(table, choices, list).read();

    Job job{.stock = std::move(list.stock), .parts = std::move(list.parts)};
    if (const std::optional<JobFault> fault = passedLimit(job))
        list.problem = QString::fromStdString(fault->message);
    else if (job.parts.empty() && job.stock.empty())
        list.problem = CutListTexts::tr("No row holds a length and a width that can be read.");
    list.parts = std::move(job.parts);
    list.stock = std::move(job.stock);
    return list;
}

QStringList fileNotes(const TableFile& file, int page, ListKind kind) {
    QStringList notes;
    if (file.encodingGuessed)
        notes << CutListTexts::tr("The file is not Unicode, and is read as %1. Check the names.").arg(file.encoding);
    if (file.pages.size() > 1)
        notes << CutListTexts::tr("The page “%1” is read.").arg(excerpt(file.pages[page].name));
    for (int other = 0; other < std::ssize(file.pages); ++other)
        if (other != page && holdsList(file.pages[other], kind))
            notes << CutListTexts::tr("The page “%1” holds a list too, which is not read.")
                         .arg(excerpt(file.pages[other].name));
    return notes;
}

} // namespace sheetwise
