#include "core/comparison/overall.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

/// Five wins in five jobs happen by chance one time in sixteen.
constexpr std::size_t fewestTestedJobs = 6;

/// How far a figure falls short of a better one, in percent.
double shortfallOf(double figure, double better) {
    if (withoutNoise(figure) == withoutNoise(better))
        return 0;
    return better > 0 ? 100 * std::abs(figure / better - 1) : 100;
}

Overall::Row overallRowOf(const JobResult& job, Scale scale) {
    const Standings& standings = job.standings;
    const Measure measure = standings.measure();
    const double bestMean = standings.entries[standings.order.front()].distribution(measure).mean;
    double bestRun = bestMean;
    for (const int entry : standings.order) {
        const double figure = standings.entries[entry].best().figures()[measure];
        bestRun = higherIsBetter(measure) ? std::max(bestRun, figure) : std::min(bestRun, figure);
    }
    const int classic =
        scale == Scale::Ratio && measure == Measure::Sheets ? classicSheetBound(*job.comparison.job).value_or(0) : 0;
    const auto onScale = [&](double figure) {
        const double gap = shortfallOf(figure, standings.bound.value_or(bestRun));
        return scale == Scale::Utilization ? figure
               : scale == Scale::Gap       ? gap
               : classic > 0               ? figure / classic
                                           : 1 + gap / 100;
    };

    const Measure scaled = scale == Scale::Utilization ? Measure::FillingRate : measure;
    const std::vector<double> blank(standings.entries.size());
    Overall::Row row{0, blank, blank, blank};
    for (const int entry : standings.order) {
        const EntryResult& result = standings.entries[entry];
        row.means[entry] = onScale(result.distribution(scaled).mean);
        row.bests[entry] = onScale(result.best().figures()[scaled]);
        row.shortfall[entry] = shortfallOf(result.distribution(measure).mean, bestMean);
    }
    return row;
}

/// Lower is better, and so coarse that equal differences stay equal whatever was rounded on the way.
double coarseLoss(double value, Scale scale) {
    constexpr double grain = 0x1p-30;
    return grain * std::round((scale == Scale::Utilization ? -value : value) / grain);
}

void rankOverJobs(Overall& overall) {
    const auto jobs = static_cast<double>(overall.rows.size());
    std::vector<std::vector<double>> allRanks;
    for (const Overall::Row& row : overall.rows) {
        std::vector<double> losses;
        losses.reserve(overall.order.size());
        for (const int entry : overall.order)
            losses.push_back(coarseLoss(row.means[entry], overall.scale));
        const std::vector<double>& ranks = allRanks.emplace_back(ranksOf(losses));
        for (std::size_t i = 0; i < ranks.size(); ++i) {
            Overall::Result& result = overall.entries[overall.order[i]];
            result.meanRank += ranks[i];
            result.wins += ranks[i] == *std::min_element(ranks.begin(), ranks.end()) ? 1 : 0;
            result.mean += row.means[overall.order[i]] / jobs;
        }
    }
    for (Overall::Result& result : overall.entries)
        result.meanRank /= jobs;
    overall.friedman = friedmanTest(allRanks);
    std::stable_sort(overall.order.begin(), overall.order.end(),
                     [&](int a, int b) { return overall.entries[a].meanRank < overall.entries[b].meanRank; });
}

Overall::Pair pairOver(const Overall& overall, int first, int second) {
    Overall::Pair pair{first, second};
    std::vector<double> differences;
    for (const Overall::Row& row : overall.rows) {
        differences.push_back(coarseLoss(row.means[first] - row.means[second], overall.scale));
        pair.wins += differences.back() < 0 ? 1 : 0;
        pair.losses += differences.back() > 0 ? 1 : 0;
    }
    pair.test = signedRankTest(differences);
    pair.lead = meanOf(differences);
    pair.lead.value = 0 - pair.lead.value;
    return pair;
}

void testPairs(Overall& overall) {
    for (auto first = overall.order.begin(); first != overall.order.end(); ++first)
        for (auto second = first + 1; second != overall.order.end(); ++second)
            overall.pairs.push_back(pairOver(overall, *first, *second));
    correctForAllPairs(overall.pairs);
    for (Overall::Pair& pair : overall.pairs) {
        Verdict verdict;
        verdict.weigh(pair.second, pair.test, pair.lead.value);
        if (pair.wins + pair.losses > 0)
            pair.answer = overall.rows.size() < fewestTestedJobs ? Verdict::Kind::TooFewRuns : verdict.kind;
    }
}

Verdict verdictOver(const Overall& overall) {
    Verdict verdict{.leader = overall.order[0], .rival = overall.order[1]};
    if (overall.entries[verdict.leader].meanRank == overall.entries[verdict.rival].meanRank) {
        verdict.kind = Verdict::Kind::Tie;
        for (const int entry : overall.order)
            if (overall.entries[entry].meanRank == overall.entries[verdict.leader].meanRank)
                verdict.tied.push_back(entry);
        return verdict;
    }
    for (const Overall::Pair& pair : overall.pairs) {
        if (pair.first != verdict.leader)
            break;
        verdict.weigh(pair.second, pair.test, pair.lead.value);
        if (verdict.rival == pair.second)
            verdict.lead = pair.lead;
    }
    if (overall.rows.size() < fewestTestedJobs)
        verdict.kind = Verdict::Kind::TooFewRuns;
    return verdict;
}

} // namespace

std::vector<std::pair<int, int>> Overall::likeGroups() const {
    // For each entry, the nearest one behind it that differs from it.
    const int count = static_cast<int>(order.size());
    std::vector<int> differing(count, count);
    auto pair = pairs.begin();
    for (int first = 0; first < count; ++first)
        for (int second = first + 1; second < count; ++second, ++pair)
            if (pair->test.p < Verdict::level)
                differing[first] = std::min(differing[first], second);
    std::vector<std::pair<int, int>> groups;
    for (int first = 0; first < count; ++first) {
        const int last = *std::min_element(differing.begin() + first, differing.end()) - 1;
        if (last > first && (groups.empty() || last > groups.back().second))
            groups.emplace_back(first, last);
    }
    return groups;
}

Overall overallOf(const std::vector<JobResult>& jobs, std::optional<Scale> scale) {
    const bool fillOneSheet = std::all_of(jobs.begin(), jobs.end(), [](const JobResult& job) {
        return job.standings.order.empty() || job.standings.measure() == Measure::FillingRate;
    });
    Overall overall{scale.value_or(fillOneSheet ? Scale::Utilization : Scale::Gap)};
    overall.entries.resize(jobs.empty() ? 0 : jobs.front().standings.entries.size());
    for (int entry = 0; entry < std::ssize(overall.entries); ++entry)
        if (std::any_of(jobs.begin(), jobs.end(),
                        [entry](const JobResult& job) { return !job.standings.entries[entry].trials.empty(); }))
            overall.order.push_back(entry);
    for (int job = 0; job < std::ssize(jobs) && !overall.order.empty(); ++job)
        if (jobs[job].standings.seeds > 0 && jobs[job].standings.order.size() == overall.order.size())
            overall.rows.emplace_back(overallRowOf(jobs[job], overall.scale)).job = job;
    if (overall.rows.empty()) {
        overall.order.clear();
        return overall;
    }
    rankOverJobs(overall);
    if (overall.order.size() > 1) {
        testPairs(overall);
        overall.criticalDifference =
            criticalDifference(static_cast<int>(overall.order.size()), static_cast<int>(overall.rows.size()));
        overall.verdict = verdictOver(overall);
    }
    return overall;
}

} // namespace sheetwise
