#pragma once

#include <cmath>
#include <cstdint>

namespace sheetwise {

/// More than the relative error of any sum of areas.
constexpr double roundingMargin = 1e-11;

/// The next whole number, erring low: a sum that is 3 but came out as 3.0000000001 must not become a bound of 4.
inline std::int64_t roundUp(double value) {
    return static_cast<std::int64_t>(std::ceil(value * (1 - roundingMargin)));
}

} // namespace sheetwise
