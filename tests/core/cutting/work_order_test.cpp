#include "core/cutting/work_order.h"

#include "core/cutting/plan_cost.h"
#include "core/cutting/saw_walk.h"
#include "core/editing/saw_progress.h"
#include "core/model/progress.h"
#include "tests/support/random_job.h"
#include "tests/support/shelf_plan.h"
#include "tests/support/shorthand.h"

#include <gmock/gmock.h>

#include <map>
#include <set>

namespace sheetwise {
namespace {

/// Two sheets, each with two strips of 300 and one of 200, which are crosscut into three parts.
Job stripsJob() {
    constexpr Length mm = millimetre;
    Job job;
    job.cutting.firstCut = FirstCut::Rip;
    job.cutting.stages = 2;
    job.stock.push_back({"", "", 18 * mm, 1000 * mm, 850 * mm});
    for (const Length length : {310 * mm, 320 * mm}) {
        job.parts.push_back({"", "", 18 * mm, length, 300 * mm, 6});
        job.parts.push_back({"", "", 18 * mm, length + 5 * mm, 200 * mm, 3});
    }
    return job;
}

std::vector<Length> fencesInMm(const Job& job, const Plan& plan) {
    std::vector<Length> fences;
    for (SawWalk walk(std::make_shared<Job>(job), plan); !walk.finished(); walk.next())
        if (!walk.fenceStays())
            fences.push_back(walk.sequence().steps[walk.place().cut].fence / millimetre);
    return fences;
}

TEST(WorkOrder, RipsEverySheetAtOneSettingBeforeTheFenceMoves) {
    Job job = stripsJob();
    const Plan plan = shelfPlan(job);
    EXPECT_THAT(fencesInMm(job, plan), testing::SizeIs(8));
    job.cutting.ripAllFirst = true;
    const std::vector<Length> fences = fencesInMm(job, plan);
    ASSERT_EQ(fences.size(), 6U);
    EXPECT_THAT(std::vector(fences.begin(), fences.begin() + 2), testing::ElementsAre(300, 200));
    const Work saving = workSaving(job, plan);
    EXPECT_EQ(std::tuple(saving.cuts, saving.settings, saving.turns), std::tuple(0, 2, -1));
    EXPECT_DOUBLE_EQ(saving.estimatedSeconds, 30);
}

TEST(WorkOrder, CrosscutsEqualStripsTogetherUnlessTheyAreABookAlready) {
    Job job = stripsJob();
    Plan plan = shelfPlan(job);
    job.cutting.stackStrips = 3;
    EXPECT_EQ(workSaving(job, plan).cuts, 6);
    job.cutting.bookHeight = 40 * millimetre;
    plan.sheets[0].count = 2;
    EXPECT_EQ(workSaving(job, plan).cuts, 3);
}

TEST(WorkOrder, InAnotherOrderAHalfCutSheetStartsAgainButStaysHalfCut) {
    const Job job = stripsJob();
    Plan plan = shelfPlan(job);
    plan.sheets[1].begun = {3};
    Job edited = job;
    edited.cutting.ripAllFirst = true;
    EXPECT_EQ(progressUnder(job, plan, job), plan);
    edited.cutting.stackStrips = job.cutting.stackStrips > 0 ? 0 : 3;
    EXPECT_EQ(progressUnder(job, plan, edited).sheets[1].begun, std::vector{0});
}

TEST(WorkOrder, MakesEveryCutOnceOnAPieceThatIsThere) {
    int stacks = 0;
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
        SCOPED_TRACE(seed);
        Job job = seed % 4 == 0 ? withRandomRules(randomJob(seed), seed) : randomJob(seed, 4);
        for (Part& part : job.parts)
            part.quantity *= part.match.empty() ? 3 : 1;
        Plan plan = solveWithin(job, 20);
        const PlanCost cost = costOf(job, plan);
        const Work plain = workOf(job, plan);
        EXPECT_EQ(std::tuple(plain.cuts, plain.settings, plain.turns),
                  std::tuple(cost.cuts, cost.settings, cost.turns));
        EXPECT_NEAR(plain.estimatedSeconds, cost.estimatedSeconds, 1e-6);
        EXPECT_NEAR(plain.sawSeconds, cost.sawSeconds, 1e-6);
        if (job.cutting.style == CutStyle::Free)
            continue;
        job.cutting.ripAllFirst = seed % 3 > 0;
        job.cutting.stackStrips = 3;

        const auto shared = std::make_shared<const Job>(job);
        SawWalk walk(shared, plan);
        std::map<std::pair<int, int>, std::set<int>> lying; // by pattern and stack
        std::vector<SawProgress> passed;
        std::int64_t cuts = 0;
        for (; !walk.finished(); walk.next()) {
            const SawProgress& at = passed.emplace_back(walk.place());
            if (walk.sequence().steps.empty())
                continue;
            std::set<int>& pieces = lying.try_emplace({at.sheet, at.cycle}, std::set{0}).first->second;
            const std::vector<Cut>& pass = walk.sequence().steps[at.cut].cuts;
            const Rect& bottom = walk.sequence().pieces[pass.front().piece].rect;
            EXPECT_LE(pass.size(), 3U);
            stacks += pass.size() > 1 ? 1 : 0;
            for (const Cut& cut : pass) {
                const Rect& piece = walk.sequence().pieces[cut.piece].rect;
                ASSERT_EQ(pieces.erase(cut.piece), 1U);
                EXPECT_EQ(std::tuple(piece.length, piece.width, cut.fence, cut.alongLength),
                          std::tuple(bottom.length, bottom.width, pass.front().fence, pass.front().alongLength));
                ++cuts;
            }
            for (const Cut& cut : pass)
                pieces.insert({cut.fenced, cut.rest});
        }
        EXPECT_EQ(cuts, cost.cuts);
        if (passed.empty())
            continue;

        const std::size_t middle = (passed.size() - 1) / 2;
        plan.sawProgress = passed[middle];
        placeToProgress(job, plan);
        SawWalk resumed(shared, plan);
        EXPECT_EQ(resumed.place(), passed[middle]);
        resumed.next();
        EXPECT_EQ(resumed.place(), middle + 1 < passed.size() ? passed[middle + 1] : walk.place());
        for (; !passed.empty(); passed.pop_back()) {
            walk.back();
            ASSERT_EQ(walk.place(), passed.back());
        }
        EXPECT_TRUE(walk.atStart());
        EXPECT_FALSE(hasProgress(walk.plan()));
    }
    EXPECT_GT(stacks, 20);
}

} // namespace
} // namespace sheetwise
