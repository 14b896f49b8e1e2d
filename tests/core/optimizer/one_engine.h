#pragma once

#include "core/optimizer/auto.h"
#include "core/optimizer/control/engine.h"
#include "core/search/first_plan.h"
#include "tests/core/optimizer/exhaustive.h"

#include <gtest/gtest.h>

namespace sheetwise {

inline void runAuto(const Problem& problem, sheetwise::Run& run) {
    const Algorithm algorithm = autoAlgorithm();
    algorithm.solve(problem, resolve(algorithm, {}), run);
}

/// What one engine makes of a first plan and of no bound at all, with no other engine to help or to hide a fault.
inline Incumbent workAlone(const Problem& problem, Engine&& engine, std::int64_t evaluations,
                           const std::optional<Solution>& start = {}) {
    const sheetwise::Run run(problem, {});
    Incumbent best{start ? *start : firstPlan(problem), {}, {problem.partValue()}};
    best.score = scoreOf(problem, best.solution);
    for (bool busy = true; busy && evaluations > 0 && !best.bound.reachedBy(best.score);) {
        TimeSlice slice(run, Phase::Saving, 200, 0);
        busy = engine.work(best, slice);
        evaluations -= std::max<std::int64_t>(1, slice.done());
        best.solution = slice.found.value_or(best.solution);
        best.score = scoreOf(problem, best.solution);
        best.bound = slice.proved.value_or(best.bound);
    }
    return best;
}

inline void expectCuttable(const Problem& problem, const Solution& solution) {
    std::vector<int> left = quantitiesOf(problem);
    for (const Layout& layout : solution.layouts) {
        EXPECT_TRUE(canBeCut(problem, layout));
        for (const Placement& placed : layout.placements)
            EXPECT_GE(left[placed.part] -= layout.count, 0);
    }
}

} // namespace sheetwise
