#include "core/cutting/verifier.h"
#include "core/planning/material_problem.h"
#include "core/planning/solve.h"
#include "core/search/first_plan.h"
#include "tests/core/optimizer/one_engine.h"
#include "tests/support/random_job.h"
#include "tests/support/shorthand.h"

#include <gtest/gtest.h>

namespace sheetwise {
namespace {

/// Saws a rectangle into about `pieces` parts at random.
void sawUp(Job& job, int length, int width, int pieces, Random& random) {
    const bool across = length >= width;
    const int side = across ? length : width;
    if (pieces < 2 || side < 4) {
        job.parts.push_back({"", "", 0, length * centimetre, width * centimetre});
        return;
    }
    const int at = random.between(side / 4, side * 3 / 4);
    sawUp(job, across ? at : length, across ? width : at, pieces / 2, random);
    sawUp(job, across ? length - at : length, across ? width : width - at, pieces - pieces / 2, random);
}

TEST(Auto, PlansOfRandomJobsAreValidAndPlaceWhatUnlimitedStockCan) {
    for (std::uint64_t seed = 1; seed <= 200; ++seed) {
        const Job job = randomJob(seed);
        const Plan plan = solveWithin(job, 1500);
        EXPECT_TRUE(verify(job, plan).empty()) << job.name;
        for (const Unplaced& unplaced : plan.unplaced)
            EXPECT_EQ(unplaced.reason.find("not placed yet"), std::string::npos) << job.name;
    }
}

TEST(Auto, PlansOfLargeRandomJobsAreValid) {
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        Job job = randomJob(seed);
        for (Part& part : job.parts)
            part.quantity *= 25;
        EXPECT_TRUE(verify(job, solveWithin(job, 1500)).empty()) << job.name;
    }
}

TEST(Auto, NoSolutionPassesTheBoundOrFallsBehindTheFirstPlan) {
    for (std::uint64_t seed = 1000; seed < 1100; ++seed)
        for (const MaterialProblem& material : splitByMaterial(randomJob(seed))) {
            const Problem& problem = material.problem;
            sheetwise::Run run(problem, {seed, 1, {{}, 2000}});
            runAuto(problem, run);
            const Score& score = run.bestScore();
            EXPECT_LE(score.placedValue, run.bound().placedValue * (1 + 1e-9)) << seed;
            EXPECT_TRUE(score.unplaced > 0 || score.cost >= run.bound().cost * (1 - 1e-9)) << seed;
            EXPECT_FALSE(scoreOf(problem, firstPlan(problem)).betterThan(score)) << seed;
        }
}

TEST(Auto, OneSeedGivesOnePlan) {
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        const Job job = randomJob(seed, 30);
        EXPECT_EQ(solveWithin(job, 3000, 2).sheets, solveWithin(job, 3000, 2).sheets) << job.name;
    }
}

TEST(Auto, PutsSawnUpSheetsBackTogether) {
    for (const CutStyle style : {CutStyle::Guillotine, CutStyle::Free}) {
        Random random(3);
        Job job;
        job.cutting.style = style;
        job.stock = {{"", "", 0, 60 * centimetre, 40 * centimetre}};
        for (int sheet = 0; sheet < 5; ++sheet)
            sawUp(job, 60, 40, 5, random);
        const Summary summary = solveWithin(job, 200'000).summary;
        EXPECT_EQ(summary.sheets, 5);
        EXPECT_TRUE(summary.optimal);
    }
}

TEST(Auto, PutsASawnUpRollBackTogether) {
    Random random(4);
    Job job;
    job.cutting.style = CutStyle::Free;
    job.stock = {{"", "", 0, {}, 30 * centimetre}};
    sawUp(job, 40, 30, 60, random);
    EXPECT_EQ(solveWithin(job, 200'000).summary.rollLength, 40 * centimetre);
}

TEST(Auto, FindsAPinwheel) {
    Job job;
    job.cutting.style = CutStyle::Free;
    job.stock = {{"", "", 0, metre, metre}};
    job.parts = {{"", "", 0, 600 * millimetre, 400 * millimetre, 4}, {"", "", 0, 200 * millimetre, 200 * millimetre}};
    EXPECT_EQ(solveWithin(job, 5000).summary.sheets, 1);
}

TEST(Auto, ManyCopiesGiveFewPatternsAndLittleWaste) {
    Random random(5);
    Job job;
    job.stock = {{"", "", 0, 240 * centimetre, 120 * centimetre}};
    for (int sheet = 0; sheet < 4; ++sheet)
        sawUp(job, 240, 120, 5, random);
    for (Part& part : job.parts)
        part.quantity = 100;
    const Plan plan = solveWithin(job, 300'000);
    EXPECT_LE(plan.summary.sheets, 401);
    EXPECT_LE(plan.sheets.size(), 30U);
}

TEST(Auto, GathersTheWasteIntoOneOffcut) {
    Random random(6);
    Job job;
    job.stock = {{"", "", 0, 60 * centimetre, 40 * centimetre}};
    sawUp(job, 60, 40, 5, random);
    sawUp(job, 25, 40, 4, random);
    const MaterialProblem material = splitByMaterial(job).at(0);
    sheetwise::Run run(material.problem, {1, 1, {{}, 200'000}});
    runAuto(material.problem, run);
    EXPECT_DOUBLE_EQ(run.bestScore().offcut * squareMetres(material.grid, material.grid), 0.35 * 0.4);
}

TEST(Auto, ImprovesAFreeCutRollThatIsTooLongToRefillAtOnce) {
    Job job;
    job.cutting.style = CutStyle::Free;
    job.stock = {{.width = 1220 * millimetre}};
    Random random(1);
    for (int row = 0; row < 20'000; ++row)
        job.parts.push_back({.length = random.between(125, 1000) * millimetre,
                             .width = random.between(80, 660) * millimetre,
                             .quantity = 3});
    EXPECT_LT(solveWithin(job, 4000).summary.rollLength, solveWithin(job, 1).summary.rollLength);
}

} // namespace
} // namespace sheetwise
