#include "core/comparison/standings.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

/// Lower is better. Floats, so that sums that differ only by rounding tie.
using TrialMerit = std::tuple<double, float, float>;

TrialMerit meritOf(const Job& job, const Progress& result) {
    const Summary& summary = result.plan->summary;
    double missing = 0;
    for (const Unplaced& unplaced : result.plan->unplaced)
        missing += unplaced.quantity * squareMetres(job.parts[unplaced.part].length, job.parts[unplaced.part].width);
    const double spent = summary.boundMeasure == Summary::Measure::Cost ? summary.cost
                         : result.gauge.kind == Gauge::Kind::Sheets     ? summary.sheets
                                                                        : 0;
    return {missing, static_cast<float>(spent), static_cast<float>(result.gauge.best)};
}

void pickCountedTrials(const Comparison& comparison, Standings& standings) {
    standings.seeds = comparison.contest.seeds;
    for (const auto& trials : comparison.trials) {
        EntryResult& entry = standings.entries.emplace_back();
        for (const auto& trial : trials)
            if (trial->state == Trial::State::Refused)
                entry.refusal = trial->refusal;
        const auto open = std::find_if(trials.begin(), trials.end(),
                                       [](const auto& trial) { return trial->state != Trial::State::Finished; });
        if (entry.refusal.empty())
            standings.seeds = std::min(standings.seeds, static_cast<int>(open - trials.begin()));
    }
    for (std::size_t i = 0; i < standings.entries.size(); ++i) {
        const auto& trials = comparison.trials[i];
        if (standings.entries[i].refusal.empty() && !trials.front()->improvements.empty())
            standings.entries[i].trials.assign(trials.begin(), trials.begin() + std::max(1, standings.seeds));
    }
}

void measureEntry(EntryResult& entry, Standings& standings) {
    std::vector<double> figures;
    double seconds = 0;
    double evaluations = 0;
    for (const auto& trial : entry.trials) {
        const Progress& end = trial->samples.back().progress;
        figures.push_back(trial->samples.back().figure);
        seconds += end.seconds;
        evaluations += static_cast<double>(end.evaluations);
        entry.secondsToBest += trial->secondsToBest / static_cast<double>(entry.trials.size());
        standings.noteMeasureOf(*trial);
    }
    entry.figures = distributionOf(figures);
    entry.evaluationsPerSecond = seconds > 0 ? evaluations / seconds : 0;
}

/// `scores` is by entry, lower is better, and absent for those who didn't run. `test` gives p for a pair.
Verdict verdictOf(const std::vector<std::optional<double>>& scores, bool enoughRuns,
                  const std::function<double(int, int)>& test) {
    std::vector<int> order;
    for (std::size_t i = 0; i < scores.size(); ++i)
        if (scores[i])
            order.push_back(static_cast<int>(i));
    if (order.size() < 2)
        return {};
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return scores[a] < scores[b]; });
    Verdict verdict{Verdict::Kind::Tie, order[0], order[1]};
    if (scores[order[0]] == scores[order[1]])
        return verdict;
    // The lead must hold against every other entry, so the largest p decides and needs no correction.
    verdict.p = -1;
    for (auto other = order.begin() + 1; other != order.end(); ++other)
        if (const double p = test(verdict.leader, *other); p > verdict.p) {
            verdict.p = p;
            verdict.rival = *other;
        }
    verdict.kind = !enoughRuns                  ? Verdict::Kind::TooFewRuns
                   : verdict.p < Verdict::level ? Verdict::Kind::Significant
                                                : Verdict::Kind::NotSignificant;
    return verdict;
}

} // namespace

void Standings::noteMeasureOf(const Trial& trial) {
    const Gauge& gauge = trial.samples.back().progress.gauge;
    const Summary& summary = trial.improvements.back().plan->summary;
    kind = gauge.kind;
    byCost = summary.boundMeasure == Summary::Measure::Cost;
    bound = std::max(bound, byCost ? summary.lowerBound : gauge.bound);
}

