#pragma once

#include "core/io/file_access.h"
#include "core/io/import/table.h"

#include <QCoreApplication>

namespace sheetwise {

/// Counts what a file's readers keep, so that a file past the limits is refused before it fills the memory.
class TableBudget {
    Q_DECLARE_TR_FUNCTIONS(TableBudget)

public:
    static constexpr int mostColumns = 1024;

    explicit TableBudget(QString fileName, ImportProgress progress = {})
        : fileName_(std::move(fileName)), progress_(std::move(progress)) {}

    /// Empty cells take no room unless others follow them. A cell past the last column becomes the table's fault.
    void put(Table& table, TableRow& row, qint64 column, TableCell cell);
    /// Blank rows are dropped.
    void add(Table& table, TableRow row);
    /// For cells that are copied, not put.
    void spend(std::size_t cells);
    /// XML is held as a tree, whose size goes by its tags and attributes.
    void checkTags(qint64 tags) { spend(tags > 16'000'000 ? mostCells + 1 : 0); }
    /// Cheap enough to call for every cell.
    void reach(qint64 done, qint64 all);

    const QString& fileName() const { return fileName_; }
    [[noreturn]] void refuse(int line, const QString& cause) const { refuseFile(fileName_, line, cause); }
    [[noreturn]] void refuseDamagedWorkbook() const { refuse(0, tr("The workbook is damaged, or has a password.")); }

private:
    static constexpr std::size_t mostCells = 5'000'000;

    QString fileName_;
    ImportProgress progress_;
    std::size_t cells_ = 0;
    unsigned steps_ = 0;
};

} // namespace sheetwise
