#pragma once

#include "core/comparison/measure.h"
#include "core/planning/solve.h"

namespace sheetwise {

struct Entry {
    std::string algorithm; ///< for outside plans, just a name
    Settings settings{};
    std::vector<std::string> rescaled{}; ///< settings that only follow from others, and are no part of its name
    std::string planFolder{};            ///< of plans that another program made, which a TrialStore must supply

    bool untimed() const { return !planFolder.empty(); }

    bool operator==(const Entry&) const = default;
};

struct Contest {
    static constexpr int mostEntries = 32;
    static constexpr int mostSeeds = 200;
    static constexpr std::int64_t mostEvaluations = 1'000'000'000'000'000;

    std::vector<Entry> entries{};
    Budget budget{}; ///< for each trial; seconds are processor time; empty: each algorithm's own stop rule
    int seeds = 1;
    std::uint64_t firstSeed = 1;
    bool keepsImprovements = true; ///< false keeps each trial's last plan only
    /// The objective's later terms decide between equal stock. So that it is a fair test, no search then ends at the
    /// lower bound.
    bool breaksTies = true;
};

/// "vfga"; where the contest has the algorithm more than once, with the settings that differ: "vfga population=50",
/// or in a sweep of two parameters "vfga 50/3".
std::string shortName(const Contest& contest, int entry);
/// "vfga (population=50, stall=3)"
std::string fullName(const Contest& contest, int entry);

/// One entry's run with one seed.
struct Trial {
    enum class State { Waiting, Running, Finished, Stopped, Refused };
    struct Sample {
        Progress progress; ///< without its plan
        Figures figures{};
    };

    std::uint64_t seed = 1;
    State state = State::Waiting;
    std::vector<Sample> samples{};        ///< each change of the figures, some in between, and the latest
    std::vector<Progress> improvements{}; ///< thinned out on large jobs; the last has the best plan
    double secondsToBest = 0;
    std::string refusal{};
    bool coarse = false;  ///< kept by a release that took a sample only some 30 times a second
    bool untimed = false; ///< another program's plan

    /// These two need a plan.
    const Figures& figures() const { return samples.back().figures; }
    const Plan& plan() const { return *improvements.back().plan; }
};

/// Keeps finished trials, so that a contest can go on where it was stopped. Any thread may call it.
class TrialStore {
public:
    virtual ~TrialStore() = default;

    /// Null if the trial has still to be run.
    virtual std::shared_ptr<const Trial> recall(const Job& job, const Contest& contest, int entry,
                                                std::uint64_t seed) = 0;
    virtual void keep(const Job& job, const Contest& contest, int entry, const Trial& trial) = 0;
};

/// An immutable snapshot of a contest on one job.
struct Comparison {
    std::shared_ptr<const Job> job{};
    Contest contest{};
    std::vector<std::vector<std::shared_ptr<const Trial>>> trials{}; ///< by entry, then by seed

    /// 0 to 1.
    double shareDone() const;
};

/// Runs every entry with every seed, each trial on a thread of its own and timed by that thread's processor time.
/// Up to eight entries run at once, however few the cores. `progress` is called on the calling thread, about ten times
/// a second. Throws InputError for a faulty job. An algorithm that refuses the job gets Refused trials.
Comparison compare(std::shared_ptr<const Job> job, const Contest& contest, const RunControl* control = nullptr,
                   const std::function<void(const Comparison&)>& progress = {}, TrialStore* store = nullptr);

} // namespace sheetwise
