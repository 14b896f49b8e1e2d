#pragma once

#include "core/model/problem.h"

namespace sheetwise {

/// How good a solution is. The first five members rank solutions, in this order.
struct Score {
    Area placedValue = 0;
    double cost = 0;
    Area stockArea = 0; ///< so that no more free offcuts are opened than needed
    Area offcut = 0;    ///< the largest strip left across the end or along the side of a sheet
    int patterns = 0;

    /// For charts: stock area taken, less `offcut`, plus the area of unplaced parts.
    Area usage = 0;
    int unplaced = 0;

    bool betterThan(const Score& other) const;
    /// Better by part area or cost, whatever the offcut.
    bool savesOver(const Score& other) const;
};

Score scoreOf(const Problem& problem, const Solution& solution);

/// How far the layout's parts reach along x.
Coord usedLength(const Problem& problem, const Layout& layout);

/// Joins equal layouts into one with a count.
void mergeEqualLayouts(Solution& solution);

} // namespace sheetwise
