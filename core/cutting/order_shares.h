#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// The job's orders in the order of their first rows. Empty if no part names one.
std::vector<std::string> ordersOf(const Job& job);

} // namespace sheetwise
