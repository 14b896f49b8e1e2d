#include "core/cutting/verifier.h"
#include "core/editing/loose_parts.h"
#include "core/editing/moves.h"
#include "core/editing/snapping.h"
#include "core/editing/stock_changes.h"
#include "core/planning/figures.h"
#include "core/planning/solve.h"
#include "tests/support/random_job.h"
#include "tests/support/shorthand.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

/// Three copies of a 1000 × 600 sheet with a 10 mm trim and a 4 mm kerf, on which lie a door and a shelf.
class HandEditing : public testing::Test {
protected:
    HandEditing() {
        job.cutting.kerf = 4 * millimetre;
        const Length trim = 10 * millimetre;
        job.stock = {{"", "Oak", 0, metre, 600 * millimetre, 4, 50.0, {trim, trim, trim, trim}},
                     {"", "Ash", 0, metre, metre}};
        job.parts = {{"Door", "Oak", 0, 400 * millimetre, 300 * millimetre, 3, Grain::Length},
                     {"Shelf", "Oak", 0, 300 * millimetre, 200 * millimetre, 3}};
        plan.sheets = {{0, 3, {{0, rectInMm(10, 10, 400, 300)}, {1, rectInMm(414, 10, 300, 200)}}}};
        refreshFigures(job, plan);
        plan.summary.optimal = true;
    }

    static Move shelfTo(Length x, Length y, Destination to = {0}) {
        return {{{0, 1}}, to, {{1, rectInMm(x, y, 300, 200)}}};
    }
    Sheet doorAlone() const { return sheetUnder(plan, shelfTo(0, 0)); }

    Job job;
    Plan plan;
};

TEST_F(HandEditing, ChangesOneCopyWhichRejoinsWhenMovedBack) {
    const EditedPlan edited = applyMove(job, plan, shelfTo(600, 300));
    ASSERT_EQ(edited.plan.sheets.size(), 2U);
    EXPECT_EQ(edited.plan.sheets[0].count, 1);
    EXPECT_EQ(edited.plan.sheets[1].count, 2);
    EXPECT_EQ(partsAt(edited.plan, edited.moved)[0].rect, rectInMm(600, 300, 300, 200));
    EXPECT_TRUE(edited.plan.summary.optimal);
    EXPECT_EQ(applyMove(job, edited.plan, shelfTo(414, 10)).plan, plan);
}

TEST_F(HandEditing, SaysWhyAPlaceIsIllegal) {
    using testing::HasSubstr;
    EXPECT_EQ(objectionTo(job, plan, shelfTo(414, 50)), "");
    EXPECT_THAT(objectionTo(job, plan, shelfTo(413, 10)), HasSubstr("kerf"));
    EXPECT_THAT(objectionTo(job, plan, shelfTo(414, 9)), HasSubstr("trim"));
    EXPECT_THAT(objectionTo(job, plan, shelfTo(0, 0, Destination::fresh(1))), HasSubstr("material"));
    EXPECT_THAT(objectionTo(job, plan, {{{0, 0}}, {0}, turned(partsAt(plan, {{0, 0}}))}), HasSubstr("grain"));
    EXPECT_THAT(objectionTo(job, plan, {{}, {0}, shelfTo(10, 350).parts}), HasSubstr("placed already"));
    job.cutting.stages = 1;
    job.cutting.firstCut = FirstCut::Cross;
    EXPECT_THAT(objectionTo(job, plan, shelfTo(10, 350)), HasSubstr("stages"));
    job.stock[0].quantity = 3;
    EXPECT_THAT(objectionTo(job, plan, shelfTo(10, 10, Destination::fresh(0))), HasSubstr("no sheet"));
    plan.sheets[0].locked = true;
    EXPECT_THAT(objectionTo(job, plan, {{{0, 1}}}), HasSubstr("locked"));
}

