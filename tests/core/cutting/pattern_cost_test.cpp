#include "core/cutting/pattern_cost.h"

#include "core/cutting/cut_sequence.h"
#include "core/cutting/fence_order.h"
#include "core/cutting/plan_cost.h"
#include "core/planning/material_problem.h"
#include "core/search/first_plan.h"
#include "tests/support/jobs_in_mm.h"
#include "tests/support/random_job.h"

#include <gmock/gmock.h>

#include <set>

namespace sheetwise {
namespace {

using Counts = std::array<int, 3>; ///< cuts, settings and turns

/// One sheet without trim or kerf, on which rows of equal parts are laid.
struct EasySheet {
    Job job;
    Sheet sheet;

    EasySheet(Length length, Length width) { job.stock.push_back(sheetInMm(length, width)); }

    void addRow(const Rect& first, int parts) {
        for (int i = 0; i < parts; ++i)
            sheet.parts.push_back({0, {first.x + i * first.length, first.y, first.length, first.width}});
    }

    Counts counts() const {
        const PatternCost cost = patternCost(job, sheet);
        return {cost.cuts, cost.settings, cost.turns};
    }
};

TEST(PatternCost, PartsALittleNarrowerThanTheSheetAreRippedOnce) {
    EasySheet easy(2500, 400);
    easy.addRow(rectInMm(0, 0, 270, 380), 8);
    EXPECT_EQ(easy.counts(), (Counts{9, 2, 2}));
    easy.job.cutting.firstCut = FirstCut::Cross;
    EXPECT_EQ(easy.counts(), (Counts{9, 3, 3})) << "the end comes off first";
    easy.job.cutting.stages = 2;
    EXPECT_EQ(easy.counts(), (Counts{16, 2, 9}));
}

TEST(PatternCost, NarrowerPartsAtTheEndOfAStripAreRippedOnce) {
    EasySheet easy(2500, 510);
    easy.addRow(rectInMm(0, 0, 720, 510), 1);
    easy.addRow(rectInMm(720, 0, 400, 490), 4);
    EXPECT_EQ(easy.counts(), (Counts{6, 3, 3}));
    easy.job.cutting.minWaste = 10 * millimetre;
    EXPECT_EQ(easy.counts(), (Counts{6, 3, 3})) << "under a saw's rules too";
}

TEST(PatternCost, EqualStripsAreCrosscutAsOnePiece) {
    EasySheet easy(2000, 1000);
    easy.addRow(rectInMm(0, 0, 2000, 400), 1);
    for (int rail = 0; rail < 5; ++rail)
        easy.addRow(rectInMm(0, 400 + 100 * rail, 1900, 100), 1);
    EXPECT_EQ(easy.counts(), (Counts{7, 3, 3}));
}

TEST(PatternCost, TheSequenceMovesTheFenceLeastUnlessTurnsAreDearer) {
    EasySheet easy(2000, 500);
    easy.job.cutting.stages = 2;
    easy.job.cutting.firstCut = FirstCut::Rip;
    easy.addRow(rectInMm(0, 0, 500, 200), 1);
    easy.addRow(rectInMm(500, 0, 400, 200), 1);
    easy.addRow(rectInMm(0, 200, 700, 300), 1);
    easy.addRow(rectInMm(700, 200, 500, 300), 1);
    easy.addRow(rectInMm(1200, 200, 400, 300), 1);
    EXPECT_EQ(easy.counts(), (Counts{6, 4, 4}));
    easy.job.cutting.secondsPerSetting = 0;
    EXPECT_EQ(easy.counts(), (Counts{6, 6, 3}));
}

TEST(PatternCost, APlanPaysForTheSecondsThatItsJobGivesAndIsEstimatedByTheUsualOnes) {
    EasySheet easy(2000, 1000);
    easy.addRow(rectInMm(0, 0, 500, 960), 2);
    easy.sheet.count = 3;
    easy.job.stock[0].thickness = 18 * millimetre;
    easy.job.cutting = {.bookHeight = 36 * millimetre, .hourlyRate = 36, .secondsPerSetting = 25};
    const PlanCost cost = costOf(easy.job, easy.sheet);
    // Two cycles, each with a rip and two crosscuts.
    EXPECT_EQ(cost.cuts, 2 * 3);
    EXPECT_EQ(cost.settings, 2 * 2);
    EXPECT_EQ(cost.turns, 2 * 2);
    EXPECT_DOUBLE_EQ(cost.sawSeconds, 4 * 25);
    EXPECT_DOUBLE_EQ(cost.saw, 1);
    EXPECT_DOUBLE_EQ(cost.estimatedSeconds, 6 * 15 + 4 * 25 + 4 * 10);
    EXPECT_NEAR(cost.effort, cost.estimatedSeconds + 300 * (3 * 1.04 - 0.96), 1e-6);
}

TEST(FenceOrder, PiecesThatAgreeOnAnOrderNeedEachSettingOnce) {
    for (std::uint64_t seed = 1; seed <= 200; ++seed) {
        Random random(seed);
        FenceOrder order;
        std::set<Length> fences;
        const bool agree = seed % 2 == 0;
        std::size_t batches = 0;
        for (int pieces = random.between(1, 8); pieces > 0; --pieces) {
            std::vector<Length> own;
            for (Length fence = 1; fence <= 9; ++fence)
                if (random.chance(0.4))
                    own.push_back(fence * 4 % 11);
            if (!agree)
                random.shuffle(own);
            for (const Length fence : own)
                order.add(fence, fence == own.front());
            fences.insert(own.begin(), own.end());
            batches += own.size();
        }
        Length fence = -1;
        const int settings = order.arrange(fence, {.turn = 0}).settings;
        EXPECT_TRUE(!agree || settings == std::ssize(fences)) << seed;
        std::set<int> done;
        for (const int batch : order.order()) {
            EXPECT_TRUE(order.batch(batch).opensPiece || done.contains(batch - 1)) << seed;
            done.insert(batch);
        }
        EXPECT_EQ(done.size(), batches);
    }
}

TEST(PatternCost, TheEstimateKeepsCloseToTheExactCount) {
    int patterns = 0;
    int equal = 0;
    double exactSum = 0;
    double estimatedSum = 0;
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        SCOPED_TRACE(seed);
        Job job = seed % 3 == 0 ? withRandomRules(randomJob(seed), seed) : randomJob(seed);
        job.cutting.hourlyRate = 0;
        job.cutting.minOffcutLength = maxSide; // a coarse grid hides some of a leftover
        for (Part& part : job.parts)
            part.match.clear(); // a problem may know a block only as one part
        for (const MaterialProblem& material : splitByMaterial(job)) {
            const EffortRates rates = effortRatesOf(job.cutting, material.grid);
            PatternEstimator estimator(material.problem, rates);
            for (const Layout& layout : firstPlan(material.problem).layouts) {
                const PatternCost estimate = estimator.estimate(layout);
                const PatternCost exact = patternCost(job, material.sheetsOf(job, {{layout.times(1)}}).front());
                // A problem doesn't say which of the edges are trimmed, which may decide a turn.
                EXPECT_LE(exact.seconds(rates), estimate.seconds(rates) + rates.turn);
                EXPECT_GE(exact.seconds(rates), 0.75 * estimate.seconds(rates));
                ++patterns;
                equal += exact.seconds(rates) == estimate.seconds(rates) ? 1 : 0;
                exactSum += exact.seconds(rates);
                estimatedSum += estimate.seconds(rates);
            }
        }
    }
    EXPECT_GT(patterns, 500);
    EXPECT_GT(equal, 0.85 * patterns);
    EXPECT_NEAR(estimatedSum, exactSum, 0.01 * exactSum);
}

TEST(PatternCost, TheEffortOfASolutionIsThatOfItsPlan) {
    Job job{.cutting = {.kerf = 3 * millimetre},
            .stock = {sheetInMm(2440, 1220)},
            .parts = {partInMm(720, 511, 14), partInMm(450, 160, 21), partInMm(764, 100, 6)}};
    const MaterialProblem material = splitByMaterial(job).front();
    const Solution solution = firstPlan(material.problem);
    const double exact = costOf(job, Plan{.sheets = material.sheetsOf(job, solution)}).effort;
    EXPECT_NEAR(effortOf(material.problem, effortRatesOf(job.cutting, material.grid), solution), exact, 0.02 * exact);
}

} // namespace
} // namespace sheetwise
