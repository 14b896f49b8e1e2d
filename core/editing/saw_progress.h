#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Whether two plans of one job cut the same sheets in the same order. Pins and locks make no difference.
bool sameLayout(const Plan& a, const Plan& b);

/// `sheet` is what `old` has become. If its cuts or their order differ, the passes that are done no longer say where
/// to go on, and its half-cut sheets start again at their first cut.
void keepPasses(const Job& plannedJob, const Sheet& old, const Job& job, Sheet& sheet);

/// The plan once `job` takes the place of `plannedJob` and leaves the layout as it is: see keepPasses().
Plan progressUnder(const Job& plannedJob, Plan plan, const Job& job);

} // namespace sheetwise