TEST_F(HandEditing, TheFiguresFollowAndTheProofLapses) {
    const Plan fresh = applyMove(job, plan, shelfTo(10, 10, Destination::fresh(0))).plan;
    EXPECT_EQ(fresh.summary.sheets, 4);
    EXPECT_EQ(fresh.summary.cost, 200);
    EXPECT_FALSE(fresh.summary.optimal);

    const Plan aside = applyMove(job, plan, {{{0, 0}, {0, 1}}}).plan;
    EXPECT_EQ(aside.summary.sheets, 2);
    EXPECT_EQ(aside.unplaced.size(), 2U);
    EXPECT_FALSE(aside.summary.optimal);
}

TEST_F(HandEditing, SnapsToAKerfFromNeighboursAndToTheTrim) {
    const auto snapFrom = [this](Length x, Length y) {
        return snapped(job, doorAlone(), shifted(shelfTo(x, y).parts, 300'000, 300'000), 20 * millimetre)[0].rect;
    };
    EXPECT_EQ(snapFrom(402, 22), rectInMm(414, 10, 300, 200));
    EXPECT_EQ(snapFrom(700, 380), rectInMm(690, 390, 300, 200));
    EXPECT_EQ(snapFrom(20, 309), rectInMm(10, 314, 300, 200));
    EXPECT_EQ(snapFrom(550, 200), rectInMm(550, 200, 300, 200));
}

TEST_F(HandEditing, SlidesUntilItTouches) {
    const Group shelf = shelfTo(600, 100).parts;
    EXPECT_EQ(slid(job, doorAlone(), shelf, -metre, 0)[0].rect.x, 414 * millimetre);
    EXPECT_EQ(slid(job, doorAlone(), shelf, 0, metre)[0].rect.y, 390 * millimetre);
    EXPECT_EQ(slid(job, doorAlone(), shelf, millimetre, 0)[0].rect.x, 601 * millimetre);
}

TEST(HandEditingAtRandom, AcceptedMovesLeaveAValidPlan) {
    int accepted = 0;
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        const Job job = randomJob(seed, 6);
        Plan plan = solve(job, {.threads = 1, .evaluations = 5});
        Random random(seed);
        const auto anyOf = [&random](const auto& list) { return random.below(static_cast<int>(list.size())); };
        for (int edit = 0; edit < 30 && !plan.sheets.empty(); ++edit) {
            Move move;
            Group group = looseParts(job, anyOf(job.parts));
            if (random.chance(0.7)) {
                const int sheet = anyOf(plan.sheets);
                move.lifted = {{sheet, anyOf(plan.sheets[sheet].parts)}};
                group = partsAt(plan, move.lifted);
            }
            if (move.lifted.empty() || random.chance(0.8)) {
                move.to = random.chance(0.8) ? Destination{anyOf(plan.sheets)} : Destination::fresh(anyOf(job.stock));
                group = random.chance(0.3) ? turned(group) : group;
                move.parts = nearestPlace(job, sheetUnder(plan, move), group).value_or(group);
            }
            if (!objectionTo(job, plan, move).empty())
                continue;
            const EditedPlan edited = applyMove(job, plan, move);
            ASSERT_TRUE(verify(job, edited.plan).empty()) << "seed " << seed;
            ASSERT_EQ(partsAt(edited.plan, edited.moved), move.parts);
            plan = edited.plan;
            ++accepted;
        }
    }
    EXPECT_GT(accepted, 300);
}

TEST_F(HandEditing, ChangesToTheStockKeepThoseMadeMeanwhile) {
    std::vector<Stock> mine{job.stock[0]};
    mine[0].quantity = 10;
    std::vector<Stock> theirs = job.stock;
    theirs[0].quantity = 1;
    theirs[0].cost = 55;
    applyChanges(theirs, changesBetween(job.stock, mine));
    ASSERT_EQ(theirs.size(), 1U);
    EXPECT_EQ(theirs[0].quantity, 7);
    EXPECT_EQ(theirs[0].cost, 55);
}

} // namespace
} // namespace sheetwise
