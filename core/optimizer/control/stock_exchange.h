#pragma once

#include "core/optimizer/control/goal.h"
#include "core/search/random.h"

namespace sheetwise {

/// How much to save.
struct Cheapest {
    double most = 0;   ///< a bound rules out saving more
    double stride = 0; ///< the share of a roll's waste to ask for
};

/// How often each change in the mix of stock has been out of reach, so that others get their turn.
using TradeFailures = std::map<std::vector<int>, int>;

/// Trades some of the goal's frames for stock that costs less, or shortens a roll, losing as little room as it can and
/// at most `spare`. Frames must be emptiest first; the parts of those that go become loose. False if it finds no trade.
bool exchangeStock(const Problem& problem, Goal& goal, const std::vector<int>& stockLeft, Area spare, Cheapest cheapest,
                   const TradeFailures& failures, Random& random);

bool everyPartHasAFrame(const Problem& problem, const Goal& goal);

std::vector<int> stockLeftBy(const Problem& problem, const Solution& solution);

} // namespace sheetwise
