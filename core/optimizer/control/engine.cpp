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

std::vector<Shift> shiftsFor(const Run& run, Phase phase, int engines, const PatternPool& pool) {
    constexpr double shiftSeconds = 0.008;
    constexpr std::int64_t shiftEvaluations = 2000;
    constexpr std::int64_t fewestRounds = 40;
    std::optional<std::int64_t> evaluations = run.budget().evaluations;
    if (evaluations)
        evaluations = std::clamp<std::int64_t>(*evaluations / fewestRounds / engines, 1, shiftEvaluations);
    return std::vector<Shift>(engines, Shift(run, phase, evaluations, run.seconds() + shiftSeconds, pool));
}

} // namespace sheetwise
