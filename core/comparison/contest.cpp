#include "core/comparison/contest.h"

#include "core/comparison/recorded_run.h"
#include "core/model/job_faults.h"
#include "core/model/text.h"
#include "core/planning/registry.h"

#include <algorithm>
#include <future>
#include <thread>

namespace sheetwise {
namespace {

/// All trials together keep earlier plans with about this many parts, some 100 MB.
constexpr std::size_t replayedPartsInAll = 2'000'000;
/// So many entries can be watched side by side, even if that takes more threads than there are cores.
constexpr std::size_t mostWatchedEntries = 8;

bool hasEnded(const Trial& trial) {
    return trial.state != Trial::State::Waiting && trial.state != Trial::State::Running;
}

void recordSample(Trial& trial, Progress progress, const Figures& figures) {
    progress.plan.reset();
    auto& samples = trial.samples;
    if (samples.empty() || figures != samples.back().figures)
        trial.secondsToBest = progress.seconds;
    // A sample that changed nothing gives way unless it lies 1% after the one before, so that an hour takes about a
    // thousand.
    if (samples.size() > 1)
        if (const Trial::Sample& before = samples[samples.size() - 2];
            samples.back().figures == before.figures &&
            samples.back().progress.seconds < 1.01 * before.progress.seconds)
            samples.pop_back();
    samples.push_back({std::move(progress), figures});
}

void recordImprovement(Trial& trial, const Progress& progress, std::size_t mostPlans) {
    auto& plans = trial.improvements;
    if (!plans.empty() && plans.back().plan == progress.plan)
        return;
    // The closing snapshot repeats the best layout, with the run's final figures.
    if (!plans.empty() && plans.back().plan->sheets == progress.plan->sheets) {
        plans.back().plan = progress.plan;
        return;
    }
    if (plans.size() >= mostPlans) {
        for (std::size_t i = 1; i < plans.size() / 2; ++i)
            plans[i] = std::move(plans[2 * i]);
        plans.resize(plans.size() / 2);
    }
    plans.push_back(progress);
}

template <typename Wanted>
std::string settingsNamed(const Entry& entry, Wanted wanted, bool withKeys = true) {
    const char* separator = withKeys ? ", " : "/";
    std::string text;
    for (const auto& setting : entry.settings)
        if (std::count(entry.rescaled.begin(), entry.rescaled.end(), setting.first) == 0 && wanted(setting))
            text.append(text.empty() ? "" : separator)
                .append(withKeys ? setting.first + "=" : "")
                .append(setting.second);
    return text;
}

/// Only entries that nothing else tells apart get a number.
std::string numberedName(const Contest& contest, int entry) {
    const Entry& own = contest.entries[entry];
    const auto same = [&](const Entry& other) {
        return other.algorithm == own.algorithm && other.settings == own.settings;
    };
    const auto first = contest.entries.begin();
    if (std::count_if(first, contest.entries.end(), same) == 1)
        return own.algorithm;
    return own.algorithm + ' ' + std::to_string(std::count_if(first, first + entry + 1, same));
}

class Referee {
public:
    Referee(std::shared_ptr<const Job> job, const Contest& contest, TrialStore* store)
        : job_(std::move(job)), contest_(contest), store_(store), clocks_(contest.entries.size() * contest.seeds) {
        for (std::size_t i = 0; i < clocks_.size(); ++i) {
            const std::uint64_t seed = contest.firstSeed + i / contest.entries.size();
            const auto kept = store != nullptr ? store->recall(*job_, contest, entryOf(i), seed) : nullptr;
            trials_.push_back(std::make_shared<Trial>(kept ? *kept : Trial{seed}));
        }
        std::size_t parts = 1;
        for (const Part& part : job_->parts)
            parts += part.pieces();
        if (contest.keepsImprovements)
            mostPlans_ = std::max<std::size_t>(1, replayedPartsInAll / parts / trials_.size());
    }

    Comparison run(const RunControl* control, const std::function<void(const Comparison&)>& progress) {
        if (control != nullptr && control->stopped())
            return snapshot();
        const std::size_t threads = std::max<std::size_t>(std::min(contest_.entries.size(), mostWatchedEntries),
                                                          std::thread::hardware_concurrency());
        std::vector<std::future<void>> lanes;
        lanes.reserve(threads);
        while (lanes.size() < std::min(threads, trials_.size()))
            lanes.push_back(std::async(std::launch::async, [this] {
                for (std::size_t i = next_++; i < trials_.size(); i = next_++)
                    if (!hasEnded(*trials_[i]))
                        runTrial(i);
            }));
        int ticks = 0;
        for (std::future<void>& lane : lanes) {
            while (lane.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
                if (control != nullptr && control->stopped())
                    stop();
                else if (progress && ++ticks % 5 == 0)
                    progress(snapshot());
            }
            lane.get();
        }
        return snapshot();
    }

private:
    void stop() {
        next_ = trials_.size();
        for (ProcessorClock& clock : clocks_)
            clock.stop();
    }

    /// Trials are numbered seed by seed, so that a contest that is stopped has whole rounds to show.
    int entryOf(std::size_t index) const { return static_cast<int>(index % contest_.entries.size()); }

