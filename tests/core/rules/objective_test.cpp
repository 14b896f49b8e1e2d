#include "core/cutting/plan_cost.h"
#include "core/model/objective.h"
#include "core/planning/registry.h"
#include "tests/support/shop_jobs.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(Objective, NoGainInATermMakesUpForALossInAnEarlierOne) {
    const Score plain{.placedValue = 10, .cost = 10, .stockArea = 10, .patterns = 10, .unplaced = 1, .effort = 10};
    const std::vector<std::pair<Term, void (*)(Score&, int)>> gains{
        {Term::Placed, [](Score& score, int by) { score.placedValue += by; }},
        {Term::Money, [](Score& score, int by) { score.sawCost -= by; }},
        {Term::Stock, [](Score& score, int by) { score.stockArea -= by; }},
        {Term::Extra, [](Score& score, int by) { score.extraValue += by; }},
        {Term::Effort, [](Score& score, int by) { score.effort = 10 - by; }},
        {Term::Patterns, [](Score& score, int by) { score.patterns -= by; }}};
    for (std::size_t first = 0; first < gains.size(); ++first) {
        Score score = plain;
        gains[first].second(score, 1);
        for (std::size_t later = first + 1; later < gains.size(); ++later)
            gains[later].second(score, -1'000'000);
        EXPECT_EQ(winsBy(score, plain), gains[first].first);
        EXPECT_EQ(winsBy(plain, score), std::nullopt);
    }
}

