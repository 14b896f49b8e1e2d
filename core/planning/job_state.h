#pragma once

#include "core/planning/pins.h"
#include "core/planning/solve.h"

namespace sheetwise {

/// Where the search for one material stands.
struct MaterialState {
    MaterialProblem material;
    Bound bound{};
    Solution solution{}; ///< of problem()
    Score score{};       ///< of all the material's sheets, like the bound
    std::optional<Area> meanUsage{};
    bool searched = false; ///< false while the solution is the quick first plan

    /// Only for a run that starts from a plan.
    std::optional<Remainder> remainder{};
    std::vector<Sheet> sheets{}; ///< with a remainder, those that `score` is of
    bool keepsBest = false;      ///< `sheets` give way only to better ones
    std::vector<Sheet> startSheets{};

    /// Where saw time counts: the solution of the least stock that the search has met.
    std::optional<Solution> frugal{};
    Score frugalScore{};

    bool isShort = false; ///< the first plan ran out of stock

    /// What the algorithm is given.
    const Problem& problem() const { return (remainder ? remainder->material() : material).problem; }
    /// Whether problem() is all of the material, so that a bound on one is a bound on the other.
    bool isWhole() const { return !remainder || remainder->isWhole(); }
    bool optimal() const { return bound.reachedBy(score); }

    /// Takes what is this material's of a valid plan. Unless `keep` is set, only its locks and pins count.
    void startFrom(const Job& job, const Plan& start, bool keep);
    /// Makes a solution of problem() the current one.
    void adopt(const Job& job, Solution found, const Score& itsScore);
    /// Goes back to the start if that is better, and says whether it was.
    bool fallBackOnStart(const Job& job);
    void followFrugal(const Run& run);
    void followMean(const Run& run);
};

/// The materials' solutions as one plan, with its figures and bound. Throws std::logic_error if it fails the verifier.
Plan assemblePlan(const Job& job, const std::vector<MaterialState>& states);

Gauge gaugeOf(const Job& job, const std::vector<MaterialState>& states);

} // namespace sheetwise
