#include "core/optimizer/control/engine.h"

#include <algorithm>

namespace sheetwise {

double spentShare(const Run& run) {
    const Budget& budget = run.budget();
    if (budget.evaluations)
        return static_cast<double>(run.evaluations()) /
               static_cast<double>(std::max<std::int64_t>(1, *budget.evaluations));
    return budget.seconds ? run.seconds() / *budget.seconds : 0;
}

std::vector<TimeSlice> slicesFor(const Run& run, Phase phase, double share, int engines) {
    constexpr double sliceSeconds = 0.008;
    constexpr std::int64_t sliceEvaluations = 2000;
    constexpr std::int64_t fewestRounds = 30;
    std::optional<std::int64_t> evaluations = run.budget().evaluations;
    if (evaluations)
        evaluations = std::clamp<std::int64_t>(static_cast<std::int64_t>(share * static_cast<double>(*evaluations)) /
                                                   fewestRounds / engines,
                                               1, sliceEvaluations);
    return std::vector<TimeSlice>(engines, TimeSlice(run, phase, evaluations, run.seconds() + sliceSeconds));
}

} // namespace sheetwise
