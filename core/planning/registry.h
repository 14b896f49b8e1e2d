#pragma once

#include "core/search/algorithm.h"

namespace sheetwise {

/// Every algorithm, `auto` first, with its texts in the current language.
std::vector<Algorithm> algorithms();

/// Throws InputError, listing the names that exist.
Algorithm algorithmNamed(const std::string& name);

} // namespace sheetwise
