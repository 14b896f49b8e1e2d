#pragma once

#include "core/search/algorithm.h"
#include "core/watching/history.h"
#include "core/watching/snapshots.h"

#include <thread>

namespace sheetwise {

/// Goes through a search again from its seed, on a thread of its own, and records every member. That takes up to three
/// times as long as the search, which is why the search itself doesn't do it. Any thread may call it.
class Rerun : private RunWatcher {
public:
    struct Setup {
        Algorithm algorithm;
        Parameters parameters;
        Problem problem;
        Run::Setup run;
    };

    Rerun(Setup setup, const FitnessScale& scale, std::size_t mostGenerations);
    ~Rerun() override;

    /// It goes on until it has so many generations, and thins out their members to stay within `bytes`.
    void advanceTo(std::int64_t generations, std::size_t bytes);
    std::int64_t generations() const override { return generations_; }
    /// The algorithm has ended.
    bool over() const { return over_; }

    /// Calls `reader(history, snapshots)` while neither changes.
    template <typename Reader>
    auto read(Reader reader) const {
        const std::lock_guard lock(mutex_);
        return reader(history_, snapshots_);
    }

private:
    /// No time limit runs out on it.
    struct StoppedClock : RunControl {
        double seconds() const override { return 0; }
    };

    bool wantsOwnRule() const override { return false; }
    bool wantsGenerations() const override { return true; }
    bool wantsMembers() const override { return true; }
    void see(Generation generation) override;
    void search();

    Setup setup_;
    FitnessScale scale_;
    StoppedClock control_;
    std::atomic<std::int64_t> generations_ = 0;
    std::atomic<bool> over_ = false;
    mutable std::mutex mutex_;
    std::condition_variable wanted_;
    std::int64_t goal_ = 0;
    std::size_t bytes_ = 0;
    History history_;
    Snapshots snapshots_;
    std::thread thread_;
};

} // namespace sheetwise
