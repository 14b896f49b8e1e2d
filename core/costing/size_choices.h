#pragma once

#include "core/costing/job_cost.h"

#include <functional>

namespace sheetwise {

/// What the whole job costs if, of one material, only one size is bought.
struct SizeChoice {
    int stock = 0;  ///< the row of that size
    int pieces = 0; ///< to buy of it
    JobCost cost{}; ///< it has unplaced parts if the size is too small for some
};

/// The rows that are worth comparing: the priced sizes that can be bought, of the materials in the plan that have
/// several. None once cutting has begun, or while parts are unplaced.
std::vector<int> sizesToCompare(const Job& job, const Plan& plan);

/// Plans the material again for each of them, by a short search. `between` hears the share that is done, and may throw.
std::vector<SizeChoice> sizeChoices(const Job& job, const Plan& plan, const std::function<void(double)>& between = {});

} // namespace sheetwise