Standings standingsOf(const Comparison& comparison) {
    Standings standings;
    pickCountedTrials(comparison, standings);
    std::vector<TrialMerit> merits;
    for (EntryResult& entry : standings.entries) {
        if (!entry.trials.empty())
            measureEntry(entry, standings);
        for (const auto& trial : entry.trials)
            merits.push_back(meritOf(*comparison.job, trial->improvements.back()));
    }

    const std::vector<double> allRanks = ranksOf(merits);
    std::vector<std::vector<double>> ranks;
    std::vector<std::optional<double>> rankSums;
    auto next = allRanks.begin();
    for (EntryResult& entry : standings.entries) {
        const auto& own = ranks.emplace_back(next, next + std::ssize(entry.trials));
        next += std::ssize(own);
        rankSums.push_back(own.empty() ? std::nullopt : std::optional(std::accumulate(own.begin(), own.end(), 0.0)));
        entry.bestTrial = static_cast<int>(std::min_element(own.begin(), own.end()) - own.begin());
        // Plans that leave parts out can cost less than the bound, which then says nothing about them.
        if (standings.bound > 0 && entry.figures.least >= standings.bound * (1 - 1e-9))
            entry.gap = std::max(0.0, entry.figures.mean / standings.bound - 1);
    }
    for (std::size_t i = 0; i < rankSums.size(); ++i)
        standings.entries[i].place =
            1 + static_cast<int>(std::count_if(rankSums.begin(), rankSums.end(),
                                               [&](auto sum) { return sum && sum < rankSums[i]; }));
    // With three seeds each, even a clean sweep happens by chance one time in ten.
    standings.verdict =
        verdictOf(rankSums, standings.seeds >= 4, [&](int a, int b) { return rankSumTest(ranks[a], ranks[b]); });
    return standings;
}

Overall overallOf(const std::vector<Standings>& jobs) {
    Overall overall;
    const std::size_t entries = jobs.empty() ? 0 : jobs.front().entries.size();
    std::vector<std::size_t> runners;
    for (std::size_t i = 0; i < entries; ++i)
        if (std::any_of(jobs.begin(), jobs.end(), [i](const Standings& job) { return !job.entries[i].trials.empty(); }))
            runners.push_back(i);
    std::vector<const Standings*> counted;
    for (const Standings& job : jobs)
        if (job.seeds > 0 &&
            std::none_of(runners.begin(), runners.end(), [&](std::size_t i) { return job.entries[i].trials.empty(); }))
            counted.push_back(&job);
    overall.jobs = static_cast<int>(counted.size());
    overall.entries.resize(entries);
    if (counted.empty())
        return overall;

    std::vector<std::optional<double>> meanPlaces(entries);
    for (const std::size_t i : runners) {
        Overall::Result result{.meanGap = 0};
        for (const Standings* job : counted) {
            const EntryResult& entry = job->entries[i];
            result.wins += entry.place == 1 ? 1 : 0;
            result.meanPlace += entry.place;
            result.meanGap =
                result.meanGap && entry.gap ? std::optional(*result.meanGap + *entry.gap / overall.jobs) : std::nullopt;
        }
        meanPlaces[i] = result.meanPlace /= overall.jobs;
        overall.entries[i] = result;
    }
    const auto beats = [&](int a, int b) {
        return static_cast<int>(std::count_if(counted.begin(), counted.end(), [&](const Standings* job) {
            return job->entries[a].place < job->entries[b].place;
        }));
    };
    // Five wins in five jobs happen by chance one time in sixteen.
    overall.verdict = verdictOf(meanPlaces, overall.jobs >= 6, [&](int a, int b) {
        return beats(a, b) > beats(b, a) ? signTest(beats(a, b), beats(b, a)) : 1;
    });
    return overall;
}

std::vector<std::pair<double, double>> meanCurve(const std::vector<std::shared_ptr<const Trial>>& trials,
                                                 CurveAxis axis) {
    const auto at = [axis](const Trial::Sample& sample) {
        return axis == CurveAxis::Seconds ? sample.progress.seconds : static_cast<double>(sample.progress.evaluations);
    };
    std::vector<std::pair<double, double>> changes;
    double start = 0;
    double end = 0;
    double sum = 0;
    for (const auto& trial : trials) {
        const auto& samples = trial->samples;
        if (samples.empty())
            return {};
        start = std::max(start, at(samples.front()));
        end = std::max(end, at(samples.back()));
        sum += samples.front().figure;
        for (std::size_t i = 1; i < samples.size(); ++i)
            if (samples[i].figure != samples[i - 1].figure)
                changes.emplace_back(at(samples[i]), samples[i].figure - samples[i - 1].figure);
    }
    if (trials.empty())
        return {};
    std::sort(changes.begin(), changes.end());

    const auto count = static_cast<double>(trials.size());
    std::vector<std::pair<double, double>> curve{{start, sum / count}};
    for (const auto& [x, change] : changes) {
        if (x > start) {
            curve.emplace_back(x, sum / count);
            curve.emplace_back(x, 0);
        }
        sum += change;
        curve.back().second = sum / count;
    }
    curve.emplace_back(end, sum / count);
    return curve;
}

} // namespace sheetwise
