#include "core/comparison/processor_clock.h"
#include "core/comparison/standings.h"

#include <gmock/gmock.h>

#include <array>
#include <ctime>
#include <numeric>
#include <thread>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::Pair;

TEST(Statistics, DescribeASample) {
    const Distribution sample = distributionOf({9, 2, 4, 5});
    EXPECT_THAT((std::array{sample.least, sample.lowerQuartile, sample.median, sample.upperQuartile, sample.most}),
                ElementsAre(2, 3.5, 4.5, 6, 9));
    EXPECT_EQ(sample.mean, 5);
    EXPECT_NEAR(sample.deviation, 2.94392, 1e-5);
    EXPECT_EQ(distributionOf({0.1, 0.1, 0.1}).deviation, 0);
    EXPECT_EQ(distributionOf({7}).upperQuartile, 7);
}

TEST(Statistics, RankSumTestCountsTheArrangements) {
    // Of the 70 ways to pick 4 ranks of 8, two are this extreme, and four are within one step of it.
    EXPECT_DOUBLE_EQ(rankSumTest({1, 2, 3, 4}, {5, 6, 7, 8}), 2.0 / 70);
    EXPECT_DOUBLE_EQ(rankSumTest({4, 6, 7, 8}, {1, 2, 3, 5}), 4.0 / 70);
    // Five equal values and three others: the three all fall on one side in 10 ways.
    EXPECT_DOUBLE_EQ(rankSumTest({1, 1, 1, 1}, {1, 2, 2, 2}), 10.0 / 70);
    EXPECT_EQ(rankSumTest({3, 3}, {3, 3}), 1);
}

TEST(Statistics, RankSumTestApproximatesLargeSamples) {
    std::vector<double> first(40);
    std::vector<double> second(40);
    std::iota(first.begin(), first.end(), 0);
    std::iota(second.begin(), second.end(), 4.5);
    // U = 630 against a mean of 800 and a deviation of 103.9, so z = 1.631.
    EXPECT_NEAR(rankSumTest(first, second), 0.1029, 1e-4);
}

TEST(Statistics, SignTestIsBinomial) {
    EXPECT_NEAR(signTest(9, 1), 22.0 / 1024, 1e-12);
    EXPECT_EQ(signTest(3, 3), 1);
    EXPECT_EQ(signTest(0, 0), 1);
}

TEST(ProcessorClock, StandsStillWhileItsThreadDoesNotRun) {
    const ProcessorClock clock;
    const double before = clock.seconds();
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    EXPECT_LT(clock.seconds() - before, 0.05);
}

std::shared_ptr<const Job> contestRollJob() {
    Job job{.cutting = {.style = CutStyle::Free}, .stock = {{.width = metre}}};
    for (int i = 1; i <= 25; ++i)
        job.parts.push_back({.length = (100 + i * 137 % 400) * millimetre, .width = (90 + i * 71 % 300) * millimetre});
    return std::make_shared<const Job>(job);
}

TEST(Contest, GivesEachTrialThePlanOfARunOnItsOwn) {
    const auto job = contestRollJob();
    const Contest contest{{{"vfga"}, {"vfga", {{"population", "20"}}}, {"mxgai"}}, {.evaluations = 400}, 2, 7};
    const Comparison comparison = compare(job, contest);
    const Standings standings = standingsOf(comparison);

    Job alone = *job;
    alone.solver = {"vfga", {{"population", "20"}}, {}, 8};
    EXPECT_EQ(comparison.trials[1][1]->improvements.back().plan->sheets, solve(alone, {.evaluations = 400}).sheets);
    EXPECT_EQ(comparison.shareDone(), 1);
    EXPECT_EQ(standings.seeds, 2);
    EXPECT_THAT(standings.entries[2].refusal, testing::HasSubstr("roll"));
    EXPECT_EQ(fullName(contest, 1), "vfga 2 (population=20)");
    EXPECT_EQ(fullName(contest, 2), "mxgai");
}

TEST(Contest, GivesEveryEntryItsProcessorTimeThoughTheyShareTheCores) {
    Contest contest{.budget = {.seconds = 0.03}};
    contest.entries.assign(std::min(16U, 3 * std::thread::hardware_concurrency() + 1), {"vfga"});
    const std::clock_t before = std::clock();
    compare(contestRollJob(), contest);
    EXPECT_GE(static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC,
              0.9 * 0.03 * static_cast<double>(contest.entries.size()));
}

TEST(Contest, CreditsNoPlanToAnEntryThatNeverPlacedTheParts) {
    Job job = *contestRollJob();
    job.parts[0].quantity = 3000;
    const Comparison comparison = compare(std::make_shared<const Job>(job), {{{"bl"}}, {.seconds = 1e-9}});
    EXPECT_THAT(standingsOf(comparison).entries[0].refusal, testing::HasSubstr("budget ran out"));
}

