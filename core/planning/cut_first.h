#pragma once

#include "core/planning/rest_of_job.h"

namespace sheetwise {

/// Gathers the parts of each order in `cutting.cutFirst` on the first patterns of their material, where that takes at
/// most one sheet more than a free plan. A note says what it cost.
Plan solveUrgentFirst(const Job& job, const SolveOptions& options, const Solver& solver);

} // namespace sheetwise
