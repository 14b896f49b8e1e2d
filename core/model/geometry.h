#pragma once

#include "core/model/problem.h"

#include <algorithm>

namespace sheetwise {

/// A size or a position, indexed by axis: 0 is x, 1 is y.
using Extent = std::array<Coord, 2>;

inline Extent extentOf(const PartType& part, bool turned) {
    return {part.alongX(turned), part.alongY(turned)};
}

inline Extent extentOf(const StockType& stock) {
    return {stock.length, stock.width};
}

inline Area areaOf(const Extent& size) {
    return areaOf(size[0], size[1]);
}

inline bool fitsIn(const Extent& size, const Extent& room) {
    return size[0] <= room[0] && size[1] <= room[1];
}

inline bool overlaps(const Rect& a, const Rect& b) {
    return a.x < b.right() && b.x < a.right() && a.y < b.top() && b.y < a.top();
}

inline Area filledArea(const Problem& problem, const std::vector<Placement>& placements) {
    Area area = 0;
    for (const Placement& placed : placements)
        area += problem.parts[placed.part].area();
    return area;
}

inline Rect boxOf(const Problem& problem, const Placement& placed) {
    const PartType& part = problem.parts[placed.part];
    return {placed.x, placed.y, part.alongX(placed.turned), part.alongY(placed.turned)};
}

/// How far the parts reach along each axis.
inline Extent reachOf(const Problem& problem, const std::vector<Placement>& placements) {
    Extent reach{};
    for (const Placement& placed : placements) {
        const Extent size = extentOf(problem.parts[placed.part], placed.turned);
        reach = {std::max(reach[0], placed.x + size[0]), std::max(reach[1], placed.y + size[1])};
    }
    return reach;
}

inline int stageLimitOf(const StockType& stock) {
    return stock.stages > 0 ? stock.stages : std::numeric_limits<int>::max() / 2;
}

/// The stage of the first cuts, if they leave pieces side by side along `axis`: 2 when the job starts the other way.
inline int openingStage(const StockType& stock, int axis) {
    return stock.firstCut == (axis == 0 ? FirstCut::Rip : FirstCut::Cross) ? 2 : 1;
}

} // namespace sheetwise
