#pragma once

#include "core/search/algorithm.h"

namespace sheetwise {

/// The default algorithm: a portfolio of engines that share their best solution.
Algorithm autoAlgorithm();

} // namespace sheetwise