    void record(Trial& trial, const Progress& progress) {
        const bool known = !trial.improvements.empty() && trial.improvements.back().plan == progress.plan;
        const Figures figures = known ? trial.figures() : figuresOf(*job_, *progress.plan);
        const std::lock_guard lock(mutex_);
        trial.state = Trial::State::Running;
        recordSample(trial, progress, figures);
        recordImprovement(trial, progress, mostPlans_);
    }

    void runTrial(std::size_t index) {
        Trial& trial = *trials_[index];
        ProcessorClock& clock = clocks_[index];
        const Entry& entry = contest_.entries[entryOf(index)];
        Job job = *job_;
        job.solver = {entry.algorithm, entry.settings, contest_.budget.seconds, trial.seed};
        SolveOptions options{1, contest_.budget.evaluations};
        options.pastBound = contest_.breaksTies;
        try {
            const Plan plan = solveOnRecord(job, options, clock, [&](const Progress& now) { record(trial, now); });
            // Such a run returns auto's first plan, which must not be credited to another algorithm.
            if (plan.summary.evaluations == 0 && !plan.sheets.empty() && !clock.stopped() &&
                algorithmNamed(entry.algorithm).family != Algorithm::Family::Default)
                throw InputError(translate("Core", "The budget ran out before it had placed the parts once."));
            const std::lock_guard lock(mutex_);
            trial.state = clock.stopped() ? Trial::State::Stopped : Trial::State::Finished;
        } catch (const std::exception& error) {
            const std::lock_guard lock(mutex_);
            trial = {.seed = trial.seed, .state = Trial::State::Refused, .refusal = error.what()};
        }
        if (store_ != nullptr && trial.state != Trial::State::Stopped)
            store_->keep(*job_, contest_, entryOf(index), trial);
    }

    Comparison snapshot() {
        Comparison comparison{job_, contest_};
        comparison.trials.resize(contest_.entries.size());
        const std::lock_guard lock(mutex_);
        for (std::size_t i = 0; i < trials_.size(); ++i)
            comparison.trials[entryOf(i)].push_back(hasEnded(*trials_[i]) ? trials_[i]
                                                                          : std::make_shared<Trial>(*trials_[i]));
        return comparison;
    }

    std::shared_ptr<const Job> job_;
    const Contest& contest_;
    TrialStore* store_;
    std::vector<ProcessorClock> clocks_;
    std::vector<std::shared_ptr<Trial>> trials_;
    std::size_t mostPlans_ = 1;
    std::atomic<std::size_t> next_ = 0;
    std::mutex mutex_;
};

} // namespace

std::string shortName(const Contest& contest, int entry) {
    const Entry& own = contest.entries[entry];
    const auto differs = [&](const Settings::value_type& setting) {
        return std::any_of(contest.entries.begin(), contest.entries.end(), [&](const Entry& other) {
            const auto its = other.settings.find(setting.first);
            return other.algorithm == own.algorithm && (its == other.settings.end() || its->second != setting.second);
        });
    };
    // In a grid of two parameters, the keys would leave no room for the values in a legend.
    const auto hasSameKeys = [&](const Entry& other) {
        return other.algorithm == own.algorithm &&
               std::ranges::equal(other.settings, own.settings, {}, &Settings::value_type::first,
                                  &Settings::value_type::first);
    };
    const bool grid = std::ranges::all_of(contest.entries, hasSameKeys) &&
                      std::ranges::count_if(own.settings, differs) > 1 + std::ssize(own.rescaled);
    const std::string settings = settingsNamed(own, differs, !grid);
    return numberedName(contest, entry) + (settings.empty() ? "" : ' ' + settings);
}

std::string fullName(const Contest& contest, int entry) {
    const Entry& own = contest.entries[entry];
    const std::string settings =
        own.untimed() ? translate("Core", "untimed") : settingsNamed(own, [](const auto&) { return true; });
    return numberedName(contest, entry) + (settings.empty() ? "" : " (" + settings + ')');
}

double Comparison::shareDone() const {
    const Budget& budget = contest.budget;
    double done = 0;
    for (const auto& ofEntry : trials)
        for (const auto& trial : ofEntry) {
            if (hasEnded(*trial)) {
                ++done;
            } else if (!trial->samples.empty() && (budget.seconds || budget.evaluations)) {
                const Progress& latest = trial->samples.back().progress;
                done += std::min(1.0, budget.seconds ? latest.seconds / *budget.seconds
                                                     : static_cast<double>(latest.evaluations) /
                                                           static_cast<double>(budget.evaluations.value_or(1)));
            }
        }
    return done / static_cast<double>(trials.size() * contest.seeds);
}

Comparison compare(std::shared_ptr<const Job> job, const Contest& contest, const RunControl* control,
                   const std::function<void(const Comparison&)>& progress, TrialStore* store) {
    if (contest.entries.empty() || contest.seeds < 1)
        throw InputError(translate("Core", "A comparison needs an algorithm and a seed."));
    if (const std::vector<JobFault> faults = findFaults(*job); !faults.empty())
        throw InputError(describe(faults.front()));
    return Referee(std::move(job), contest, store).run(control, progress);
}

} // namespace sheetwise
