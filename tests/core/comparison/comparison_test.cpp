#include "core/comparison/experiment.h"
#include "core/comparison/processor_clock.h"
#include "core/cutting/plan_cost.h"
#include "core/planning/registry.h"

#include <gmock/gmock.h>

#include <array>
#include <ctime>
#include <thread>

namespace sheetwise {
namespace {

using testing::ElementsAre;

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
    EXPECT_DOUBLE_EQ(rankSumTest({1, 2, 3, 4}, {5, 6, 7, 8}).p, 2.0 / 70);
    EXPECT_DOUBLE_EQ(rankSumTest({4, 6, 7, 8}, {1, 2, 3, 5}).p, 4.0 / 70);
    // Five equal values and three others: the three all fall on one side in 10 ways.
    EXPECT_DOUBLE_EQ(rankSumTest({1, 1, 1, 1}, {1, 2, 2, 2}).p, 10.0 / 70);
    EXPECT_EQ(rankSumTest({3, 3}, {3, 3}).p, 1);
}

TEST(Statistics, HolmRaisesTheLeastMostAndKeepsTheOrder) {
    EXPECT_THAT(holmCorrected({0.04, 0.01, 0.6, 0.011, 0.7}),
                testing::Pointwise(testing::DoubleEq(), {0.12, 0.05, 1.0, 0.05, 1.0}));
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
    EXPECT_EQ(comparison.trials[1][1]->improvements.back().plan->sheets,
              solve(alone, {.evaluations = 400, .pastBound = true}).sheets);
    EXPECT_EQ(comparison.shareDone(), 1);
    EXPECT_EQ(standings.seeds, 2);
    EXPECT_THAT(standings.entries[2].refusal, testing::HasSubstr("roll"));
    EXPECT_EQ(fullName(contest, 1), "vfga (population=20)");
    EXPECT_EQ(shortName(contest, 1), "vfga population=20");
    EXPECT_EQ(shortName({{{"bl"}, {"bl"}}}, 1), "bl 2");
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
    EXPECT_TRUE(standings.entries[0].best().plan().unplaced.empty());
}

TEST(Contest, WithoutABudgetRunsEachByItsOwnRule) {
    const auto evaluationsOf = [](const std::string& generations) {
        const Contest contest{{{"vfga", {{"population", "10"}, {"generations", generations}}}}};
        return compare(contestRollJob(), contest).trials[0][0]->plan().summary.evaluations;
    };
    EXPECT_GT(evaluationsOf("40"), evaluationsOf("5"));
}

Standings standingsOn(const Job& job) {
    return standingsOf(compare(std::make_shared<const Job>(job), {{{"auto"}, {"blf"}}, {.evaluations = 30}}));
}

TEST(Contest, JudgesAJobOfOneSheetByItsFillingRate) {
    Job job = *contestRollJob();
    job.stock = {{.length = metre, .width = metre, .quantity = 1}};
    const Standings standings = standingsOn(job);
    ASSERT_EQ(standings.measure(), Measure::FillingRate);
    const EntryResult& first = standings.entries[standings.order[0]];
    EXPECT_EQ(first.figures(Measure::FillingRate)[0], 100 * first.best().plan().summary.utilization);
    EXPECT_GT(first.figures(Measure::FillingRate), standings.entries[standings.order[1]].figures(Measure::FillingRate));
    EXPECT_EQ(standings.bound, 100);
}

TEST(Contest, CountsSawTimeWhereTheJobPricesIt) {
    Job job = *contestRollJob();
    job.stock = {{.length = metre, .width = metre, .cost = 40}};
    job.cutting = {.secondsPerCycle = 60, .secondsPerCut = 10, .hourlyRate = 90};
    const Standings standings = standingsOn(job);
    ASSERT_EQ(standings.measure(), Measure::TotalCost);
    const Trial& trial = standings.entries[1].best();
    EXPECT_EQ(trial.figures()[Measure::TotalCost], costOf(job, trial.plan()).total());
    EXPECT_GT(trial.figures()[Measure::TotalCost], trial.plan().summary.cost);
}

TEST(Figures, MeasureTheLargestStripBehindTheKerf) {
    const Job job{.cutting = {.kerf = 10 * millimetre},
                  .stock = {{.length = 2 * metre, .width = metre}},
                  .parts = {{.length = 490 * millimetre, .width = 490 * millimetre, .quantity = 4}}};
    const Plan plan{.sheets = {{.parts = {{0, {0, 0, 490 * millimetre, 490 * millimetre}}}}}, .unplaced = {{0, 3}}};
    EXPECT_DOUBLE_EQ(figuresOf(job, plan)[Measure::Offcut], 1.5);
    EXPECT_DOUBLE_EQ(figuresOf(job, plan)[Measure::Placed], 25);
}

TEST(Sweep, HasAnEntryForEachSettingAndRefusesWhatCannotRun) {
    Experiment experiment{.contest = {{{"vfga", {{"generations", "9"}}}}},
                          .sweep = {{"population", {"10", "20", "30"}}, {"stall", {"2", "4"}}}};
    const Contest contest = sweptContest(experiment);
    ASSERT_EQ(contest.entries.size(), 6U);
    EXPECT_EQ(contest.entries[4].settings, (Settings{{"generations", "9"}, {"population", "20"}, {"stall", "4"}}));
    EXPECT_EQ(shortName(contest, 4), "vfga 20/4");
    for (const SweepAxis& bad : std::vector<SweepAxis>{{"stall", {"2"}},
                                                       {"stall", {"2", "2.0"}},
                                                       {"stall", {"2", "0"}},
                                                       {"speed", {"1", "2"}},
                                                       experiment.sweep[0]}) {
        experiment.sweep[1] = bad;
        EXPECT_THROW(sweptContest(experiment), InputError) << bad.parameter << ' ' << bad.values.back();
    }
}

TEST(Sweep, RescalesTheOtherSharesAndNamesEntriesByTheSweptValues) {
    const Contest contest = sweptContest({.contest = {{{"vfga"}}}, .sweep = {{"selection1", {"0.6", "0.3"}}}});
    EXPECT_EQ(contest.entries[0].settings,
              (Settings{{"selection1", "0.6"}, {"crossover1", "0.2"}, {"exchange1", "0.1"}, {"rotation1", "0.1"}}));
    EXPECT_EQ(shortName(contest, 1), "vfga selection1=0.3");
    const Contest both = sweptContest(
        {.contest = {{{"vfga"}}}, .sweep = {{"crossover2", {"0.1", "0.33333"}}, {"rotation2", {"0", "0.6"}}}});
    for (const Entry& entry : both.entries)
        EXPECT_NO_THROW(resolve(algorithmNamed("vfga"), entry.settings));
}

TEST(Sweep, SaysSoExactlyWhereTheBudgetOverridesAParameter) {
    for (const Algorithm& algorithm : algorithms())
        for (const Parameter& parameter : algorithm.parameters) {
            if (parameter.name != "generations" && parameter.name != "stall" && parameter.name != "target")
                continue;
            Experiment experiment{.contest = {{{algorithm.name, {{"population", "8"}}}}, {.evaluations = 2500}},
                                  .sweep = {{parameter.name, {"1", "90"}}}};
            const Comparison comparison = compare(contestRollJob(), sweptContest(experiment));
            const bool same = comparison.trials[0][0]->plan().sheets == comparison.trials[1][0]->plan().sheets;
            EXPECT_EQ(sweepWarnings(experiment).size(), same ? 1U : 0U) << algorithm.name << ' ' << parameter.name;
            experiment.contest.budget = {};
            EXPECT_THAT(sweepWarnings(experiment), testing::IsEmpty());
        }
    EXPECT_THAT(sweepWarnings({.contest = {{{"vfga"}}, {.evaluations = 100}}, .sweep = {{"stall", {"2", "9"}}}}),
                ElementsAre(testing::HasSubstr("first population")));
}

} // namespace
} // namespace sheetwise
