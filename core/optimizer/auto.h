#pragma once

#include "core/search/algorithm.h"

namespace sheetwise {

Algorithm autoAlgorithm();

/// Goes on from the run's best solution, and trades stock for saw time.
void saveSawTime(const Problem& problem, const Parameters& parameters, Run& run);

/// Goes on from the run's best solution, and makes it easier to cut from the same stock.
void saveEffort(const Problem& problem, const Parameters& parameters, Run& run);

} // namespace sheetwise
