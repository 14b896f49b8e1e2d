#pragma once

#include "core/io/import/table.h"
#include "core/io/import/vocabulary.h"

namespace sheetwise {

/// What each column of a table means. No role but Ignore stands twice.
struct Columns {
    std::vector<Heading> headings{};
    int headerRow = -1;   ///< index among the table's rows, or -1
    bool guessed = false; ///< from the numbers, since no headings name the sizes
    bool unsure = false;  ///< the numbers would allow another guess just as well

    /// -1 if no column has the role.
    int of(Role role) const;
    bool haveSizes(ListKind kind) const;
    std::vector<Role> roles() const;
    /// Units stay with their columns.
    void setRoles(const std::vector<Role>& roles);
};

/// By the header row, or else by what the cells hold.
Columns findColumns(const Table& table, ListKind kind);

/// The columns that the row names, if it is a header.
std::optional<Columns> columnsOfHeader(const Table& table, int row, ListKind kind);

bool isCommentRow(const TableRow& row);

/// Stock if the name of the file or page says so, or a column that only stock has.
ListKind likeliestKind(const TableFile& file, int page);

/// The page that most looks like such a list.
int likeliestPage(const TableFile& file, ListKind kind);

/// Whether the page has headings for sizes, and rows below them.
bool holdsList(const Table& table, ListKind kind);

} // namespace sheetwise
