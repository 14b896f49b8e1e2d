#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// Why the part is not in the plan, in words that a planner can act on. `stockRows` are the rows of its material;
/// `taken` counts, for every row, the sheets that the plan uses.
std::string unplacedReason(const Job& job, const Part& part, const std::vector<int>& stockRows,
                           const std::vector<int>& taken);

} // namespace sheetwise
