#pragma once

#include "core/io/import/columns.h"

namespace sheetwise {

/// The roles that the user last gave to a table with this header. A table without a header has none.
std::optional<std::vector<Role>> rememberedRoles(const Table& table, ListKind kind);
void rememberRoles(const Table& table, ListKind kind, const std::vector<Role>& roles);

} // namespace sheetwise
