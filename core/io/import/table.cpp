#include "core/io/import/table.h"

#include "core/io/import/cell_text.h"

#include <algorithm>
#include <utility>

namespace sheetwise {

const TableCell& TableRow::at(int column) const {
    static const TableCell none;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : none;
}

QStringList TableRow::texts() const {
    QStringList filled;
    for (const TableCell& cell : cells)
        if (!cell.text.isEmpty())
            filled << cell.text;
    return filled;
}

int TableRow::numbers() const {
    int count = 0;
    for (auto cell = cells.begin(); cell != cells.end() && count < 2; ++cell)
        count += looksLikeNumber(cell->text) ? 1 : holdsSize(cell->text) ? 2 : 0;
    return std::min(count, 2);
}

bool TableRow::isComment() const {
    const TableCell& first = at(0);
    if (first.kind != TableCell::Kind::Text || (cells.size() > 1 && isSpreadsheetError(first.text)))
        return false;
    // "#3" numbers a part.
    return first.text.startsWith(u"//") ||
           (first.text.startsWith(u'#') && (first.text.size() > 1 ? !first.text[1].isDigit() : cells.size() == 1));
}

void TableRow::setRemarksApart() {
    for (TableCell& cell : cells)
        if (cell.kind < TableCell::Kind::Number && cells.size() > 1)
            if (QString size = withoutRemarks(cell.text); size != cell.text)
                cell.shown = std::exchange(cell.text, std::move(size));
}

int Table::columnCount() const {
    std::size_t count = 0;
    for (const TableRow& row : rows)
        count = std::max(count, row.cells.size());
    return static_cast<int>(count);
}

void Table::dropBlanks() {
    for (TableRow& row : rows)
        while (!row.cells.empty() && row.cells.back().text.isEmpty())
            row.cells.pop_back();
    std::erase_if(rows, [](const TableRow& row) { return row.cells.empty(); });
}

QString columnLetters(int column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : QString()) + QChar(u'A' + column % 26);
}

} // namespace sheetwise
