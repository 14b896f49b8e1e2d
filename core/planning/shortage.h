#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// More stock of one size.
struct Shortage {
    int stock = 0;     ///< a row of that size
    int sheets = 0;    ///< or bars
    Length length = 0; ///< all of them end to end: for a roll, the length to buy

    bool operator==(const Shortage&) const = default;
};

/// What to buy so that the unplaced parts find room, beside the plan as it is. It comes from a short search for a plan
/// of just those parts, so it is sure to suffice; keep the result. Parts that fit no size at all are left out.
std::vector<Shortage> shortages(const Job& job, const Plan& plan);

} // namespace sheetwise
