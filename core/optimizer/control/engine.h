#pragma once

#include "core/search/run.h"

namespace sheetwise {

/// The best solution so far. It doesn't change during a slice.
struct Incumbent {
    Solution solution{};
    Score score{};
    Bound bound{};
};

/// What the portfolio is working on. The phases follow the order in which plans are ranked.
enum class Phase { Saving, Offcut, Patterns, Cuts, Effort };

/// One engine's turn on one thread. It ends by the clock, or by a count where the run has to repeat exactly.
class TimeSlice {
public:
    TimeSlice(const Run& run, Phase phase, std::optional<std::int64_t> evaluations, double endsAt)
        : run_(run), phase_(phase), limit_(evaluations), endsAt_(endsAt), lastLook_(run.seconds()) {}

    Phase phase() const { return phase_; }
    void count(std::int64_t evaluations = 1) { done_ += evaluations; }
    std::int64_t done() const { return done_; }

    /// Cheap enough to ask at every step: it looks at the clock only as often as the steps' pace requires.
    bool over() {
        if (limit_ && done_ >= *limit_)
            return true;
        if (!over_ && done_ >= nextLook_) {
            const double now = run_.seconds();
            stride_ = now - lastLook_ < secondsBetweenLooks ? 2 * stride_ : 1 + stride_ / 4;
            nextLook_ = done_ + stride_;
            lastLook_ = now;
            over_ = run_.interrupted() || (!limit_ && now >= endsAt_);
        }
        return over_;
    }

    /// The engine's result, if it has one.
    std::optional<Solution> found;
    /// What the engine has proved, if it is more than the incumbent's bound.
    std::optional<Bound> proved;
    /// The engine has good reason to think that no sheet can be saved, but no proof.
    bool hopeless = false;

private:
    static constexpr double secondsBetweenLooks = 100e-6;

    const Run& run_;
    Phase phase_;
    std::optional<std::int64_t> limit_;
    double endsAt_;
    double lastLook_;
    std::int64_t done_ = 0;
    std::int64_t nextLook_ = 0;
    std::int64_t stride_ = 1;
    bool over_ = false;
};

/// The share of the run's budget that is gone.
double spentShare(const Run& run);

/// The next round's slices, one for each engine that takes part, in a task that has this share of the budget.
std::vector<TimeSlice> slicesFor(const Run& run, Phase phase, double share, int engines);

/// A search that can be set aside and taken up again.
class Engine {
public:
    virtual ~Engine() = default;

    /// Works until the slice is over. False if it sees nothing to do.
    virtual bool work(const Incumbent& best, TimeSlice& slice) = 0;
};

} // namespace sheetwise
