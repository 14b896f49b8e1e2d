#pragma once

#include "core/optimizer/crew.h"
#include "core/search/workers.h"

namespace sheetwise {

/// Gives the engines that suit a problem turns on the threads, in short rounds. Between rounds their results are
/// merged in a fixed order, so a run that is limited by evaluations repeats exactly.
class Portfolio {
public:
    Portfolio(const Problem& problem, Run& run);

    /// Where saw time counts, it goes on from the run's best solution, which must place all parts of the problem.
    void solve();

private:
    struct Member : CrewMember {
        double turns = 0;  ///< taken so far, each counted as 1 / share
        double merit = 0;  ///< fades; raised by each saving
        bool idle = false; ///< saw nothing to do with the present solution
        int inVain = 0;    ///< turns since it last saved something

        void countTurn(bool saved);
    };

    void saveStock();
    void saveSawTime();
    bool offer(Solution solution, Phase phase);
    void runPhase(Phase phase, double untilSpent, std::int64_t stallLimit);
    bool runRound(Phase phase);
    void takeBest();
    bool expectsNothing() const;

    const Problem& problem_;
    Run& run_;
    Random random_;
    Workers workers_;
    Incumbent best_;
    bool hopeless_ = false;
    PatternPool pool_;
    bool pooling_ = false; ///< an engine draws on it
    std::vector<Member> members_;
};

} // namespace sheetwise
