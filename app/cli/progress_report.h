#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Says on standard output how far the job and each order are, and names the surplus and the spoiled parts. It says
/// nothing of a plan of which nothing is cut.
void reportProgress(const Job& job, const Plan& plan);

} // namespace sheetwise
