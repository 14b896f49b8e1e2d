#pragma once

#include "core/optimizer/control/engine.h"
#include "core/optimizer/control/stock_exchange.h"

#include <memory>

namespace sheetwise {

/// Sets a goal just beyond the best solution, has a filler try for it, and sets the next.
class GoalSearch : public Engine {
public:
    GoalSearch(const Problem& problem, std::unique_ptr<Filler> filler, Random random)
        : problem_(problem), filler_(std::move(filler)), random_(random) {}

    bool work(const Incumbent& best, TimeSlice& slice) override;

    /// Tries at a saving that have failed since the last one that didn't.
    int failures() const { return failures_; }

private:
    static constexpr double longestStride = 0.25;

    void catchUp(const Incumbent& best, Phase phase);
    bool begin();
    std::optional<Goal> nextGoal();
    void pursue(TimeSlice& slice);
    void harvest(TimeSlice& slice);
    void finish(bool reached);

    const Problem& problem_;
    std::unique_ptr<Filler> filler_;
    Random random_;
    std::optional<Incumbent> own_; ///< ahead of the shared one until the slice ends
    std::optional<Goal> goal_;
    Phase phase_ = Phase::Saving;
    std::int64_t stepsLeft_ = 0;
    Area leastLoose_ = 0;
    int failures_ = 0;
    TradeFailures tradeFailures_;
    bool offcutsTurn_ = false;
    double savingStride_ = longestStride;
    double offcutStride_ = longestStride;
};

} // namespace sheetwise
