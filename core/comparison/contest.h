#pragma once

#include "core/planning/solve.h"

namespace sheetwise {

struct Entry {
    std::string algorithm;
    Settings settings{};
};

struct Contest {
    static constexpr int mostEntries = 32;
    static constexpr int mostSeeds = 200;

    std::vector<Entry> entries{};
    Budget budget{}; ///< for each trial; seconds are processor time
    int seeds = 1;
    std::uint64_t firstSeed = 1;
    bool keepsImprovements = true; ///< false keeps each trial's last plan only
};

/// "vfga", or "vfga 2" where the contest has the algorithm more than once.
std::string shortName(const Contest& contest, int entry);
/// "vfga 2 (population=50)"
std::string fullName(const Contest& contest, int entry);

/// What a comparison reports: the cost where priced stock differs, and otherwise the gauge. Lower is better.
double figureOf(const Progress& progress);

/// One entry's run with one seed.
struct Trial {
    enum class State { Waiting, Running, Finished, Stopped, Refused };
    struct Sample {
        Progress progress; ///< without its plan
        double figure = 0;
    };

    std::uint64_t seed = 1;
    State state = State::Waiting;
    std::vector<Sample> samples{};        ///< ever further apart, up to the latest
    std::vector<Progress> improvements{}; ///< thinned out on large jobs; the last has the best plan
    double secondsToBest = 0;
    std::string refusal{};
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
/// All entries run at once. `progress` is called on the calling thread, about ten times a second.
/// Throws InputError for a faulty job. An algorithm that refuses the job gets Refused trials.
Comparison compare(std::shared_ptr<const Job> job, const Contest& contest, const RunControl* control = nullptr,
                   const std::function<void(const Comparison&)>& progress = {});

} // namespace sheetwise
