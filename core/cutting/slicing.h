#pragma once

#include "core/cutting/line_search.h"

namespace sheetwise {

/// A blank and the slices that one stage makes of it.
struct SlicedBlank {
    struct Slice {
        Coord end = 0;  ///< it starts where the one before ends
        int box = -1;   ///< the box that it is,
        int blank = -1; ///< or the entry that cuts it further. With neither it is waste.
    };

    Blank blank{};
    std::vector<Slice> slices{};
};

/// A cut tree in a StockType's terms, stage by stage. Solvers, costs and the cut sequence all take it from here.
struct Slicing {
    std::vector<SlicedBlank> blanks{};
    int stages = 0; ///< that part boxes from each other
    int cuts = 0;
};

/// Frees the boxes, with the first slices side by side along `axis`. It cuts tight to the boxes at the earliest
/// stage, unless the saw's rules forbid that. None if it can't be done. It exceeds the stage limit where it must, but
/// only for a saw without rules. Under rules it follows the `pieces` of a tree that was handed on, where they suit.
std::optional<Slicing> sliceSheet(const StockType& stock, const std::vector<Rect>& boxes, int axis,
                                  std::span<const Rect> pieces);

/// Whether the saw limits waste or strips.
bool hasSawRules(const Cutting& cutting);

/// The stock as solvers see it, in nanometres and without its price. A roll is endless.
StockType stockTypeOf(const Stock& stock, const Cutting& cutting);

} // namespace sheetwise
