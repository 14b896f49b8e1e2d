#include "core/optimizer/effort_engine.h"

namespace sheetwise {
namespace {

/// Where saw time has a price, what has none only breaks ties.
EffortRates ratesToSearchBy(const Problem& problem) {
    constexpr double unpricedShare = 0.03;
    EffortRates rates = problem.effortRates;
    if (problem.sawTimePriced && problem.countsSawTime()) {
        rates.cut *= problem.cutCost > 0 ? 1 : unpricedShare;
        rates.setting *= problem.settingCost > 0 ? 1 : unpricedShare;
        rates.turn *= problem.turnCost > 0 ? 1 : unpricedShare;
        rates.waste *= unpricedShare;
    }
    return rates;
}

} // namespace

EffortEngine::EffortEngine(const Problem& problem, Random random)
    : problem_(problem), search_(problem, ratesToSearchBy(problem), random) {}

bool EffortEngine::work(const Incumbent& best, TimeSlice& slice) {
    if (!offered_) {
        search_.startFrom(best.solution);
        offered_ = std::numeric_limits<double>::max();
    }
    while (!slice.over())
        slice.count(search_.step());
    // Judging a solution takes a look at every part, which must stay a small share of the work.
    sinceOffer_ += slice.done();
    if (search_.bestEffort() >= *offered_ || sinceOffer_ < problem_.partCount() / 2)
        return true;
    offered_ = search_.bestEffort();
    sinceOffer_ = 0;
    Solution& found = slice.found.emplace(search_.best());
    for (Layout& layout : found.layouts)
        layout.cuts = 0;
    found.effort = effortOf(problem_, problem_.effortRates, found);
    return true;
}

} // namespace sheetwise
