#include "core/io/import/table.h"

#include "core/io/file_access.h"
#include "core/io/import/delimited_text.h"
#include "core/io/import/vocabulary.h"
#include "core/io/import/workbook.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

struct TableTexts {
    Q_DECLARE_TR_FUNCTIONS(TableTexts)
};

/// Only the right code page gives headings that we know.
int knownHeadingLetters(const QString& text) {
    static const QRegularExpression separators("[,;|\t\r\n]");
    int letters = 0;
    for (const QString& cell : text.left(2000).split(separators, Qt::SkipEmptyParts)) {
        const bool lettersOnly = std::all_of(cell.begin(), cell.end(), [](QChar c) {
            return c.unicode() < 0x80 || c.isLetter() || c == u'（' || c == u'）';
        });
        if (lettersOnly && cell.size() > 1 && Vocabulary::instance().heading(cell).role != Role::Ignore)
            letters += std::any_of(cell.begin(), cell.end(), [](QChar c) { return c.unicode() >= 0x80; });
    }
    return letters;
}

} // namespace

const TableCell& TableRow::at(int column) const {
    static const TableCell none;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : none;
}

int Table::columnCount() const {
    std::size_t count = 0;
    for (const TableRow& row : rows)
        count = std::max(count, row.cells.size());
    return static_cast<int>(count);
}

TableFile parseTableFile(const QByteArray& bytes, const QString& fileName, const QString& encoding) {
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        refuseFile(fileName, 0,
                   TableTexts::tr("This is an old XLS workbook, or one with a password. Save it as XLSX "
                                  "without a password, or as CSV."));
    TableFile file{fileName};
    if (bytes.startsWith("PK\3\4")) {
        file.pages = readWorkbook(bytes, fileName);
    } else {
        const DecodedText decoded = encoding.isEmpty() ? decodeText(bytes, fileName, knownHeadingLetters)
                                                       : decodeTextAs(bytes, fileName, encoding);
        file.encoding = decoded.encoding;
        file.encodingGuessed = decoded.guessed;
        file.pages.push_back(readDelimitedText(decoded.text, fileName));
    }
    std::erase_if(file.pages, [](const Table& page) { return page.rows.empty(); });
    if (file.pages.empty())
        refuseFile(fileName, 0, TableTexts::tr("The file is empty."));
    return file;
}

void TableBudget::put(TableRow& row, qint64 column, TableCell cell) {
    cell.text = std::move(cell.text).trimmed();
    if (cell.text.isEmpty())
        return;
    if (column >= mostColumns)
        refuseFile(fileName_, row.line,
                   TableTexts::tr("There are more columns than the limit of %L1.").arg(mostColumns));
    if (column >= std::ssize(row.cells)) {
        spend(column + 1 - row.cells.size());
        row.cells.resize(column + 1);
    }
    row.cells[column] = std::move(cell);
}

void TableBudget::add(Table& table, TableRow row) {
    if (row.cells.empty())
        return;
    // Titles and totals come on top of the limit, which is applied exactly once they are known.
    if (table.rows.size() > 2 * maxRows)
        refuseFile(fileName_, 0, TableTexts::tr("There are more rows than the limit of %L1.").arg(maxRows));
    row.width = std::max(row.width, static_cast<int>(row.cells.size()));
    row.cells.shrink_to_fit();
    table.rows.push_back(std::move(row));
}

void TableBudget::spend(std::size_t cells) {
    constexpr std::size_t mostCells = 5'000'000;
    cells_ += cells;
    if (cells_ > mostCells)
        refuseFile(fileName_, 0, TableTexts::tr("There are more cells than the limit of %L1.").arg(mostCells));
}

QString columnLetters(int column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : QString()) + QChar(u'A' + column % 26);
}

} // namespace sheetwise