TEST(Priority, IsStrictForAnyNumberOfLevels) {
    // Each urgent part is smaller than all that follow, and takes a sheet that one of those could fill.
    constexpr int levels = 40;
    Job job{.stock = {sheetInMm(1000, 1000, 5)}};
    for (int level = 0; level < levels; ++level) {
        job.parts.push_back(partInMm(510 + 12 * level, 510 + 12 * level));
        job.parts.back().priority = -level;
    }
    job.parts.push_back(partInMm(400, 400));
    job.parts.back().priority = -levels;
    for (const int evaluations : {1, 20'000}) {
        const Plan plan = solveWithin(job, evaluations);
        for (int row = 0; row <= levels; ++row)
            EXPECT_EQ(copiesIn(plan, row), int{row < 5 || row == levels}) << row;
    }
}

TEST(Priority, ASearchPlacesUrgentPartsThatTheFirstPlanMisses) {
    Job job = assortedParts(3, 30, 1, 200, 700, sheetInMm(1500, 1000, 1));
    for (std::size_t row = 0; row < job.parts.size(); ++row)
        job.parts[row].priority = static_cast<int>(row % 2);
    job.parts.push_back(partInMm(1500, 1000, 2));
    const auto urgentArea = [&job](const Plan& plan) {
        double area = 0;
        for (int row = 1; row < 30; row += 2)
            area += copiesIn(plan, row) * squareMetres(job.parts[row].length, job.parts[row].width);
        return area;
    };
    const Plan plan = solveWithin(job, 20'000);
    EXPECT_GT(urgentArea(plan), urgentArea(solveWithin(job, 1)));
    EXPECT_EQ(copiesIn(plan, 30), 0);
}

Job cabinetsWithBlocks() {
    Job job = cabinetOrder(1, 8, 3);
    job.parts.push_back(partInMm(90, 60, 0));
    job.parts.back().extra = 500;
    return job;
}

TEST(Extras, AStoppedRunHasThem) {
    for (const char* algorithm : {"auto", "vfga"})
        for (const bool books : {false, true}) {
            Job job = books ? forBeamSaw(cabinetsWithBlocks()) : cabinetsWithBlocks();
            job.cutting.hourlyRate = 0;
            job.solver.algorithm = algorithm;
            RunControl control;
            control.stop();
            EXPECT_GT(copiesIn(solve(job, {.threads = 1, .control = &control}), 40), 50) << algorithm;
        }
}

TEST(Extras, EverySnapshotOfAutoHasThem) {
    int snapshots = 0;
    solve(cabinetsWithBlocks(), {1, 20'000, nullptr, [&snapshots](const Progress& progress) {
                                     ++snapshots;
                                     EXPECT_GT(copiesIn(*progress.plan, 40), 0);
                                 }});
    EXPECT_GT(snapshots, 0);
}

TEST(Extras, AJobOfNothingElseFillsItsCountedStock) {
    Job job{.cutting = {.kerf = millimetre}, .stock = {sheetInMm(620, 410, 2, 9)}, .parts = {partInMm(100, 100, 0)}};
    job.parts[0].extra = 60;
    for (const char* algorithm : {"auto", "vfga"}) {
        job.solver.algorithm = algorithm;
        const Plan plan = solveWithin(job, 2000);
        EXPECT_EQ(copiesIn(plan, 0), 48) << algorithm;
        EXPECT_THAT(plan.unplaced, IsEmpty());
    }
    job.stock[0].quantity.reset();
    const Plan none = solveWithin(job, 2000);
    EXPECT_THAT(none.sheets, IsEmpty());
    EXPECT_THAT(none.notes, ElementsAre(HasSubstr("only extra copies")));
}

TEST(Extras, AreNotBlamedOnSawTimeWhereNoneWouldFit) {
    Job job =
        forBeamSaw({.stock = {sheetInMm(1000, 1000, {}, 30)}, .parts = {partInMm(1000, 900), partInMm(500, 200, 0)}});
    job.parts[1].extra = 10;
    EXPECT_THAT(solveWithin(job, 2000).notes, IsEmpty());
}

TEST(Extras, FillTheRoomAroundPins) {
    Job job{.stock = {sheetInMm(1000, 1000)}, .parts = {partInMm(1000, 600), partInMm(500, 200, 0)}};
    job.parts[1].extra = 10;
    Plan start{.sheets = {{0, 1, {{0, rectInMm(0, 0, 1000, 600), false, true}}}}};
    EXPECT_EQ(copiesIn(solve(job, {1, 2000, nullptr, {}, start}), 1), 4);
}

TEST(Books, PlaceAsMuchOnShortStockAsSingleSheetsDo) {
    Job job = cabinetOrder(2, 10, 4);
    job.stock[0].quantity = 4;
    job.stock[0].thickness = 18 * millimetre;
    const double single = solveWithin(job, 40'000).summary.utilization;
    job.cutting.bookHeight = 80 * millimetre;
    EXPECT_GT(solveWithin(job, 40'000).summary.utilization, single - 0.005);
}

TEST(Thickness, APartWithoutOneTakesItsMaterialsOnlyOne) {
    Job job{.stock = {sheetInMm(1000, 1000)}, .parts = {partInMm(400, 400)}};
    job.stock[0].thickness = 18 * millimetre;
    EXPECT_THAT(solveWithin(job, 10).unplaced, IsEmpty());
    job.stock.push_back(job.stock[0]);
    job.stock[1].thickness = 8 * millimetre;
    EXPECT_EQ(solveWithin(job, 10).unplaced.size(), 1U);
}

TEST(Thickness, AMissByAHairIsNamed) {
    Job job{.units = Unit::Inch, .stock = {sheetInMm(1000, 1000)}, .parts = {partInMm(400, 400)}};
    job.stock[0].thickness = 750 * lengthOf(Unit::Inch) / 1000;
    job.parts[0].thickness = 749 * lengthOf(Unit::Inch) / 1000;
    EXPECT_THAT(solveWithin(job, 10).unplaced.at(0).reason, HasSubstr("0.749 thick, but the stock is 3/4"));
}

TEST(MixedStock, EachSizeGoesOnTheRollThatSuitsIt) {
    Job job{.cutting = {.stages = 3, .firstCut = FirstCut::Cross},
            .stock = {{.width = 1200 * millimetre, .cost = 24}, {.width = 820 * millimetre, .cost = 16}},
            .parts = {partInMm(2000, 400, 10, Grain::Length), partInMm(1500, 290, 8, Grain::Length)}};
    for (const int minWaste : {0, 20}) {
        job.cutting.minWaste = minWaste * millimetre;
        EXPECT_LE(solveWithin(job, 5000).summary.cost, 10 * 16 + 3 * 24 + 1e-6);
    }
}

TEST(Defects, AmongAThousandThePlaceForAPartIsFound) {
    Job job{.stock = {sheetInMm(4000, 2600)}, .parts = {partInMm(250, 250), partInMm(300, 300)}};
    // Specks 100 mm apart, but for four.
    for (int x = 1; x < 40; ++x)
        for (int y = 1; y < 26; ++y)
            if (x / 2 != 15 || y / 2 != 9)
                job.stock[0].defects.push_back(rectInMm(100 * x, 100 * y, 2, 2));
    const Plan plan = solveWithin(job, 1);
    EXPECT_EQ(copiesIn(plan, 0), 1);
    EXPECT_EQ(copiesIn(plan, 1), 0);
}

TEST(Gauge, WhereStockIsShortItShowsWhatIsLeftOut) {
    Gauge gauge;
    const Job job{.stock = {sheetInMm(1000, 1000, 1, 30)}, .parts = {partInMm(1000, 600, 3)}};
    solve(job, {1, 2000, nullptr, [&gauge](const Progress& progress) { gauge = progress.gauge; }});
    EXPECT_EQ(gauge.kind, Gauge::Kind::Unplaced);
    EXPECT_NEAR(gauge.best, 1.2, 1e-9);
}

TEST(EngineSwitches, WithAllOffTheFirstPlanStays) {
    Job job = cabinetOrder(3, 10, 3);
    const Plan first = solveWithin(job, 1);
    ASSERT_NE(solveWithin(job, 5000).sheets, first.sheets);
    for (const Parameter& engine : algorithmNamed("auto").parameters)
        job.solver.settings[engine.name] = "off";
    EXPECT_EQ(solveWithin(job, 5000).sheets, first.sheets);
}

} // namespace
} // namespace sheetwise
