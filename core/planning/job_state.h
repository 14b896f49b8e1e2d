#pragma once

#include "core/planning/material_problem.h"
#include "core/planning/solve.h"

namespace sheetwise {

/// Where the search for one material stands.
struct MaterialState {
    MaterialProblem material;
    Bound bound{};
    Solution solution{};
    Score score{};
    std::optional<Area> meanUsage{};
    bool searched = false; ///< false while the solution is the quick first plan

    bool optimal() const { return bound.reachedBy(score); }
};

/// The materials' solutions as one plan, with its figures and bound. Throws std::logic_error if it fails the verifier.
Plan assemblePlan(const Job& job, const std::vector<MaterialState>& states);

Gauge gaugeOf(const Job& job, const std::vector<MaterialState>& states);

} // namespace sheetwise