TEST(Contest, StopsWithThePlansSoFar) {
    RunControl control;
    const Comparison comparison =
        compare(contestRollJob(), {{{"vfga"}}, {.seconds = 1000}, 1}, &control, [&](const Comparison& running) {
            if (running.trials[0][0]->state == Trial::State::Running)
                control.stop();
        });
    const Standings standings = standingsOf(comparison);
    EXPECT_EQ(standings.seeds, 0);
    EXPECT_TRUE(standings.entries[0].best().plan->unplaced.empty());
}

std::shared_ptr<Trial> trialEndingAt(double figure, int unplaced = 0) {
    Plan plan;
    if (unplaced > 0)
        plan.unplaced.push_back({0, unplaced});
    const Progress end{2, 100, {Gauge::Kind::RollLength, figure, {}, 10}, {}, std::make_shared<const Plan>(plan)};
    return std::make_shared<Trial>(Trial{1, Trial::State::Finished, {{end, figure}}, {end}, 1});
}

Comparison comparisonEndingAt(const std::vector<std::vector<double>>& figures) {
    Comparison comparison{contestRollJob(), {.seeds = static_cast<int>(figures[0].size())}};
    for (const std::vector<double>& ofEntry : figures) {
        comparison.contest.entries.push_back({"vfga"});
        comparison.trials.emplace_back();
        for (const double figure : ofEntry)
            comparison.trials.back().push_back(trialEndingAt(figure));
    }
    return comparison;
}

TEST(Standings, SumUpEachEntry) {
    const Standings standings = standingsOf(comparisonEndingAt({{16, 15, 17, 18}, {12, 11, 13, 12}}));
    const EntryResult& winner = standings.entries[1];
    EXPECT_EQ(winner.place, 1);
    EXPECT_EQ(winner.bestTrial, 1);
    EXPECT_DOUBLE_EQ(winner.gap.value_or(0), 0.2);
    EXPECT_EQ(winner.evaluationsPerSecond, 50);
    EXPECT_EQ(standings.entries[0].place, 2);
    EXPECT_EQ(standings.verdict.kind, Verdict::Kind::Significant);
    EXPECT_EQ(standings.verdict.leader, 1);
}

TEST(Standings, CallALeadSignificantOnlyIfItHoldsAgainstAll) {
    const auto verdict = [](const std::vector<std::vector<double>>& figures) {
        return standingsOf(comparisonEndingAt(figures)).verdict;
    };
    const Verdict close = verdict({{11, 12, 13, 14}, {15, 15, 15, 15}, {10.5, 20, 20, 20}});
    EXPECT_EQ(close.kind, Verdict::Kind::NotSignificant);
    EXPECT_EQ(close.rival, 2);
    EXPECT_EQ(verdict({{11, 12}, {13, 14}}).kind, Verdict::Kind::TooFewRuns);
    EXPECT_EQ(verdict({{11, 12}, {12, 11}}).kind, Verdict::Kind::Tie);
    EXPECT_EQ(verdict({{11, 12}}).kind, Verdict::Kind::NoContest);
}

TEST(Standings, PutAWholePlanBeforeAShorterOneThatLeavesPartsOut) {
    Comparison comparison = comparisonEndingAt({{12}, {15}});
    comparison.trials[0][0] = trialEndingAt(12, 1);
    EXPECT_EQ(standingsOf(comparison).verdict.leader, 1);
}

TEST(Standings, CountOnlyTheSeedsThatAllHaveFinished) {
    Comparison comparison = comparisonEndingAt({{14, 11}, {13, 13}});
    comparison.trials[1][1] = std::make_shared<Trial>();
    const Standings standings = standingsOf(comparison);
    EXPECT_EQ(standings.seeds, 1);
    EXPECT_EQ(standings.entries[0].figures.least, 14);
}

TEST(Standings, AddUpOverJobs) {
    std::vector<Standings> jobs(6, standingsOf(comparisonEndingAt({{12}, {11}})));
    EXPECT_EQ(overallOf(jobs).verdict.kind, Verdict::Kind::Significant);
    jobs[0] = standingsOf(comparisonEndingAt({{11}, {17}}));
    const Overall overall = overallOf(jobs);
    const Overall::Result second = overall.entries[1].value_or(Overall::Result{});
    EXPECT_EQ(overall.verdict.kind, Verdict::Kind::NotSignificant);
    EXPECT_EQ(second.wins, 5);
    EXPECT_NEAR(second.meanGap.value_or(0), 0.2, 1e-12);
}

TEST(MeanCurve, StepsDownWheneverATrialDoes) {
    const auto trial = [](std::vector<Trial::Sample> samples) {
        return std::make_shared<const Trial>(Trial{.samples = std::move(samples)});
    };
    EXPECT_THAT(meanCurve({trial({{{1}, 20}, {{3}, 16}}), trial({{{2}, 18}, {{5}, 18}})}, CurveAxis::Seconds),
                ElementsAre(Pair(2, 19), Pair(3, 19), Pair(3, 17), Pair(5, 17)));
}

} // namespace
} // namespace sheetwise
