#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Something that can be taken from the tray and put on a sheet.
struct TrayEntry {
    enum class Kind { Part, MatchGroup, Extra };

    Kind kind = Kind::Part;
    int row = 0;      ///< of a group, its first
    int quantity = 0; ///< of a group, its parts
    std::string reason{};

    bool operator==(const TrayEntry&) const = default;
};

/// The unplaced parts, a matched group as one, and then the extra copies that are still welcome.
std::vector<TrayEntry> trayEntries(const Job& job, const Plan& plan);

/// A part of this row at the origin, lying as its grain asks; with its whole group if it is matched.
std::vector<PlacedPart> looseParts(const Job& job, int row);

} // namespace sheetwise
