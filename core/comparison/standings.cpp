#include "core/comparison/standings.h"

#include <algorithm>
#include <iterator>

namespace sheetwise {
namespace {

/// With three seeds each, even a clean sweep happens by chance one time in ten.
constexpr int fewestTestedSeeds = 4;

std::vector<double> lossesOf(const EntryResult& entry, Measure measure) {
    std::vector<double> losses = entry.figures(measure);
    for (double& loss : losses)
        loss = lossOf(measure, loss);
    return losses;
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

/// Besides the stock, only those in which some runs differ.
std::vector<Measure> measuresFor(const Comparison& comparison, const Standings& standings) {
    const Trial& first = *standings.entries[standings.order.front()].trials.front();
    const Summary& summary = first.plan().summary;
    std::vector<Measure> measures =
        measuresOf(*comparison.job, summary, comparison.contest.breaksTies ? Term::Patterns : Term::Money);
    const auto saysNothing = [&, stock = stockMeasureOf(*comparison.job, summary)](Measure measure) {
        for (const int entry : standings.order)
            for (const double loss : lossesOf(standings.entries[entry], measure))
                if (loss != lossOf(measure, first.figures()[measure]))
                    return false;
        return measure != stock;
    };
    std::erase_if(measures, saysNothing);
    return measures;
}

void sumUpTrials(EntryResult& entry, const std::vector<Measure>& measures) {
    std::vector<std::vector<double>> merits;
    double seconds = 0;
    double evaluations = 0;
    for (const auto& trial : entry.trials) {
        merits.emplace_back();
        for (const Measure measure : measures)
            merits.back().push_back(lossOf(measure, trial->figures()[measure]));
        const Progress& end = trial->samples.back().progress;
        seconds += end.seconds;
        evaluations += static_cast<double>(end.evaluations);
        entry.secondsToBest += trial->secondsToBest / static_cast<double>(entry.trials.size());
    }
    entry.bestTrial = static_cast<int>(std::min_element(merits.begin(), merits.end()) - merits.begin());
    entry.evaluationsPerSecond = seconds > 0 ? evaluations / seconds : 0;
}

void measureGaps(Standings& standings) {
    const Measure measure = standings.measure();
    const auto beats = [measure](double a, double b) { return lossOf(measure, a) < lossOf(measure, b); };
    std::optional<double> bound;
    for (const int entry : standings.order)
        for (const auto& trial : standings.entries[entry].trials)
            if (const auto limit = limitOf(measure, trial->plan(), trial->figures()); limit && *limit > 0)
                bound = bound && beats(*limit, *bound) ? bound : limit;
    // Plans that leave parts out can cost less than the bound, which then says nothing about them.
    for (const int entry : standings.order)
        if (!bound || beats(standings.entries[entry].best().figures()[measure], *bound))
            return;
    standings.bound = bound;
    for (const int entry : standings.order)
        standings.entries[entry].gap =
            std::abs(standings.entries[entry].distribution(measure).mean / bound.value_or(1) - 1);
}

/// Returns the entries that the leader is to be tested against: those level with it up to the deciding measure.
std::vector<int> placeEntries(Standings& standings) {
    std::vector<int>& order = standings.order;
    std::vector<Measure>& measures = standings.measures;
    std::vector<std::vector<double>> merits(standings.entries.size());
    for (const int entry : order)
        for (const Measure measure : measures)
            merits[entry].push_back(lossOf(measure, standings.entries[entry].distribution(measure).mean));
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return merits[a] < merits[b]; });
    const auto levelFor = [&](int a, int b) {
        return static_cast<std::size_t>(std::mismatch(merits[a].begin(), merits[a].end(), merits[b].begin()).first -
                                        merits[a].begin());
    };
    const auto measureAt = [&](std::size_t depth) { return measures[depth < measures.size() ? depth : 0]; };

