#pragma once

#include "core/model/problem.h"

namespace sheetwise {

/// A fair solution of any problem in O(n log n): strips, each opened by the largest part left and filled best fit.
/// It has no extra copies.
Solution firstPlan(const Problem& problem);

/// Adds the parts that the solution lacks in the same way, tier by tier: first in the waste, and then on more stock.
/// Extra copies come last, and only get the waste. No part that is there moves.
Solution toppedUp(const Problem& problem, Solution solution);

} // namespace sheetwise
