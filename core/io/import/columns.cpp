#include "core/io/import/columns.h"

#include "core/io/import/cell_text.h"

#include <QFileInfo>

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace sheetwise {
namespace {

constexpr int sampledRows = 200;

int numbersIn(const TableRow& row) {
    int numbers = 0;
    for (const TableCell& cell : row.cells)
        numbers += looksLikeNumber(cell.text) ? 1 : splitSize(cell.text).isEmpty() ? 0 : 2;
    return numbers;
}

void keepBestOfEachRole(Columns& columns, ListKind kind) {
    const std::vector<Role> allowed = rolesOf(kind);
    std::array<Heading*, roleCount> best{};
    for (Heading& heading : columns.headings) {
        const bool fits = heading.role >= Role::Height || std::count(allowed.begin(), allowed.end(), heading.role) > 0;
        Heading*& rival = best[static_cast<int>(heading.role)];
        if (!fits || (rival && rival->rank <= heading.rank))
            heading.role = Role::Ignore;
        else if (Heading* beaten = std::exchange(rival, &heading))
            beaten->role = Role::Ignore;
    }
}

/// Height and depth fill the places that length, width and thickness leave. Sides keep their order, and so the grain.
void settleSides(Columns& columns) {
    std::vector<int> sides;
    for (const Role role : {Role::Length, Role::Width, Role::Height, Role::Depth})
        if (columns.of(role) >= 0)
            sides.push_back(columns.of(role));
    const bool named = columns.of(Role::Length) >= 0;
    const bool thick = columns.of(Role::Thickness) >= 0;
    std::vector<Role> roles{Role::Length, Role::Width, thick ? Role::Ignore : Role::Thickness, Role::Ignore};
    if (sides.size() >= 2) {
        if (!named)
            std::sort(sides.begin(), sides.begin() + 2);
        for (std::size_t i = 0; i < sides.size(); ++i)
            columns.headings[sides[i]].role = roles[i];
        if (columns.of(Role::Size) >= 0)
            columns.headings[columns.of(Role::Size)].role = Role::Ignore;
    } else if (!sides.empty()) {
        Role& role = columns.headings[sides[0]].role;
        if (role >= Role::Height)
            role = columns.of(Role::Size) >= 0 ? roles[2] : Role::Ignore;
        else if (columns.of(Role::Size) >= 0)
            role = Role::Ignore;
    }
}

/// A header may take two rows: "Name" and "Qty" in the upper one, and "Size" or "Cut" there above "Length" and "Width".
void addUpperHeadings(const TableRow& upper, const TableRow& lower, Columns& columns) {
    const Vocabulary& words = Vocabulary::instance();
    const auto known = [&](const TableCell& cell) { return words.heading(cell.text).role != Role::Ignore; };
    if (numbersIn(upper) > 0 || std::count_if(upper.cells.begin(), upper.cells.end(), known) < 2)
        return;
    columns.headings.resize(std::max(columns.headings.size(), upper.cells.size()));
    QString group;
    for (int column = 0; column < std::ssize(columns.headings); ++column) {
        Heading& heading = columns.headings[column];
        const QString& above = upper.at(column).text;
        if (!above.isEmpty())
            group = above;
        if (lower.at(column).text.isEmpty()) {
            heading = words.heading(above);
        } else if (heading.role == Role::Length || heading.role == Role::Width || heading.role == Role::Height) {
            if (!heading.raw && words.mentions("raw", group)) {
                heading.raw = true;
                heading.rank -= 5;
            }
            if (heading.unit.isEmpty())
                heading.unit = words.unitInTitle(group);
        }
    }
}

Columns namedColumns(const Table& table, int row, ListKind kind) {
    Columns columns{{}, row};
    const TableRow& header = table.rows[row];
    int secondL = -1;
    bool width = false;
    for (const TableCell& cell : header.cells) {
        Heading heading = Vocabulary::instance().heading(cell.text);
        const int first = columns.of(Role::Length);
        if (heading.role == Role::Length && heading.rank >= 10 && first >= 0)
            secondL = static_cast<int>(columns.headings.size());
        width = width || heading.role == Role::Width;
        columns.headings.push_back(std::move(heading));
    }
    // French has L and l, for longueur and largeur.
    if (secondL >= 0 && !width)
        columns.headings[secondL].role = Role::Width;
    if (row > 0 && columns.of(Role::Width) >= 0)
        addUpperHeadings(table.rows[row - 1], header, columns);
    // Units may have a row of their own.
    if (row + 1 < std::ssize(table.rows) && numbersIn(table.rows[row + 1]) == 0)
        for (int column = 0; column < std::ssize(columns.headings); ++column)
            if (QString& unit = columns.headings[column].unit; unit.isEmpty())
                unit = Vocabulary::instance().unit(table.rows[row + 1].at(column).text);
    keepBestOfEachRole(columns, kind);
    settleSides(columns);
    return columns;
}

int namedCount(const Columns& columns) {
    return static_cast<int>(std::count_if(columns.headings.begin(), columns.headings.end(),
                                          [](const Heading& heading) { return heading.role != Role::Ignore; }));
}

/// What the cells of one column hold.
struct ColumnSample {
    int column = 0;
    int texts = 0;
    int sizes = 0;
    std::vector<double> numbers{};
    bool whole = true;

    void add(const QString& text) {
        if (looksLikeNumber(text)) {
            const Length value = lengthInCell(text, "mm", DecimalMark::Point).value.value_or(0);
            numbers.push_back(inUnits(value, Unit::Millimetre));
            whole = whole && value % millimetre == 0 && ownUnit(text).isEmpty();
        } else if (!text.isEmpty()) {
            ++(splitSize(text).isEmpty() ? texts : sizes);
        }
    }
    double median() const {
        std::vector<double> sorted = numbers;
        std::sort(sorted.begin(), sorted.end());
        return sorted[sorted.size() / 2];
    }
    bool countsRows() const {
        for (std::size_t i = 0; i < numbers.size(); ++i)
            if (numbers[i] != static_cast<double>(i + 1))
                return false;
        return numbers.size() >= 2;
    }
    bool couldBeThickness() const {
        const auto board = [](double size) {
            return size == 12 || size == 15 || size == 16 || size == 18 || size == 19;
        };
        return board(median());
    }
};

std::vector<ColumnSample> sampleColumns(const Table& table, int firstRow, int& rows) {
    std::vector<ColumnSample> samples(table.columnCount());
    for (int row = firstRow; row < std::ssize(table.rows) && rows < sampledRows; ++row) {
        if (isCommentRow(table.rows[row]) || numbersIn(table.rows[row]) < 2)
            continue;
        ++rows;
        for (int column = 0; column < std::ssize(samples); ++column) {
            samples[column].column = column;
            samples[column].add(table.rows[row].at(column).text);
        }
    }
    return samples;
}

void guessSidesAndQuantity(std::vector<ColumnSample> numeric, Columns& columns) {
    const auto assign = [&](std::size_t index, Role role) {
        columns.headings[numeric[index].column].role = role;
        numeric.erase(numeric.begin() + static_cast<std::ptrdiff_t>(index));
    };
    const std::size_t sides = columns.of(Role::Size) >= 0 ? 0 : 2;
    if (numeric.size() > sides && numeric.front().column == 0 && numeric.front().countsRows()) {
        columns.unsure = numeric.size() == sides + 1;
        numeric.erase(numeric.begin());
    }
    if (numeric.size() < sides)
        return;
    columns.unsure = columns.unsure || numeric.size() > sides + (columns.of(Role::Quantity) < 0 ? 1 : 0);
    if (numeric.size() > sides && columns.of(Role::Quantity) < 0) {
        // The smallest whole numbers, before the sides or after them.
        std::optional<std::size_t> quantity;
        for (std::size_t i = 0; i < numeric.size(); ++i)
            if (numeric[i].whole && (i == 0 || i >= sides) &&
                (!quantity || numeric[i].median() <= numeric[*quantity].median()))
                quantity = i;
        columns.unsure = columns.unsure || !quantity || numeric[*quantity].couldBeThickness();
        if (quantity)
            assign(*quantity, Role::Quantity);
    }
    if (sides > 0) {
        assign(0, Role::Length);
        assign(0, Role::Width);
    }
    if (!numeric.empty() && columns.of(Role::Thickness) < 0)
        assign(0, Role::Thickness);
}

void guessColumns(const Table& table, Columns& columns) {
    columns.guessed = true;
    for (Heading& heading : columns.headings)
        if (heading.role == Role::Length || heading.role == Role::Width)
            heading.role = Role::Ignore;
    int rows = 0;
    std::vector<ColumnSample> numeric;
    for (const ColumnSample& sample : sampleColumns(table, columns.headerRow + 1, rows)) {
        if (rows == 0 || columns.headings[sample.column].role != Role::Ignore)
            continue;
        Role& role = columns.headings[sample.column].role;
        if (2 * sample.sizes > rows && columns.of(Role::Size) < 0)
            role = Role::Size;
        else if (std::ssize(sample.numbers) > sample.texts)
            numeric.push_back(sample);
        else if (sample.texts > 0 && columns.of(Role::Name) < 0)
            role = Role::Name;
        else if (2 * sample.texts > rows && columns.of(Role::Material) < 0 && columns.headerRow < 0)
            role = Role::Material;
    }
    guessSidesAndQuantity(std::move(numeric), columns);
}

/// "No." either numbers the rows or counts the parts. Numbers that repeat and jump about look like a count, so ask.
void findQuantityUnderNumber(const Table& table, Columns& columns) {
    for (int column = 0; column < std::ssize(columns.headings); ++column) {
        if (columns.headings[column].role != Role::Ignore ||
            !Vocabulary::instance().has("number", table.rows[columns.headerRow].at(column).text))
            continue;
        int rows = 0;
        const ColumnSample sample = sampleColumns(table, columns.headerRow + 1, rows)[column];
        int rises = 0;
        for (std::size_t i = 1; i < sample.numbers.size(); ++i)
            rises += sample.numbers[i] > sample.numbers[i - 1];
        const int steps = static_cast<int>(sample.numbers.size()) - 1;
        if (steps > 0 && sample.whole && sample.texts == 0 && 2 * rises <= steps && sample.median() < 100) {
            columns.headings[column].role = Role::Quantity;
            columns.unsure = true;
            return;
        }
    }
}

} // namespace

int Columns::of(Role role) const {
    const auto found = std::find_if(headings.begin(), headings.end(), [&](const Heading& h) { return h.role == role; });
    return found == headings.end() ? -1 : static_cast<int>(found - headings.begin());
}

bool Columns::haveSizes(ListKind kind) const {
    return of(Role::Size) >= 0 || (of(Role::Width) >= 0 && (kind == ListKind::Stock || of(Role::Length) >= 0));
}

std::vector<Role> Columns::roles() const {
    std::vector<Role> all;
    all.reserve(headings.size());
    for (const Heading& heading : headings)
        all.push_back(heading.role);
    return all;
}

void Columns::setRoles(const std::vector<Role>& roles) {
    for (std::size_t column = 0; column < headings.size(); ++column)
        headings[column].role = column < roles.size() ? roles[column] : Role::Ignore;
    guessed = unsure = false;
}

std::optional<Columns> columnsOfHeader(const Table& table, int row, ListKind kind) {
    Columns columns = namedColumns(table, row, kind);
    if (!columns.haveSizes(kind))
        return {};
    // A part may be named "Format" or "B", but then its row holds numbers.
    if ((columns.of(Role::Length) < 0 || columns.of(Role::Width) < 0) && numbersIn(table.rows[row]) > 0)
        return {};
    return columns;
}

Columns findColumns(const Table& table, ListKind kind) {
    const int rows = std::min(static_cast<int>(table.rows.size()), sampledRows);
    std::optional<Columns> best;
    int firstData = -1;
    for (int row = 0; row < rows; ++row) {
        if (std::optional<Columns> named = columnsOfHeader(table, row, kind)) {
            if (!best || namedCount(*named) >= namedCount(*best))
                best = std::move(named);
        } else if (!isCommentRow(table.rows[row]) && numbersIn(table.rows[row]) >= (best ? 1 : 2)) {
            firstData = firstData < 0 ? row : firstData;
            if (best && namedCount(*best) > 1)
                break;
        }
    }

    Columns columns = best.value_or(Columns{});
    // A row of words right above the numbers is a header, even in a language that we don't know.
    if (!best && firstData > 0 && numbersIn(table.rows[firstData - 1]) == 0 &&
        !isCommentRow(table.rows[firstData - 1]) &&
        table.rows[firstData - 1].cells.size() >= table.rows[firstData].cells.size())
        columns = namedColumns(table, firstData - 1, kind);
    columns.headings.resize(table.columnCount());
    if (!best)
        guessColumns(table, columns);
    else if (columns.of(Role::Quantity) < 0)
        findQuantityUnderNumber(table, columns);
    return columns;
}

bool isCommentRow(const TableRow& row) {
    const TableCell& first = row.at(0);
    if (row.cells.size() > 1 && isSpreadsheetError(first.text))
        return false;
    // "#3" numbers a part.
    return first.kind == TableCell::Kind::Text &&
           (first.text.startsWith(u"//") ||
            (first.text.startsWith(u'#') && first.text.size() > 1 && !first.text[1].isDigit()) ||
            (first.text == u'#' && row.cells.size() == 1));
}

ListKind likeliestKind(const TableFile& file, int page) {
    const Table& table = file.pages[page];
    const Columns columns = findColumns(table, ListKind::Stock);
    const Vocabulary& words = Vocabulary::instance();
    const QString name = QFileInfo(file.name).completeBaseName();
    const bool named =
        words.mentions("stock", table.name) || (words.mentions("stock", name) && !words.mentions("parts", name));
    return named || columns.of(Role::Offcut) >= 0 || columns.of(Role::Trim) >= 0 ? ListKind::Stock : ListKind::Parts;
}

bool holdsList(const Table& table, ListKind kind) {
    const Columns columns = findColumns(table, kind);
    return !columns.guessed && columns.headerRow + 1 < std::ssize(table.rows);
}

int likeliestPage(const TableFile& file, ListKind kind) {
    if (file.pages.size() == 1)
        return 0;
    int best = 0;
    std::tuple<bool, bool, bool, bool, std::size_t> bestScore{};
    for (int page = 0; page < std::ssize(file.pages); ++page) {
        const Table& table = file.pages[page];
        const bool stock = Vocabulary::instance().mentions("stock", table.name);
        const std::tuple score{findColumns(table, kind).haveSizes(kind), !table.hidden,
                               stock == (kind == ListKind::Stock), holdsList(table, kind), table.rows.size()};
        if (score > bestScore) {
            best = page;
            bestScore = score;
        }
    }
    return best;
}

} // namespace sheetwise
