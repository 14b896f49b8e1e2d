#pragma once

#include "core/optimizer/patterns/partial_plan.h"
#include "core/optimizer/patterns/pattern_source.h"
#include "core/search/random.h"

namespace sheetwise {

/// Turns a mix of patterns into a plan, one decision at a time, and mixes the rest anew after each. It settles how
/// many sheets of each stock type to buy, then cuts the whole copies, and then one pattern after another. The first
/// dive takes the likeliest way. After a dead end, the next one goes back a random number of steps.
class SimplexDive {
public:
    /// The problem and the source must outlive this.
    SimplexDive(const Problem& problem, PatternSource& source, Random random)
        : problem_(problem), source_(source), random_(random) {}

    /// Gives the dives to come the patterns of a mix for the whole problem, and the prices to start from.
    void startFrom(const SimplexMaster& mix, SimplexMaster::Duals steady);
    /// One dive for a plan that costs less than `toBeat`. Leaves the plan empty at a dead end.
    Steps run(double toBeat, Solution& plan);
    /// The sheets that the last dive had settled, so many steps before its end.
    const PartialPlan& before(int steps) const;

private:
    struct Stage {
        PartialPlan plan;
        SimplexMaster::Duals steady;
        std::vector<bool> bought; ///< by stock type: all that is left of it is paid for, used or not
        bool wholeCut = false;
    };

    Steps takeStep(Stage& stage, double toBeat, bool& alive);
    Steps fillMix(SimplexMaster& mix, const Problem& rest) const;
    bool decide(Stage& stage, const SimplexMaster& mix);
    void buy(Stage& stage, const SimplexMaster& mix);

    const Problem& problem_;
    PatternSource& source_;
    Random random_;
    std::vector<Layout> pool_;
    std::size_t givenPatterns_ = 0;
    std::vector<Stage> path_;
    int dives_ = 0;
};

} // namespace sheetwise
