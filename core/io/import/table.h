#pragma once

#include "core/io/text_encoding.h"

#include <QStringList>

#include <vector>

namespace sheetwise {

struct TableCell {
    enum class Kind {
        Text,
        Literal, ///< text in quotes or from a workbook: never a comment
        Number,  ///< a workbook's, written with a decimal point
        Date,    ///< what a spreadsheet makes of 3/4
        Unsaved, ///< a formula without its result
    };

    QString text{}; ///< without outer spaces
    Kind kind = Kind::Text;
};

struct TableRow {
    int line = 0;                   ///< in the file or on the page, from 1
    std::vector<TableCell> cells{}; ///< up to the last that is not empty
    int width = 0;                  ///< with the empty ones
    bool hidden = false;

    /// An empty cell for a column that the row doesn't have, such as -1.
    const TableCell& at(int column) const;
};

/// A text file, or a page of a workbook. Blank rows are left out.
struct Table {
    QString name{};
    std::vector<TableRow> rows{};
    QChar separator{}; ///< null for a workbook
    bool hidden = false;

    int columnCount() const;
};

struct TableFile {
    QString name{};
    std::vector<Table> pages{}; ///< at least one, and none is empty
    QString encoding{};         ///< empty for a workbook
    bool encodingGuessed = false;
};

/// CSV, TSV, XLSX or ODS, told apart by their content. An empty `encoding` is worked out. Throws InputError.
TableFile parseTableFile(const QByteArray& bytes, const QString& fileName, const QString& encoding = {});

/// Counts what a file's readers keep, so that a file past the limits is refused before it fills the memory.
class TableBudget {
public:
    static constexpr int mostColumns = 1024;

    explicit TableBudget(QString fileName) : fileName_(std::move(fileName)) {}

    /// Empty cells take no room unless others follow them.
    void put(TableRow& row, qint64 column, TableCell cell);
    /// Blank rows are dropped.
    void add(Table& table, TableRow row);
    /// For cells that are copied, not put.
    void spend(std::size_t cells);

private:
    QString fileName_;
    std::size_t cells_ = 0;
};

/// "A" for 0, "AA" for 26.
QString columnLetters(int column);

} // namespace sheetwise
