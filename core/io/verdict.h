#pragma once

#include "core/cutting/plan_cost.h"

#include <QString>

namespace sheetwise {

int unplacedCount(const Plan& plan);

/// `4 sheets + 5 bars + 3 offcuts`: the stock that the plan takes. Empty if it takes none.
QString stockTakenText(const Job& job, const Plan& plan);

/// `20 of 60 cut`. Empty until something is.
QString cutSoFarText(const Plan& plan);

/// `At most 2 sheets could be saved.` Empty unless the plan is whole, is not proved, and is judged by its sheets.
QString headroomText(const Job& job, const Plan& plan);

/// `Compared with the plan before: 1 sheet fewer, 45.20 cheaper.` Empty if the two don't place the same parts, for then
/// their costs say nothing.
QString gainText(const Job& job, const Plan& plan, const PlanCost& cost, const Plan& before,
                 const PlanCost& costBefore);

} // namespace sheetwise
