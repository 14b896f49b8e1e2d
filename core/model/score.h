#pragma once

#include "core/model/problem.h"

namespace sheetwise {

/// How good a solution is: its figures for each term of the objective, which objective.cpp puts in order.
struct Score {
    Area placedValue = 0;
    double cost = 0;
    Area stockArea = 0; ///< so that no more free offcuts are opened than needed
    Area offcut = 0;    ///< the largest strip left across the end or along the side of a sheet
    int patterns = 0;

    /// For charts: stock area taken, less `offcut`, plus the area of unplaced parts.
    Area usage = 0;
    int unplaced = 0;
    double sawCost = 0;
    Area rackArea = 0;           ///< of the stock that is to be used first; the more the better
    std::vector<Area> missing{}; ///< where there are priorities: the value left unplaced in each tier, highest first
    Area paidArea = 0;           ///< of the stock that is paid for in any case
    Area extraValue = 0;
    std::optional<double> effort{};

    bool betterThan(const Score& other) const;
    /// Better by part area or cost, whatever the offcut.
    bool savesOver(const Score& other) const;
};

Score scoreOf(const Problem& problem, const Solution& solution);

/// How far the layout's parts reach along x.
Coord usedLength(const Problem& problem, const Layout& layout);

/// Joins equal layouts into one with a count.
void mergeEqualLayouts(Solution& solution);

/// The same for layouts that hold the same parts on the same stock.
std::vector<int> likenessOf(const Layout& layout);

/// Also joins sheets that hold the same parts in other places. The one that is cheapest to cut, and then the one
/// with the largest offcut, stands for all.
void mergeLikeLayouts(const Problem& problem, Solution& solution);

} // namespace sheetwise
