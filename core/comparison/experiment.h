#pragma once

#include "core/comparison/generator.h"
#include "core/comparison/overall.h"
#include "core/comparison/posing.h"

namespace sheetwise {

struct SweepAxis {
    std::string parameter{};
    std::vector<std::string> values{};

    bool operator==(const SweepAxis&) const = default;
};

/// A comparison from start to end: what runs on which jobs, and how it is reported.
struct Experiment {
    static constexpr std::size_t mostSweptSettings = 64;
    /// Rows of `published` that are no class: the mean over all jobs, and the same of each job's best run.
    static constexpr std::string_view allRow = "all";
    static constexpr std::string_view bestRow = "best";

    std::string name{};
    std::string note{};
    Contest contest{};
    std::vector<SweepAxis> sweep{}; ///< one or two parameters of the contest's only entry
    /// The jobs are `job` if there is one; else those in `files` if there are any, in the classes of the series that
    /// they resemble; else the series'.
    std::shared_ptr<const Job> job{};
    std::vector<std::string> files{}; ///< or folders
    std::vector<JobSeries> series{};
    Posing posing{};
    std::optional<Scale> scale{};
    std::map<std::string, std::map<std::string, double>> published{}; ///< on the scale, by class and algorithm
};

/// The experiment's contest, with an entry for each swept setting: the first parameter's values change fastest.
/// Where shares must add up to 1, those that are not swept are rescaled. Throws InputError for a sweep that can't be
/// run.
Contest sweptContest(const Experiment& experiment);

/// Why the budget keeps a swept parameter from mattering, for each that it does. The sweep must be sound.
std::vector<std::string> sweepWarnings(const Experiment& experiment);

struct ExperimentJob {
    std::shared_ptr<const Job> job{};
    std::string group{};
    std::string file{}; ///< its name without the ending, if the job came from one
};

/// The class of a job that was not generated: that of a series that it resembles, or its name less a closing number.
std::string groupOf(const Job& job, const std::vector<JobSeries>& series);

struct Results {
    Experiment experiment{};
    Contest contest{};
    int jobsInAll = 0;
    std::vector<JobResult> jobs{}; ///< those that were begun
    Overall overall{};

    bool overJobs() const { return jobsInAll > 1; }
    bool complete() const;
    /// The entries that have a result, best first.
    const std::vector<int>& order() const {
        return overJobs() || jobs.empty() ? overall.order : jobs[0].standings.order;
    }
};

struct ExperimentHooks {
    const RunControl* control = nullptr;
    TrialStore* store = nullptr;
    /// With the share of all the work that is done, 0 to 1.
    std::function<void(const Comparison&, double)> progress{};
    std::function<void(const JobResult&)> jobDone{};
};

/// Runs the jobs in turn. After a stop, the results hold all that the store has. Throws as compare() does.
Results runExperiment(const Experiment& experiment, const std::vector<ExperimentJob>& jobs,
                      const ExperimentHooks& hooks = {});

} // namespace sheetwise
