#pragma once

#include "core/routing/router_setup.h"

namespace sheetwise {

/// The middle of the tool's tip. z is 0 at the sheet's top.
struct ToolPoint {
    Length x = 0;
    Length y = 0;
    Length z = 0;

    bool operator==(const ToolPoint&) const = default;
};

/// A straight move from the end of the one before.
struct ToolMove {
    static constexpr int parking = -1;

    ToolPoint to{};
    Length feed = 0;    ///< in a minute; 0 for a rapid move
    int placed = 0;     ///< what it works on, by its index in outlinesOf(); or `parking`
    double seconds = 0; ///< from the program's start to the move's end, if the machine took no time to speed up
};

struct ToolPath {
    RouterSetup setup{};
    std::vector<ToolMove> moves{}; ///< the first is at the clearance height, and so is the last
    std::vector<Rect> tabs{};
    std::vector<std::string> warnings{};

    double seconds() const { return moves.back().seconds; }
};

/// Cuts out the parts of a valid sheet, small ones first. A slot that two parts share is cut once, so the tool never
/// runs along a part that is already loose. Throws RouterError.
ToolPath toolPath(const Job& job, const Sheet& sheet);

} // namespace sheetwise
