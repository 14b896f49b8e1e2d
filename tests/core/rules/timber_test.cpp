#include "core/cutting/cut_sequence.h"
#include "core/cutting/offcuts.h"
#include "core/cutting/pattern_cost.h"
#include "core/cutting/plan_cost.h"
#include "core/cutting/verifier.h"
#include "core/model/materials.h"
#include "core/model/section.h"
#include "core/planning/material_problem.h"
#include "core/planning/registry.h"
#include "core/search/first_plan.h"
#include "tests/support/jobs_in_mm.h"
#include "tests/support/random_job.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Job rails() {
    Job job{.cutting = {.kerf = 3 * millimetre}, .stock = {sheetInMm(4200, 0)}};
    job.stock[0].trim = {10 * millimetre, 10 * millimetre, 10 * millimetre, 10 * millimetre};
    job.parts = {partInMm(500, 0, 2), partInMm(1200, 0, 2)};
    return job;
}

Part ashPart(Length length, Length width, Length thickness, int quantity) {
    return {"", "Ash", thickness * millimetre, length * millimetre, width * millimetre, quantity, Grain::Length};
}

Stock roughAsh(Length length, Length width, Length thickness, std::optional<int> quantity) {
    Stock board{"", "Ash", thickness * millimetre, length * millimetre, width * millimetre, quantity};
    board.rough = true;
    return board;
}

/// One of the usual random jobs, with all its widths taken away.
Job randomBars(std::uint64_t seed) {
    Job job = withRandomRules(randomJob(seed), seed);
    for (Stock& stock : job.stock) {
        stock.length = stock.length.value_or(6 * metre);
        stock.width = 0;
        stock.defects.clear();
    }
    for (Part& part : job.parts) {
        part.width = 0;
        part.length = std::max(part.length, 50 * millimetre);
        part.match.clear();
        part.matchRow.reset();
    }
    return job;
}

TEST(Bars, AreTrimmedOnlyAtTheirEndsAndCutLongestFirst) {
    const Job job = rails();
    const Plan plan = solveWithin(job, 1000);
    ASSERT_EQ(plan.sheets.size(), 1U);
    std::vector<Rect> pieces;
    for (const PlacedPart& placed : plan.sheets[0].parts)
        pieces.push_back(placed.rect);
    EXPECT_THAT(pieces, ElementsAre(rectInMm(10, 0, 1200, 0), rectInMm(1213, 0, 1200, 0), rectInMm(2416, 0, 500, 0),
                                    rectInMm(2919, 0, 500, 0)));
    EXPECT_THAT(offcuts(job, plan.sheets[0]), ElementsAre(rectInMm(3422, 0, 768, 0)));
    const CutSequence sequence = cutSequence(job, plan.sheets[0]);
    ASSERT_EQ(sequence.steps.size(), 3U);
    EXPECT_EQ(sequence.steps[1].fence, 1200 * millimetre);
    EXPECT_EQ(sequence.steps[1].cuts.size(), 2U);
    EXPECT_TRUE(plan.summary.optimal);
}

TEST(Bars, OverlapEvenWithoutAKerf) {
    Job job = rails();
    job.cutting.kerf = 0;
    EXPECT_THAT(verifySheet(job, {0, 1, {{0, rectInMm(10, 0, 500, 0)}, {0, rectInMm(510, 0, 500, 0)}}}),
                testing::IsEmpty());
    EXPECT_EQ(verifySheet(job, {0, 1, {{0, rectInMm(10, 0, 500, 0)}, {0, rectInMm(509, 0, 500, 0)}}}).size(), 1U);
    EXPECT_EQ(verifySheet(job, {0, 1, {{0, rectInMm(10, 1, 500, 0)}}}).size(), 1U);
}

TEST(Bars, GoOnlyWithEachOtherAndTheReasonSaysSo) {
    Job job = rails();
    job.parts.push_back(partInMm(300, 40));
    EXPECT_THAT(solveWithin(job, 100).unplaced.at(0).reason, HasSubstr("all the stock of its material is bars"));
    job.stock = {sheetInMm(2440, 1220)};
    EXPECT_THAT(solveWithin(job, 100).unplaced.at(0).reason, HasSubstr("it has no width"));
}

TEST(Bars, RandomJobsGetSoundPlansWhoseEstimateIsExact) {
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
        SCOPED_TRACE(seed);
        const Job job = randomBars(seed);
        EXPECT_THAT(verify(job, solveWithin(job, 600)), testing::IsEmpty());
        for (const MaterialProblem& material : splitByMaterial(job)) {
            const Solution first = firstPlan(material.problem);
            if (first.layouts.empty())
                continue;
            const PatternCost guess =
                PatternEstimator(material.problem, material.problem.effortRates).estimate(first.layouts[0]);
            EXPECT_EQ(guess.cuts, patternCost(job, material.sheetsOf(job, first).front()).cuts);
        }
    }
}

TEST(Bars, EveryAlgorithmPlansThemOrSaysWhyNot) {
    Job job = rails();
    job.parts.push_back(partInMm(1700, 0, 5));
    int planned = 0;
    for (const Algorithm& algorithm : algorithms()) {
        job.solver.algorithm = algorithm.name;
        try {
            EXPECT_THAT(solveWithin(job, 300).unplaced, testing::IsEmpty()) << algorithm.name;
            ++planned;
        } catch (const InputError& refusal) {
            EXPECT_THAT(refusal.what(), HasSubstr(algorithm.name));
        }
    }
    EXPECT_GT(planned, 5);
}

