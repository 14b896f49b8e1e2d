#pragma once

#include "core/optimizer/effort/effort_annealing.h"

#include <deque>
#include <set>

namespace sheetwise {

/// Makes a solution easier to cut: the same parts on the same stock or less, with less effort. It goes round the
/// patterns, a few at a time, and gives them more steps in each round. For edge-to-edge cuts only.
class EffortSearch {
public:
    /// The problem must outlive it.
    EffortSearch(const Problem& problem, const EffortRates& rates, Random random);

    /// Takes n log n. The rounds go on at the length that they have reached.
    void startFrom(const Solution& solution);

    /// Returns the evaluations that it used.
    int step();

    /// Copies all patterns, so ask for bestEffort() first.
    Solution best() const;
    /// As effortOf() gives it for best(). It never rises.
    double bestEffort() const;

private:
    void add(CostedLayout pattern);
    CostedLayout takeWaiting(std::size_t index);
    void openWindow();
    void closeWindow();
    double effortOf(const CostedLayout& pattern) const;

    const Problem& problem_;
    EffortRates rates_;
    Random random_;
    PatternEstimator estimator_;
    EffortAnnealing annealing_;
    bool working_ = false; ///< the annealing holds patterns

    std::deque<CostedLayout> waiting_;
    std::vector<Layout> tooLarge_;   ///< patterns for which a step would take too long
    double restEffort_ = 0;          ///< of these two, without an offcut's credit
    std::multiset<Area> offcuts_{0}; ///< of these two, and 0
    bool partsRepeats_ = false;      ///< the copies of a pattern may become different patterns

    int evaluationsPerStep_ = 1;
    std::int64_t partsInRound_ = 0;
    std::int64_t partsVisited_ = 0;
    std::int64_t stepsPerPart_;
};

} // namespace sheetwise
