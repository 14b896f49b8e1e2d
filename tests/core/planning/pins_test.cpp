#include "core/cutting/verifier.h"
#include "core/editing/carry_over.h"
#include "core/editing/moves.h"
#include "core/editing/snapping.h"
#include "core/planning/figures.h"
#include "core/planning/pins.h"
#include "core/planning/registry.h"
#include "core/planning/solve.h"
#include "tests/support/random_job.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

namespace sheetwise {
namespace {

Plan solveBriefly(const Job& job, std::optional<Plan> start = {}, bool keepImproving = false) {
    return solve(job, {.threads = 1, .evaluations = 30, .start = std::move(start), .keepImproving = keepImproving});
}

/// Slides some parts off the solver's grid, puts some aside, and sets locks and pins.
Plan withRandomHandwork(const Job& job, Plan plan, Random& random) {
    for (int edit = 0; edit < 6 && !plan.sheets.empty(); ++edit) {
        const int sheet = random.below(static_cast<int>(plan.sheets.size()));
        Move move{{{sheet, random.below(static_cast<int>(plan.sheets[sheet].parts.size()))}}};
        if (random.chance(0.8)) {
            move.to = {sheet};
            const Length way = random.between(1, 400'000'000);
            const bool alongX = random.chance(0.5);
            move.parts =
                slid(job, sheetUnder(plan, move), partsAt(plan, move.lifted), alongX ? way : 0, alongX ? 0 : way);
        }
        if (objectionTo(job, plan, move).empty())
            plan = applyMove(job, plan, move).plan;
    }
    const double share = random.unit() * 0.6;
    for (Sheet& sheet : plan.sheets) {
        sheet.locked = random.chance(0.2);
        for (PlacedPart& placed : sheet.parts)
            placed.pinned = random.chance(share);
    }
    return plan;
}

/// The locked sheets and the pins of each copy, in an order of their own.
std::vector<std::tuple<int, bool, std::vector<PlacedPart>>> locksAndPinsOf(const Plan& plan) {
    std::vector<std::tuple<int, bool, std::vector<PlacedPart>>> fixed;
    for (Sheet sheet : plan.sheets) {
        std::erase_if(sheet.parts, [&sheet](const PlacedPart& placed) { return !sheet.locked && !placed.pinned; });
        std::sort(sheet.parts.begin(), sheet.parts.end());
        if (!sheet.parts.empty())
            fixed.insert(fixed.end(), sheet.count, {sheet.stock, sheet.locked, sheet.parts});
    }
    std::sort(fixed.begin(), fixed.end());
    return fixed;
}

bool savesOverPlan(const Job& job, const Plan& plan, const Plan& other) {
    for (const MaterialProblem& material : splitByMaterial(job)) {
        const auto score = [&](std::vector<Sheet> sheets) {
            std::erase_if(sheets, [&](const Sheet& sheet) {
                return std::count(material.stockRows.begin(), material.stockRows.end(), sheet.stock) == 0;
            });
            return scoreOfSheets(job, material, sheets);
        };
        if (score(plan.sheets).savesOver(score(other.sheets)))
            return true;
    }
    return false;
}

void checkRunsFromHandwork(const std::string& algorithm, std::uint64_t seed) {
    SCOPED_TRACE(algorithm + ", seed " + std::to_string(seed));
    Job job = randomJob(seed, 6);
    Random random(seed);
    const Plan free = solveBriefly(job);
    const Plan start = withRandomHandwork(job, free, random);
    job.solver.algorithm = algorithm;
    const auto refusal = algorithmNamed(algorithm).refusal;
    for (const MaterialProblem& material : splitByMaterial(job))
        if (refusal && !refusal(material.problem).empty())
            return;
    for (const bool keepImproving : {false, true}) {
        const Plan plan = solveBriefly(job, start, keepImproving);
        EXPECT_TRUE(verify(job, plan).empty());
        EXPECT_EQ(locksAndPinsOf(plan), locksAndPinsOf(start));
        EXPECT_FALSE(keepImproving && savesOverPlan(job, start, plan));
        EXPECT_FALSE(plan.summary.optimal && savesOverPlan(job, free, plan));
    }
}

TEST(Pins, StayPutInRandomJobs) {
    for (std::uint64_t seed = 1; seed <= 120; ++seed)
        checkRunsFromHandwork("auto", seed);
}

TEST(Pins, StayPutWithEveryAlgorithm) {
    std::uint64_t seed = 1000;
    for (const Algorithm& algorithm : algorithms())
        for (int round = 0; round < 8; ++round)
            checkRunsFromHandwork(algorithm.name, ++seed);
}

constexpr Length decimetre = 100 * millimetre;

/// Four squares fill a sheet.
Job squaresJob(int squares) {
    Job job;
    job.stock = {{.length = 10 * decimetre, .width = 10 * decimetre}};
    job.parts = {{.length = 5 * decimetre, .width = 5 * decimetre, .quantity = squares}};
    return job;
}

Plan planWithPinAt(const Job& job, Length x, Length y, int copies = 1) {
    Plan plan;
    plan.sheets = {{0, copies, {{0, {x, y, 5 * decimetre, 5 * decimetre}, false, true}}}};
    refreshFigures(job, plan);
    return plan;
}

TEST(Pins, TheRoomAroundThemIsFilledOnEveryCopy) {
    for (const int stages : {0, 2}) {
        Job job = squaresJob(12);
        job.cutting.stages = stages;
        const Plan plan = solveBriefly(job, planWithPinAt(job, 5 * decimetre, 5 * decimetre, 3));
        ASSERT_EQ(plan.sheets.size(), 1U);
        EXPECT_EQ(plan.sheets[0].count, 3);
        EXPECT_TRUE(plan.summary.optimal);
    }
}

TEST(Pins, OneThatCostsASheetIsNotCalledOptimal) {
    const Job job = squaresJob(4);
    const Plan plan = solveBriefly(job, planWithPinAt(job, 2 * decimetre, 2 * decimetre));
    EXPECT_EQ(plan.summary.sheets, 2);
    EXPECT_EQ(plan.summary.lowerBound, 1);
    EXPECT_FALSE(plan.summary.optimal);
}

TEST(Pins, ARollGoesOnBehindThem) {
    Job job = squaresJob(6);
    job.stock[0].length.reset();
    const Plan best = solveBriefly(job, planWithPinAt(job, 5 * decimetre, 0));
    EXPECT_EQ(best.sheets.size(), 1U);
    EXPECT_EQ(best.summary.rollLength, 15 * decimetre);
    EXPECT_TRUE(best.summary.optimal);

    job.parts[0].quantity = 3;
    const Plan offGrid = solveBriefly(job, planWithPinAt(job, 6 * decimetre, 0));
    EXPECT_EQ(offGrid.summary.rollLength, 11 * decimetre);
    EXPECT_FALSE(offGrid.summary.optimal);
}

TEST(Pins, APinwheelLeavesItsMiddleFree) {
    Job job;
    job.cutting.style = CutStyle::Free;
    job.stock = {{.length = 3 * decimetre, .width = 3 * decimetre}};
    job.parts = {{.length = 2 * decimetre, .width = decimetre, .quantity = 4},
                 {.length = decimetre, .width = decimetre}};
    Plan start;
    start.sheets = {{0,
                     1,
                     {{0, {0, 0, 2 * decimetre, decimetre}, false, true},
                      {0, {2 * decimetre, 0, decimetre, 2 * decimetre}, true, true},
                      {0, {decimetre, 2 * decimetre, 2 * decimetre, decimetre}, false, true},
                      {0, {0, decimetre, decimetre, 2 * decimetre}, true, true}}}};
    refreshFigures(job, start);
    EXPECT_EQ(solveBriefly(job, start).summary.sheets, 1);
}

TEST(KeepImproving, GathersAPoorPlanAndLeavesAGoodOneAlone) {
    const Job job = squaresJob(4);
    Plan poor = planWithPinAt(job, decimetre, decimetre, 4);
    poor.sheets[0].parts[0].pinned = false;
    Plan good = solveBriefly(job, poor, true);
    EXPECT_EQ(good.summary.sheets, 1);
    std::reverse(good.sheets[0].parts.begin(), good.sheets[0].parts.end());
    EXPECT_EQ(solveBriefly(job, good, true).sheets, good.sheets);
}

TEST(KeepImproving, StoppedAtOnceItReturnsTheStart) {
    const Job job = squaresJob(4);
    const Plan start = solveBriefly(job);
    RunControl control;
    control.stop();
    EXPECT_EQ(solve(job, {.control = &control, .start = start, .keepImproving = true}).sheets, start.sheets);
}

TEST(Pins, AStartThatDoesNotMatchTheJobIsRefused) {
    const Plan start = planWithPinAt(squaresJob(4), 0, 0);
    EXPECT_THROW(solveBriefly(squaresJob(5), start), InputError);
}

TEST(Pins, FollowTheirRowsIntoAnEditedJob) {
    const Job planned = squaresJob(4);
    const Plan plan = planWithPinAt(planned, decimetre, 0, 3);
    Job job = planned;
    job.parts[0].quantity = 2;
    job.parts.insert(job.parts.begin(), {.length = decimetre, .width = decimetre});
    const Plan carried = carryOver(planned, plan, job);
    EXPECT_TRUE(verify(job, carried).empty());
    ASSERT_EQ(carried.sheets.size(), 1U);
    EXPECT_EQ(carried.sheets[0].count, 2);
    EXPECT_EQ(carried.sheets[0].parts[0].part, 1);

    job.stock[0].trim.bottom = millimetre;
    EXPECT_EQ(fixedPartCount(carryOver(planned, plan, job)), 0);
}

} // namespace
} // namespace sheetwise