TEST(Timber, OversizeDiffersForLengthAndWidthAndAPartsOwnComesFirst) {
    const Cutting cutting{.oversize = 150 * millimetre, .oversizeWidth = 12 * millimetre};
    Part leg = partInMm(740, 60);
    EXPECT_EQ(cutLength(leg, cutting), 890 * millimetre);
    EXPECT_EQ(cutWidth(leg, cutting), 72 * millimetre);
    leg.oversize = 5 * millimetre;
    EXPECT_EQ(cutWidth(leg, cutting), 65 * millimetre);
}

TEST(Timber, AGlueUpIsPlannedAsStavesThatAddUpToItsWidth) {
    Job job{.stock = {roughAsh(2600, 240, 32, {})}, .parts = {ashPart(1200, 600, 26, 2)}};
    EXPECT_THAT(solveWithin(job, 100).unplaced.at(0).reason, HasSubstr("Staves"));
    job.parts[0].staves = 3;
    EXPECT_EQ(cutWidth(job.parts[0], job.cutting), 202 * millimetre);
    const Plan plan = solveWithin(job, 500);
    EXPECT_THAT(madeCopies(job, plan.sheets), ElementsAre(6));
    EXPECT_EQ(plan.summary.sheets, 3);
}

TEST(Timber, ThinPartsFillAThickBoardButThickPartsStayOffAThinOne) {
    const Job job{.stock = {roughAsh(1000, 100, 26, 1), roughAsh(2000, 100, 50, 1)},
                  .parts = {ashPart(1000, 100, 20, 2), ashPart(1000, 100, 45, 1)}};
    EXPECT_THAT(solveWithin(job, 1000).unplaced, testing::IsEmpty());
    EXPECT_EQ(verifySheet(job, {0, 1, {{1, rectInMm(0, 0, 1000, 100)}}}).at(0).kind, Violation::Kind::WrongMaterial);
}

TEST(Timber, RandomThicknessesAndCoilsGetSoundPlans) {
    for (std::uint64_t seed = 1; seed <= 120; ++seed) {
        SCOPED_TRACE(seed);
        Job job = seed % 4 == 0   ? randomBars(seed)
                  : seed % 4 == 1 ? withRandomRules(randomJob(seed), seed)
                                  : randomJob(seed);
        Random random(seed);
        for (Stock& stock : job.stock) {
            stock.thickness = random.between(2, 4) * 10 * millimetre;
            stock.rough = random.chance(0.7);
            if (stock.isRoll())
                stock.rollLength = random.between(1, 6) * metre;
        }
        for (Part& part : job.parts)
            part.thickness = (part.match.empty() ? random.between(1, 4) : 2) * 10 * millimetre;
        EXPECT_THAT(verify(job, solveWithin(job, 1500)), testing::IsEmpty());
        job.solver.algorithm = algorithms()[seed % algorithms().size()].name;
        try {
            EXPECT_THAT(verify(job, solveWithin(job, 100)), testing::IsEmpty());
        } catch (const InputError&) {
            EXPECT_NE(job.solver.algorithm, "auto");
        }
    }
}

TEST(Coil, APlanKeepsToWhatIsLeftOnIt) {
    Job job{.stock = {{.width = metre, .rollLength = 2500 * millimetre}}, .parts = {partInMm(1000, 1000, 3)}};
    const Plan plan = solveWithin(job, 1000);
    EXPECT_EQ(plan.summary.rollLength, 2 * metre);
    EXPECT_THAT(plan.unplaced.at(0).reason, HasSubstr("used up"));
    const Plan twice{{}, 1, {{0, 3, {{0, rectInMm(0, 0, 1000, 1000)}}}}};
    EXPECT_EQ(verify(job, twice).at(0).kind, Violation::Kind::TooMuchStock);
}

TEST(Sections, AreReadFromTheMaterialsName) {
    const auto sizesOf = [](const char* name, Unit units) {
        const Section section = sectionIn(name, units).value_or(Section());
        return std::array{section.thickness, section.width, section.wall};
    };
    EXPECT_THAT(sizesOf("C24 Pine 45 X 70", Unit::Centimetre), ElementsAre(45 * millimetre, 70 * millimetre, 0));
    EXPECT_THAT(sizesOf("Tube 40x40x2,5", Unit::Millimetre), ElementsAre(40 * millimetre, 40 * millimetre, 2'500'000));
    EXPECT_THAT(sizesOf("Rod Ø20", Unit::Millimetre), ElementsAre(20 * millimetre, 20 * millimetre, 0));
    EXPECT_THAT(sizesOf("SPF 2x4", Unit::Inch), ElementsAre(3 * inch / 2, 7 * inch / 2, 0));
    EXPECT_THAT(sizesOf("1x12 pine", Unit::Inch), ElementsAre(3 * inch / 4, 45 * inch / 4, 0));
    EXPECT_THAT(sizesOf("Maple 3/4 x 1 1/2", Unit::Inch), ElementsAre(3 * inch / 4, 3 * inch / 2, 0));
    EXPECT_THAT(sizesOf("Steel tube 2x4", Unit::Inch), ElementsAre(2 * inch, 4 * inch, 0));
    EXPECT_FALSE(sectionIn("Birch 18", Unit::Millimetre));
    EXPECT_THAT(nominalSizeNote("SPF 2x4", Unit::Inch), HasSubstr("1 1/2\" × 3 1/2\""));
}

} // namespace
} // namespace sheetwise
