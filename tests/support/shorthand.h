#pragma once

#include "core/planning/solve.h"

namespace sheetwise {

inline Rect rectInMm(Length x, Length y, Length length, Length width) {
    return {x * millimetre, y * millimetre, length * millimetre, width * millimetre};
}

/// Limited by evaluations, so that the result doesn't depend on the clock.
inline Plan solveWithin(const Job& job, std::int64_t evaluations, int threads = 1) {
    SolveOptions options;
    options.threads = threads;
    options.evaluations = evaluations;
    return solve(job, options);
}

} // namespace sheetwise
