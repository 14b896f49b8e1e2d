#pragma once

#include "core/io/import/list_kind.h"

#include <QString>

#include <optional>
#include <vector>

namespace sheetwise {

/// What a column of a cut list means.
enum class Role {
    Ignore,
    Name,
    Length,
    Width,
    Size, ///< 720 x 560, or 720 x 560 x 18
    Quantity,
    Material,
    Thickness,
    Unit,
    Enabled,
    Type, ///< tells parts from hardware
    Grain,
    CanRotate,
    NoRotation,
    EdgeLength1, ///< these four in the order of Edge
    EdgeLength2,
    EdgeWidth1,
    EdgeWidth2,
    LongEdges, ///< how many of the two are banded
    ShortEdges,
    Cost,
    Trim,
    TrimLeft,
    TrimRight,
    TrimBottom,
    TrimTop,
    Offcut,
    Height, ///< these two only in headings: the other columns decide which side they are
    Depth,
};

constexpr int roleCount = static_cast<int>(Role::Depth) + 1;

/// The roles that a column of such a list can have, Ignore first.
std::vector<Role> rolesOf(ListKind kind);

/// As in `--columns` and the file of words: "can_rotate".
QString roleName(Role role);
std::optional<Role> roleNamed(const QString& name);
/// In the user's language.
QString roleLabel(Role role);

} // namespace sheetwise