    const auto behind =
        std::find_if(order.begin(), order.end(), [&](int entry) { return merits[entry] != merits[order[0]]; });
    const std::size_t deciding = levelFor(order.front(), behind != order.end() ? *behind : order.back());
    standings.deciding = measureAt(deciding);
    standings.charted = measureAt(levelFor(order.front(), order.back()));
    std::vector<std::vector<double>> ordered;
    std::vector<int> rivals;
    std::size_t needed = 1;
    for (std::size_t i = 0; i < order.size(); ++i) {
        ordered.push_back(merits[order[i]]);
        if (levelFor(order.front(), order[i]) > 0)
            standings.level.push_back(order[i]);
        if (i > 0 && levelFor(order.front(), order[i]) == deciding)
            rivals.push_back(order[i]);
        if (const std::size_t depth = levelFor(order[i], order[i > 0 ? i - 1 : 0]); depth < measures.size())
            needed = std::max(needed, depth + 1);
    }
    const std::vector<double> places = ranksOf(ordered);
    for (std::size_t i = 0; i < order.size(); ++i)
        standings.entries[order[i]].place = places[i];
    measures.resize(needed);
    return rivals;
}

std::vector<int> rankEntries(const Comparison& comparison, Standings& standings) {
    for (int entry = 0; entry < std::ssize(standings.entries); ++entry)
        if (!standings.entries[entry].trials.empty())
            standings.order.push_back(entry);
    if (standings.order.empty())
        return {};
    standings.measures = measuresFor(comparison, standings);
    for (const int entry : standings.order)
        sumUpTrials(standings.entries[entry], standings.measures);
    measureGaps(standings);
    return placeEntries(standings);
}

Verdict verdictAgainst(const std::vector<int>& rivals, const Standings& standings) {
    Verdict verdict{.leader = standings.order.front(), .rival = rivals.front()};
    const EntryResult& leader = standings.entries[verdict.leader];
    if (leader.place > 1) {
        verdict.kind = Verdict::Kind::Tie;
        std::copy_if(standings.order.begin(), standings.order.end(), std::back_inserter(verdict.tied),
                     [&](int entry) { return standings.entries[entry].place == leader.place; });
        return verdict;
    }
    const std::vector<double> own = lossesOf(leader, standings.deciding);
    for (const int rival : rivals)
        verdict.weigh(rival, rankSumTest(own, lossesOf(standings.entries[rival], standings.deciding)), 1);
    verdict.lead = differenceOfMeans(lossesOf(standings.entries[verdict.rival], standings.deciding), own);
    if (standings.seeds < fewestTestedSeeds)
        verdict.kind = Verdict::Kind::TooFewRuns;
    return verdict;
}

EntryPair pairOnJob(const Standings& standings, int first, int second) {
    const EntryResult& a = standings.entries[first];
    const EntryResult& b = standings.entries[second];
    const auto differing = std::find_if(standings.measures.begin(), standings.measures.end(), [&](Measure measure) {
        return lossOf(measure, a.distribution(measure).mean) != lossOf(measure, b.distribution(measure).mean);
    });
    const Measure measure = differing == standings.measures.end() ? standings.measure() : *differing;
    const std::vector<double> ofA = lossesOf(a, measure);
    const std::vector<double> ofB = lossesOf(b, measure);
    EntryPair pair{.first = first,
                   .second = second,
                   .lead = differenceOfMeans(ofB, ofA),
                   .test = rankSumTest(ofA, ofB),
                   .measure = measure};
    for (std::size_t seed = 0; seed < ofA.size(); ++seed) {
        pair.wins += ofA[seed] < ofB[seed] ? 1 : 0;
        pair.losses += ofA[seed] > ofB[seed] ? 1 : 0;
    }
    Verdict verdict;
    verdict.weigh(second, pair.test, 1);
    if (differing != standings.measures.end())
        pair.answer = standings.seeds < fewestTestedSeeds ? Verdict::Kind::TooFewRuns : verdict.kind;
    return pair;
}

} // namespace

double lossOf(Measure measure, double figure) {
    return withoutNoise(higherIsBetter(measure) ? -figure : figure);
}

std::vector<double> EntryResult::figures(Measure measure) const {
    std::vector<double> values;
    values.reserve(trials.size());
    for (const auto& trial : trials)
        values.push_back(trial->figures()[measure]);
    return values;
}

void Verdict::weigh(int entry, const RankTest& test, double meanLead) {
    // The lead must hold against every rival, so the weakest case decides.
    const Kind found = test.p >= level                   ? Kind::NotSignificant
                       : test.firstLower && meanLead > 0 ? Kind::Significant
                                                         : Kind::Disputed;
    const bool weaker =
        kind == Kind::NoContest || (found == Kind::Disputed && kind != found) || (kind != Kind::Disputed && test.p > p);
    if (weaker)
        *this = {found, leader, entry, test.p};
}

Standings standingsOf(const Comparison& comparison) {
    Standings standings;
    pickCountedTrials(comparison, standings);
    if (const std::vector<int> rivals = rankEntries(comparison, standings); !rivals.empty())
        standings.verdict = verdictAgainst(rivals, standings);
    return standings;
}

std::vector<EntryPair> pairsOf(const Standings& standings) {
    std::vector<EntryPair> pairs;
    for (auto first = standings.order.begin(); first != standings.order.end() && standings.seeds > 0; ++first)
        for (auto second = first + 1; second != standings.order.end(); ++second)
            pairs.push_back(pairOnJob(standings, *first, *second));
    correctForAllPairs(pairs);
    return pairs;
}

void correctForAllPairs(std::vector<EntryPair>& pairs) {
    std::vector<double> ps;
    ps.reserve(pairs.size());
    for (EntryPair& pair : pairs)
        ps.push_back(pair.plainP = pair.test.p);
    ps = holmCorrected(ps);
    for (std::size_t i = 0; i < ps.size(); ++i)
        pairs[i].test.p = ps[i];
}

Standings interimStandingsOf(const Comparison& comparison) {
    Standings standings;
    for (const auto& trials : comparison.trials) {
        EntryResult& entry = standings.entries.emplace_back(EntryResult{trials.front()->refusal});
        for (const auto& trial : trials) {
            if (!trial->improvements.empty())
                entry.trials = {trial};
            if (trial->state == Trial::State::Running)
                break;
        }
    }
    rankEntries(comparison, standings);
    return standings;
}

} // namespace sheetwise
