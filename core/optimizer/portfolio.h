#pragma once

#include "core/optimizer/engine_table.h"
#include "core/search/algorithm.h"
#include "core/search/workers.h"

namespace sheetwise {

/// The one loop: it gives the engines that suit a problem turns on the threads, in short rounds, by the run's clock.
/// Between rounds their results are merged in a fixed order, so a run that is limited by evaluations repeats exactly.
class Portfolio {
public:
    /// One stretch of the loop.
    struct Task {
        const Problem& problem;
        Phase phase;
        double until; ///< this share of the run's budget is spent
        /// Is told of each better solution or bound. False ends the task.
        std::function<bool(const Incumbent&)> follow{};
    };

    /// An engine takes part unless the parameter of its name turns it off.
    Portfolio(Run& run, const Parameters& switches, int partCount);

    /// Ends sooner when the bound is reached, or when the engines have long gained nothing.
    Incumbent improve(const Task& task, Incumbent best);

private:
    struct Member {
        std::unique_ptr<Engine> engine;
        Schedule schedule;
        double turns = 0;  ///< taken so far, each counted as 1 / share
        double merit = 0;  ///< fades; raised by each saving
        bool idle = false; ///< saw nothing to do with the present solution
        int inVain = 0;    ///< turns since it last saved something

        void countTurn(bool saved);
    };

    void hire(const Task& task, const Incumbent& first);
    std::int64_t patienceFor(const Task& task) const;
    bool runRound(const Task& task, double share, Incumbent& best);
    bool expectsNothing() const;

    Run& run_;
    const Parameters& switches_;
    Random random_;
    Workers workers_;
    bool hopeless_ = false;
    std::vector<Member> members_;
};

} // namespace sheetwise
