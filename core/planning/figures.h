#pragma once

#include "core/cutting/plan_cost.h"

namespace sheetwise {

/// Brings the unplaced list, with its reasons, and the summary's sheets, length, cost and utilization in line with
/// the plan's sheets. The bound, `optimal`, the time and the evaluations stay as they are.
void refreshFigures(const Job& job, Plan& plan);

/// The summary alone.
void refreshSummary(const Job& job, Plan& plan);

} // namespace sheetwise
