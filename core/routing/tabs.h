#pragma once

#include "core/routing/router_setup.h"

namespace sheetwise {

struct Tabs {
    /// What no pass may cut below the tabs' height. Each leads from a part across its slot into waste that is large
    /// enough to hold it, or all the way to the next part, so that the neighbour's pass leaves it too.
    std::vector<Rect> rects{};
    std::vector<int> unclamped{}; ///< the outlines that aren't joined to a frame, where clamps can hold them
};

/// Waste at the sheet's edge that is narrower than this takes no clamp, and bends under the tool.
constexpr Length leastFrame = 8 * millimetre;

/// Throws RouterError if a part can't get two.
Tabs planTabs(const Job& job, const Sheet& sheet, const RouterSetup& setup);

} // namespace sheetwise
