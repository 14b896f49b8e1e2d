#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// The raw length that a sheet takes: its stock's, or for a roll up to the end of the last part plus the right trim.
Length takenLength(const Job& job, const Sheet& sheet);

/// For one copy of the pattern. Unpriced stock costs 0.
double sheetCost(const Job& job, const Sheet& sheet);

/// Part area over stock area, 0 to 1.
double utilization(const Job& job, const Sheet& sheet);

/// Brings the unplaced list, with its reasons, and the summary's sheets, length, cost and utilization in line with
/// the plan's sheets. The bound, `optimal`, the time and the evaluations stay as they are.
void refreshFigures(const Job& job, Plan& plan);

} // namespace sheetwise
