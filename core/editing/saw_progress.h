#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Whether two plans of one job cut the same sheets in the same order. Pins and locks make no difference.
bool sameLayout(const Plan& a, const Plan& b);

/// What still holds of the plan's progress once `job` takes the place of `plannedJob` and leaves the layout as it is.
/// Cycles and cuts are counted by number, and mean something else if the books, the cuts or their order change.
SawProgress progressUnder(const Job& plannedJob, const Plan& plan, const Job& job);

} // namespace sheetwise
