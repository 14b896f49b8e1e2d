#include "core/cutting/layout_cuts.h"
#include "core/cutting/offcuts.h"
#include "core/cutting/verifier.h"
#include "core/editing/carry_over.h"
#include "core/editing/loose_parts.h"
#include "core/editing/moves.h"
#include "core/editing/snapping.h"
#include "core/editing/stock_changes.h"
#include "core/planning/figures.h"
#include "core/search/random.h"
#include "tests/support/shorthand.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A 2000 × 1000 sheet with a knot and a 4 mm kerf. Two matched fronts and a shelf lie on it, and two spacers are
/// welcome.
class EditingUnderRules : public testing::Test {
protected:
    static constexpr int shelf = 2;
    static constexpr int spacer = 3;

    EditingUnderRules() {
        job.cutting.kerf = 4 * millimetre;
        job.stock = {{.length = 2 * metre, .width = metre, .quantity = 3, .defects = {rectInMm(1500, 0, 100, 100)}}};
        job.parts = {{.length = 200 * millimetre, .width = 400 * millimetre, .match = "Sink"},
                     {.length = 300 * millimetre, .width = 400 * millimetre, .match = "Sink"},
                     {.length = 500 * millimetre, .width = 300 * millimetre},
                     {.length = 100 * millimetre, .width = 100 * millimetre, .quantity = 0, .extra = 2}};
        plan.sheets = {
            {0,
             1,
             {{0, rectInMm(0, 0, 200, 400)}, {shelf, rectInMm(600, 0, 500, 300)}, {1, rectInMm(204, 0, 300, 400)}}}};
        refreshFigures(job, plan);
    }

    Sheet withoutShelf() const { return sheetUnder(plan, {{{0, 1}}, {0}}); }
    Move fromTray(int row, Destination to = {0}) const {
        const Group parts = looseParts(job, row);
        return {{}, to, firstPlace(job, sheetUnder(plan, {{}, to}), parts).value_or(parts)};
    }
    void pinAll() {
        for (PlacedPart& placed : plan.sheets[0].parts)
            placed.pinned = true;
    }
    std::vector<int> rowsCarriedTo(const Job& edited) const {
        const Plan carried = carryOver(job, plan, edited);
        EXPECT_TRUE(verify(edited, carried).empty());
        return madeCopies(edited, carried.sheets);
    }

    Job job;
    Plan plan;
};

TEST_F(EditingUnderRules, APartStopsAtADefectWithoutAKerf) {
    const Group part{{shelf, rectInMm(990, 0, 500, 300)}};
    EXPECT_EQ(snapped(job, withoutShelf(), part, 20 * millimetre)[0].rect.x, metre);
    EXPECT_EQ(slid(job, withoutShelf(), part, metre, 0)[0].rect.x, metre);

    const Group onKnot{{shelf, rectInMm(1400, 0, 500, 300)}};
    EXPECT_THAT(objectionTo(job, plan, {{{0, 1}}, {0}, onKnot}), HasSubstr("defect"));
    EXPECT_EQ(nearestPlace(job, withoutShelf(), onKnot), (Group{{shelf, rectInMm(1400, 100, 500, 300)}}));
}

TEST_F(EditingUnderRules, AMatchedGroupGoesToTheTrayAndComesBackWhole) {
    EXPECT_NE(objectionTo(job, plan, {{{0, 0}}}), "");
    EXPECT_NE(objectionTo(job, plan, {{{0, 0}}, {0}, {{0, rectInMm(0, 500, 200, 400)}}}), "");

    const Move aside{withMatchedParts(job, plan, {{0, 2}})};
    EXPECT_THAT(aside.lifted, ElementsAre(PartRef{0, 0}, PartRef{0, 2}));
    ASSERT_EQ(objectionTo(job, plan, aside), "");
    plan = applyMove(job, plan, aside).plan;
    const std::vector<TrayEntry> tray = trayEntries(job, plan);
    ASSERT_EQ(tray.size(), 2U);
    EXPECT_EQ(tray[0].kind, TrayEntry::Kind::MatchGroup);
    EXPECT_EQ(tray[0].quantity, 2);

    ASSERT_EQ(objectionTo(job, plan, fromTray(1)), "");
    plan = applyMove(job, plan, fromTray(1)).plan;
    EXPECT_TRUE(plan.unplaced.empty());
    EXPECT_TRUE(verify(job, plan).empty());
}

TEST_F(EditingUnderRules, ExtraCopiesFillWasteAndAreNeverMissed) {
    plan.summary.optimal = true;
    EXPECT_THAT(trayEntries(job, plan), ElementsAre(TrayEntry{TrayEntry::Kind::Extra, spacer, 2}));
    EXPECT_THAT(objectionTo(job, plan, fromTray(spacer, Destination::fresh(0))), HasSubstr("only fills waste"));
    for (int copy = 0; copy < 2; ++copy) {
        ASSERT_EQ(objectionTo(job, plan, fromTray(spacer)), "");
        plan = applyMove(job, plan, fromTray(spacer)).plan;
    }
    EXPECT_THAT(objectionTo(job, plan, fromTray(spacer)), HasSubstr("placed already"));
    EXPECT_TRUE(trayEntries(job, plan).empty());

    plan = applyMove(job, plan, {{{0, 4}}}).plan;
    EXPECT_TRUE(plan.unplaced.empty());
    EXPECT_TRUE(plan.summary.optimal);

    job.stock[0].length.reset();
    EXPECT_THAT(objectionTo(job, plan, {{}, {0}, {{spacer, rectInMm(1104, 0, 100, 100)}}}),
                HasSubstr("only fills waste"));
}

