#include "core/comparison/experiment.h"

#include "core/genetic/algorithms.h"
#include "core/model/text.h"
#include "core/planning/registry.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace sheetwise {
namespace {

void checkSweptValues(Algorithm algorithm, const SweepAxis& axis) {
    // Values that don't go together only leave a gap in the results.
    algorithm.checkParameters = {};
    std::set<double> seen;
    for (const std::string& value : axis.values)
        seen.insert(resolve(algorithm, {{axis.parameter, value}}).real(axis.parameter));
    if (seen.size() < 2 || seen.size() < axis.values.size())
        throw InputError(
            fillIn(translate("Core", "A sweep of %1 needs two values or more, all different."), {axis.parameter}));
}

/// Throws the reason if the others leave no two settings to compare.
void checkSettingsLeft(const std::vector<Entry>& entries) {
    const Algorithm algorithm = algorithmNamed(entries[0].algorithm);
    std::size_t left = entries.size();
    for (const Entry& entry : entries) {
        try {
            resolve(algorithm, entry.settings);
        } catch (const InputError&) {
            if (--left < 2)
                throw;
        }
    }
}

std::vector<Entry> sweptEntries(const std::vector<Entry>& before, const SweepAxis& axis) {
    std::vector<Entry> entries;
    for (const std::string& value : axis.values)
        for (const Entry& entry : before)
            entries.emplace_back(entry).settings[axis.parameter] = value;
    return entries;
}

/// Makes the shares beside a swept one fill what the swept ones leave, in their old proportions.
void rescaleShares(Entry& entry, const std::string& parameter, const std::vector<SweepAxis>& sweep) {
    Algorithm algorithm = algorithmNamed(entry.algorithm);
    algorithm.checkParameters = {};
    const Parameters values = resolve(algorithm, entry.settings);
    std::vector<std::string> others = sharesBeside(entry.algorithm, parameter);
    double room = 1 - values.real(parameter);
    for (const SweepAxis& axis : sweep)
        if (std::erase(others, axis.parameter) > 0)
            room -= values.real(axis.parameter);
    double sum = 0;
    for (const std::string& other : others)
        sum += values.real(other);
    // Rounded as running totals, so that they add up.
    constexpr double grain = 1e-4;
    double share = 0;
    double given = 0;
    room = std::max(0.0, room);
    for (const std::string& other : others) {
        share += sum > 0 ? values.real(other) / sum : 1 / static_cast<double>(others.size());
        const double total = other == others.back() ? room : std::min(room, grain * std::round(room * share / grain));
        entry.settings[other] = Parameter().text(std::round((total - given) * 1e9) / 1e9);
        given = total;
        entry.rescaled.push_back(other);
    }
}

bool wasBegun(const Comparison& comparison) {
    return std::any_of(comparison.trials.begin(), comparison.trials.end(),
                       [](const auto& trials) { return trials.front()->state != Trial::State::Waiting; });
}

} // namespace

Contest sweptContest(const Experiment& experiment) {
    Contest contest = experiment.contest;
    const std::vector<SweepAxis>& sweep = experiment.sweep;
    if (sweep.empty())
        return contest;
    if (contest.entries.size() != 1 || contest.entries[0].untimed() || sweep.size() > 2 ||
        (sweep.size() == 2 && sweep[0].parameter == sweep[1].parameter))
        throw InputError(translate("Core", "A sweep takes one algorithm, and one or two of its parameters."));
    for (const SweepAxis& axis : sweep) {
        if (contest.entries.size() * axis.values.size() > Experiment::mostSweptSettings)
            throw InputError(fillIn(translate("Core", "A sweep has at most %1 settings."),
                                    {std::to_string(Experiment::mostSweptSettings)}));
        checkSweptValues(algorithmNamed(contest.entries[0].algorithm), axis);
        contest.entries = sweptEntries(contest.entries, axis);
    }
    for (Entry& entry : contest.entries)
        for (const SweepAxis& axis : sweep)
            rescaleShares(entry, axis.parameter, sweep);
    checkSettingsLeft(contest.entries);
    return contest;
}

std::vector<std::string> sweepWarnings(const Experiment& experiment) {
    const Budget& budget = experiment.contest.budget;
    std::vector<std::string> warnings;
    for (const SweepAxis& axis : experiment.sweep) {
        std::vector<Entry> entries = experiment.contest.entries;
        for (const SweepAxis& each : experiment.sweep)
            entries = sweptEntries(entries, each);
        Algorithm algorithm = algorithmNamed(entries[0].algorithm);
        algorithm.checkParameters = {};
        const auto neverBreeds = [&](const Entry& entry) {
            const Parameters values = resolve(algorithm, entry.settings);
            return budget.evaluations && values.values.contains("population") &&
                   *budget.evaluations <= values.integer("population");
        };
        if ((budget.seconds || budget.evaluations) && isStopRule(algorithm.name, axis.parameter))
            warnings.push_back(fillIn(translate("Core", "%1 can't matter here: it only says when to stop, and the "
                                                        "budget decides that. Run each by its paper's stop rule."),
                                      {axis.parameter}));
        else if (axis.parameter != "placement" && std::all_of(entries.begin(), entries.end(), neverBreeds))
            warnings.push_back(fillIn(translate("Core", "%1 can't matter here: the budget ends within the first "
                                                        "population. Give each run more evaluations."),
                                      {axis.parameter}));
    }
    return warnings;
}

std::string groupOf(const Job& job, const std::vector<JobSeries>& series) {
    for (const JobSeries& candidate : series)
        if (resembles(job, candidate))
            return groupOf(candidate);
    const std::size_t beforeNumber = job.name.find_last_not_of("0123456789");
    return beforeNumber == std::string::npos ? ""
                                             : job.name.substr(0, job.name.find_last_not_of("-_. ", beforeNumber) + 1);
}

bool Results::complete() const {
    return std::ssize(jobs) == jobsInAll && std::all_of(jobs.begin(), jobs.end(), [this](const JobResult& job) {
               return job.standings.seeds == contest.seeds;
           });
}

Results runExperiment(const Experiment& experiment, const std::vector<ExperimentJob>& jobs,
                      const ExperimentHooks& hooks) {
    Results results{experiment, sweptContest(experiment), static_cast<int>(jobs.size())};
    // Over many jobs only the stock counts, as in the papers, and a run may end as soon as that is settled.
    results.contest.breaksTies = !results.overJobs();
    results.contest.keepsImprovements = results.contest.keepsImprovements && !results.overJobs();
    for (int i = 0; i < results.jobsInAll; ++i) {
        const auto progress = [&](const Comparison& running) {
            if (hooks.progress)
                hooks.progress(running, (i + running.shareDone()) / results.jobsInAll);
        };
        Comparison comparison = compare(jobs[i].job, results.contest, hooks.control, progress, hooks.store);
        if (!wasBegun(comparison))
            continue;
        if (hooks.control == nullptr || !hooks.control->stopped())
            progress(comparison);
        Standings standings = standingsOf(comparison);
        if (!results.overJobs())
            standings.pairs = pairsOf(standings);
        results.jobs.push_back({jobs[i].group, std::move(comparison), std::move(standings)});
        if (hooks.jobDone)
            hooks.jobDone(results.jobs.back());
    }
    results.overall = overallOf(results.jobs, experiment.scale);
    return results;
}

} // namespace sheetwise
