#pragma once

#include "core/model/score.h"

namespace sheetwise {

/// The objective's terms in their order. No gain in one makes up for a loss in an earlier one.
enum class Term {
    Placed,   ///< the most part area, strictly by priority
    Money,    ///< stock and priced saw time together
    Stock,    ///< the most of the stock that is to be used first, and the least of all other
    Extra,    ///< the most area of extra copies
    Effort,   ///< the least work at the saw; where that is not counted or is equal, the largest offcut
    Patterns, ///< the fewest
};

/// The term by which the first score is better. None if it is as good, or worse.
std::optional<Term> winsBy(const Score& score, const Score& other);

} // namespace sheetwise
