#include "core/optimizer/exact/stepped_engine.h"

namespace sheetwise {

bool SteppedEngine::work(const Incumbent& best, Shift& shift) {
    if (shift.phase() != Phase::Saving)
        return false;
    best_ = &best;
    shift_ = &shift;
    if (!steps_)
        steps_.emplace(search());
    while (!std::exchange(passing_, false) && !shift.over() && !bound().reachedBy(bestScore())) {
        const std::int64_t before = shift.done();
        const std::optional<Ticks> ticks = steps_->advance();
        // A step may have lent the shift to an engine that counts for itself.
        spent_ += (shift.done() - before) * ticksPerEvaluation;
        if (!ticks || asleep_)
            return false;
        shift.count((spent_ + *ticks) / ticksPerEvaluation - spent_ / ticksPerEvaluation);
        spent_ += *ticks;
    }
    return true;
}

void SteppedEngine::offer(const Problem& problem, Solution solution) {
    if (const Score score = scoreOf(problem, solution); score.betterThan(bestScore())) {
        shift_->found = std::move(solution);
        foundScore_ = score;
    }
}

void SteppedEngine::prove(const Bound& proved) {
    shift_->proved = tighterOf(bound(), proved);
}

Steps SteppedEngine::passTurn() {
    passing_ = true;
    co_yield 0;
}

Steps SteppedEngine::awaitSaving() {
    const Score before = bestScore();
    for (asleep_ = true; !best_->score.savesOver(before);)
        co_yield 0;
    asleep_ = false;
}

} // namespace sheetwise
