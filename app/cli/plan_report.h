#pragma once

#include "app/cli/command_line.h"

namespace sheetwise {

/// "sheets: 4, utilization: 87.2%, cost: 248"
QString planFigures(const Job& job, const Plan& plan);

/// Names each unplaced part and its reason on standard error. PartsUnplaced if there are any, else Done.
ExitStatus reportUnplaced(const Job& job, const Plan& plan);

} // namespace sheetwise
