#include "core/watching/rerun.h"

namespace sheetwise {

Rerun::Rerun(Setup setup, const FitnessScale& scale, std::size_t mostGenerations)
    : setup_(std::move(setup)), scale_(scale), history_(mostGenerations) {
    // A limit sets the algorithm's own stop rule aside, so that only the goal ends it.
    setup_.run.budget = {.seconds = 1};
    setup_.run.control = &control_;
    setup_.run.pastBound = true;
    setup_.run.watcher = this;
}

Rerun::~Rerun() {
    {
        const std::lock_guard lock(mutex_);
        control_.stop();
    }
    wanted_.notify_one();
    if (thread_.joinable())
        thread_.join();
}

void Rerun::advanceTo(std::int64_t generations, std::size_t bytes) {
    const std::lock_guard lock(mutex_);
    goal_ = generations;
    bytes_ = bytes;
    snapshots_.limitTo(bytes_, scale_);
    if (goal_ > 0 && !thread_.joinable())
        thread_ = std::thread(&Rerun::search, this);
    wanted_.notify_one();
}

void Rerun::search() {
    try {
        Run run(setup_.problem, setup_.run);
        setup_.algorithm.solve(setup_.problem, setup_.parameters, run);
    } catch (const std::bad_alloc&) {
        // The generations so far can still be looked at.
    }
    over_ = true;
}

void Rerun::see(Generation generation) {
    std::unique_lock lock(mutex_);
    if (generation.members.empty())
        return;
    history_.add(generations_, generation, scale_);
    snapshots_.add(generations_, generation, scale_);
    snapshots_.limitTo(bytes_, scale_);
    ++generations_;
    wanted_.wait(lock, [this] { return generations_ < goal_ || control_.stopped(); });
}

} // namespace sheetwise
