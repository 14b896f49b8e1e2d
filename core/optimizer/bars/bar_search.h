#pragma once

#include "core/optimizer/bars/bar_pricer.h"
#include "core/optimizer/exact/stepped_engine.h"
#include "core/optimizer/patterns/partial_plan.h"
#include "core/search/random.h"

namespace sheetwise {

/// Bars, after Gilmore and Gomory: the best mix of all patterns gives a bound that is nearly always the optimum. Dives
/// then look for a plan that reaches it. Each cuts one pattern of the mix after another, mends the mix for the rest,
/// and goes back a step when that can no longer beat the best plan. The next dive keeps some of the deepest one's bars.
class BarSearch : public SteppedEngine {
public:
    static bool suits(const Problem& problem);

    BarSearch(const Problem& problem, Random random);

private:
    Steps search() override;
    Steps improveMix(SimplexMaster& mix, bool toTheEnd);
    Steps proveBound(const SimplexMaster& mix);
    void startDive(const SimplexMaster& mix, const std::vector<Layout>& base);
    Steps descend(SimplexMaster& mix);
    Steps descendWithFewerRows(const SimplexMaster& mix);
    Steps tryCutting(SimplexMaster& mix, const Layout& layout);
    std::vector<Layout> choicesIn(const SimplexMaster& mix);
    bool maySave(double costOfRest) const;

    const Problem& problem_;
    Random random_;
    PartialPlan plan_;
    BarPricer pricer_;
    std::vector<Contents> tried_; ///< patterns that led nowhere from a step on the way here
    std::vector<Layout> deepest_; ///< the most patterns that this dive has cut while it could still save
    int dives_ = 0;
    int deadEndsLeft_ = 0;
};

} // namespace sheetwise
