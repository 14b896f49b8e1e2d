#include "core/optimizer/control/goal_search.h"

#include "core/optimizer/control/goal_setter.h"

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// The shares of a filler's patience that the lesser aims get.
constexpr double offcutPatience = 0.1;
constexpr double patternPatience = 0.3;
constexpr double patienceGainedByFailure = 0.5;
constexpr int fewestSteps = 20;
/// After so many goals in a row that don't suit, there is nothing to do.
constexpr int mostMisses = 4;
constexpr double chanceToSaveFreeStock = 0.2;
/// A stride grows when its goal is reached, and shrinks when it is not.
constexpr double strideGrowth = 1.3;
constexpr double strideShrinkage = 0.5;
constexpr double shortestOffcutStride = 0.01;
constexpr double shortestSavingStride = 0.02;

} // namespace

bool GoalSearch::work(const Incumbent& best, TimeSlice& slice) {
    catchUp(best, slice.phase());
    for (int misses = 0; !slice.over();) {
        if (goal_) {
            pursue(slice);
            continue;
        }
        slice.count();
        misses = begin() ? 0 : misses + 1;
        if (misses == mostMisses)
            return false;
    }
    return true;
}

void GoalSearch::catchUp(const Incumbent& best, Phase phase) {
    if (phase != std::exchange(phase_, phase))
        goal_.reset();
    if (own_ && !best.score.betterThan(own_->score))
        return;
    // A better offcut elsewhere is no reason to give up a try at a saving.
    const bool saved = !own_ || best.score.savesOver(own_->score);
    if (saved) {
        failures_ = 0;
        tradeFailures_.clear();
    }
    if (goal_ && goal_->aim != Goal::Aim::MoreParts && (saved || goal_->aim != Goal::Aim::Cheaper))
        goal_.reset();
    own_ = best;
}

std::optional<Goal> GoalSearch::nextGoal() {
    if (!own_)
        return {};
    GoalSetter setter(problem_, *own_, random_);
    switch (phase_) {
    case Phase::Cuts:
    case Phase::Effort:
        return {};
    case Phase::Patterns:
        return setter.fewerPatterns();
    case Phase::Offcut:
        // Only unpriced stock can be saved by now, and that ranks above the offcut.
        if (std::optional<Goal> goal = problem_.stock.size() > 1 && random_.chance(chanceToSaveFreeStock)
                                           ? setter.cheaper(savingStride_)
                                           : std::nullopt)
            return goal;
        return setter.largerOffcut(offcutStride_);
    case Phase::Saving:
        break;
    }
    std::optional<Goal> goal = offcutsTurn_ ? setter.largerOffcut(offcutStride_) : std::nullopt;
    if (!goal && failures_ % 2 == 0)
        goal = setter.moreParts();
    if (!goal)
        goal = setter.cheaper(savingStride_, tradeFailures_);
    return goal ? goal : setter.moreParts();
}

bool GoalSearch::begin() {
    goal_ = nextGoal();
    if (!goal_ || !filler_->suits(*goal_)) {
        goal_.reset();
        offcutsTurn_ = false;
        return false;
    }
    filler_->start(*goal_);
    leastLoose_ = std::numeric_limits<Area>::max();
    const bool saving = phase_ == Phase::Saving && goal_->aim != Goal::Aim::LargerOffcut;
    const int failures = goal_->trade.empty() ? failures_ : tradeFailures_[goal_->trade];
    const double share = saving                                   ? 1 + patienceGainedByFailure * failures
                         : goal_->aim == Goal::Aim::FewerPatterns ? patternPatience
                                                                  : offcutPatience;
    stepsLeft_ = fewestSteps + static_cast<std::int64_t>(share * static_cast<double>(filler_->patience()));
    return true;
}

void GoalSearch::pursue(TimeSlice& slice) {
    const Goal::Aim aim = goal_ ? goal_->aim : Goal::Aim::Cheaper;
    for (; stepsLeft_ > 0 && !filler_->complete(); --stepsLeft_) {
        if (aim == Goal::Aim::MoreParts && filler_->looseValue() < leastLoose_) {
            leastLoose_ = filler_->looseValue();
            harvest(slice);
        }
        if (slice.over())
            return;
        filler_->step();
        slice.count();
    }
    if (filler_->complete())
        harvest(slice);
    finish(filler_->complete());
}

void GoalSearch::harvest(TimeSlice& slice) {
    if (!goal_ || !own_)
        return;
    std::optional<Solution> filled = solutionOf(problem_, *goal_, *filler_);
    if (!filled)
        return;
    Solution& solution = *filled;
    mergeLikeLayouts(problem_, solution);
    const Score score = scoreOf(problem_, solution);
    if (!score.betterThan(own_->score))
        return;
    slice.found = solution;
    own_->solution = std::move(solution);
    own_->score = score;
}

void GoalSearch::finish(bool reached) {
    const bool offcut = goal_ && goal_->aim == Goal::Aim::LargerOffcut;
    double& stride = offcut ? offcutStride_ : savingStride_;
    stride = std::clamp(stride * (reached ? strideGrowth : strideShrinkage),
                        offcut ? shortestOffcutStride : shortestSavingStride, longestStride);
    if (!offcut)
        failures_ = reached ? 0 : failures_ + 1;
    if (reached && !offcut)
        tradeFailures_.clear();
    else if (goal_ && !goal_->trade.empty())
        ++tradeFailures_[goal_->trade];
    // Between tries at a saving, gather the waste: it is what the user gets on Stop, and it empties the last sheet.
    offcutsTurn_ = offcut == reached;
    goal_.reset();
}

} // namespace sheetwise
