#pragma once

#include "core/cutting/work_order.h"
#include "ui/render/painting/plan_marks.h"
#include "ui/render/paper/saw_list.h"

namespace sheetwise {

/// One for each of the job's rows that the pattern has. `marks` has one for each of its parts. A `brief` one
/// leaves out a finished size that differs only by the banding.
std::vector<SawEntry> partEntries(const Job& job, const Sheet& sheet, const std::vector<PartMark>& marks, bool brief);

/// One for each step.
std::vector<SawEntry> stepEntries(const Job& job, const Sheet& sheet, const SheetWork& work);

/// The steps of the round in which all sheets are ripped, in its order. Empty if the job has no such round.
std::vector<SawEntry> ripEntries(const Job& job, const Plan& plan);

} // namespace sheetwise