TEST_F(EditingUnderRules, NoMoveLeavesASliver) {
    job.cutting.minWaste = 20 * millimetre;
    EXPECT_NE(objectionTo(job, plan, {{{0, 1}}, {0}, {{shelf, rectInMm(520, 0, 500, 300)}}}), "");
    EXPECT_EQ(objectionTo(job, plan, {{{0, 1}}, {0}, {{shelf, rectInMm(508, 0, 500, 300)}}}), "");
}

TEST_F(EditingUnderRules, TheProofLapsesWhenTheSawTakesLonger) {
    job.cutting.secondsPerCut = 10;
    plan.summary.optimal = true;
    EXPECT_FALSE(applyMove(job, plan, {{{0, 1}}, {0}, {{shelf, rectInMm(700, 350, 500, 300)}}}).plan.summary.optimal);
}

TEST_F(EditingUnderRules, AnEditedJobLosesOnlyThePinsThatNoLongerSuitIt) {
    pinAll();
    Job knotted = job;
    knotted.stock[0].defects.push_back(rectInMm(700, 50, 10, 10));
    EXPECT_THAT(rowsCarriedTo(knotted), ElementsAre(1, 1, 0, 0));
    knotted.stock[0].defects.back() = rectInMm(50, 50, 10, 10);
    EXPECT_THAT(rowsCarriedTo(knotted), ElementsAre(0, 0, 1, 0));

    Job regrouped = job;
    regrouped.parts[1].quantity = 2;
    EXPECT_THAT(rowsCarriedTo(regrouped), ElementsAre(0, 0, 1, 0));
    Job renamed = job;
    renamed.parts[0].match = renamed.parts[1].match = "Basin";
    EXPECT_THAT(rowsCarriedTo(renamed), ElementsAre(1, 1, 1, 0));
}

TEST_F(EditingUnderRules, OnePinCarriesAGroupAndAnExtraCopyKeepsItsPin) {
    plan = applyMove(job, plan, fromTray(spacer)).plan;
    plan.sheets[0].parts[0].pinned = plan.sheets[0].parts[3].pinned = true;
    EXPECT_THAT(rowsCarriedTo(job), ElementsAre(1, 1, 0, 1));
}

TEST_F(EditingUnderRules, AcceptedMovesKeepEveryRule) {
    job.cutting.minWaste = 30 * millimetre;
    job.cutting.minStrip = 100 * millimetre;
    job.cutting.maxStrip = 900 * millimetre;
    job.parts.push_back({.length = 350 * millimetre, .width = 15 * millimetre, .quantity = 4});
    refreshFigures(job, plan);
    Random random(3);
    const auto anyOf = [&random](const auto& list) { return random.below(static_cast<int>(list.size())); };
    int accepted = 0;
    for (int edit = 0; edit < 200; ++edit) {
        Move move;
        Group group = looseParts(job, anyOf(job.parts));
        if (!plan.sheets.empty() && random.chance(0.6)) {
            const int sheet = anyOf(plan.sheets);
            move.lifted = {{sheet, anyOf(plan.sheets[sheet].parts)}};
            move.lifted = random.chance(0.8) ? withMatchedParts(job, plan, move.lifted) : move.lifted;
            group = partsAt(plan, move.lifted);
        }
        if (move.lifted.empty() || random.chance(0.8)) {
            move.to =
                !plan.sheets.empty() && random.chance(0.9) ? Destination{anyOf(plan.sheets)} : Destination::fresh(0);
            group = movedTo(random.chance(0.3) ? turned(group) : group, random.below(1800) * millimetre, 0);
            move.parts = nearestPlace(job, sheetUnder(plan, move), group).value_or(group);
        }
        if (!objectionTo(job, plan, move).empty())
            continue;
        plan = applyMove(job, plan, move).plan;
        ASSERT_TRUE(verify(job, plan).empty()) << "edit " << edit;
        ++accepted;
    }
    EXPECT_GT(accepted, 50);
}

TEST_F(EditingUnderRules, NoDefectIsLostInAnOffcut) {
    for (const CutStyle style : {CutStyle::Guillotine, CutStyle::Free}) {
        job.cutting.style = style;
        const std::vector<Rect> kept = offcuts(job, plan.sheets[0]);
        EXPECT_FALSE(kept.empty());
        const auto flawed = std::ranges::count_if(
            kept, [this](const Rect& offcut) { return overlaps(offcut, job.stock[0].defects.at(0)); });
        std::int64_t marked = 0;
        for (const Stock& row : offcutStock(job, {"", 1, {plan.sheets[0]}}, {kept}))
            marked += row.defects.empty() ? 0 : 1;
        EXPECT_EQ(marked, flawed);
    }
}

} // namespace
} // namespace sheetwise
