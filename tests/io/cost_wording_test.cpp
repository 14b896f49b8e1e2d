#include "core/io/cost_wording.h"

#include "core/cutting/extra_copies.h"
#include "core/planning/figures.h"

#include <QLocale>
#include <QStringList>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

/// Sheets of 1000 × 500 at 20, and some without a price. Each part is half a sheet, which one cut frees.
class PlanCosts : public testing::Test {
protected:
    PlanCosts() {
        QLocale::setDefault(QLocale::c());
        job.stock = {{"", "", 18 * millimetre, metre, 500 * millimetre, {}, 20.0},
                     {"", "", 18 * millimetre, metre, 500 * millimetre}};
        job.parts = {{"Top", "", 18 * millimetre, 500 * millimetre, 500 * millimetre, 6}};
    }

    static Sheet pattern(int stock, int count, const std::vector<int>& rows = {0, 0}) {
        constexpr Length side = 500 * millimetre;
        Sheet sheet{stock, count};
        for (const int row : rows)
            sheet.parts.push_back({row, {std::ssize(sheet.parts) * side, 0, side, side}});
        return sheet;
    }

    Plan planOf(std::vector<Sheet> sheets) const {
        Plan plan{.sheets = std::move(sheets)};
        refreshFigures(job, plan);
        return plan;
    }

    std::string figuresOf(const Plan& plan) const {
        QStringList texts;
        for (const CostFigure& figure : costFigures(job, plan, costOf(job, plan)))
            texts << figure.caption + ": " + figure.text();
        return texts.join("; ").toStdString();
    }

    std::string difference(const Plan& plan, const Plan& other) const {
        return differenceText(job, plan, costOf(job, plan), other, costOf(job, other)).toStdString();
    }

    void useBeamSaw() {
        job.cutting.bookHeight = 80 * millimetre;
        job.cutting.secondsPerCycle = 1500;
        job.cutting.secondsPerCut = 60;
        job.cutting.hourlyRate = 60;
    }

    Job job;
};

TEST_F(PlanCosts, APlainSawJobHasItsCutsSettingsAndAnEstimate) {
    const Plan plan = planOf({pattern(0, 4)});
    EXPECT_EQ(figuresOf(plan), "Sheets: 4; Cuts: 4; Fence settings: 4; Saw time: about 3 min; Cost: 80.00");
    job.cutting.secondsPerSetting = 65;
    EXPECT_THAT(figuresOf(plan), testing::HasSubstr("Cuts: 4; Fence settings: 4; Saw time: about 6 min"));
    job.cutting.hourlyRate = 36;
    EXPECT_THAT(figuresOf(plan), testing::HasSubstr("Saw time: 4 min; Stock cost: 80.00; Saw cost: 2.60"));
}

TEST_F(PlanCosts, FreeCutsHaveOnlySheetsAndACostThatOwnsUpToUnpricedSheets) {
    job.cutting.style = CutStyle::Free;
    EXPECT_EQ(figuresOf(planOf({pattern(1, 3)})), "Sheets: 3");
    EXPECT_EQ(figuresOf(planOf({pattern(0, 3)})), "Sheets: 3; Cost: 60.00");
    EXPECT_EQ(figuresOf(planOf({pattern(0, 3), pattern(1, 30)})),
              "Sheets: 33; Cost: 60.00, and 30 sheet(s) without a price");
}

TEST_F(PlanCosts, ABeamSawAddsCyclesTimeAndBothCosts) {
    useBeamSaw();
    EXPECT_EQ(figuresOf(planOf({pattern(0, 9)})), "Sheets: 9; Patterns: 1; Cycles: 3; Cuts: 3; Saw time: 1 h 18 min; "
                                                  "Stock cost: 180.00; Saw cost: 78.00; Total cost: 258.00");
    EXPECT_THAT(figuresOf(planOf({pattern(1, 4)})),
                testing::EndsWith("Saw time: 26 min; Saw cost: 26.00, and 4 sheet(s) without a price"));
    EXPECT_EQ(durationText(59.4), "59 s");
    EXPECT_EQ(durationText(3599), "1 h 00 min");
}

TEST_F(PlanCosts, TheBoundIsLeftOutWhilePartsAreUnplaced) {
    Plan plan = planOf({pattern(0, 3)});
    plan.summary.lowerBound = 3;
    EXPECT_EQ(boundText(job, plan), "No plan takes fewer than 3 sheet(s).");
    plan.summary.optimal = true;
    plan.sheets[0].count = 2;
    refreshFigures(job, plan);
    EXPECT_EQ(boundText(job, plan), "");
}

TEST_F(PlanCosts, ADifferenceNamesTheTrade) {
    const std::vector three{pattern(0, 1), pattern(0, 1), pattern(0, 1)};
    EXPECT_EQ(difference(planOf({pattern(1, 4)}), planOf(three)),
              "1 sheet(s) more, 2 extra part(s) more, 45 s more, 2 pattern(s) fewer");
    EXPECT_EQ(difference(planOf({pattern(1, 2), pattern(1, 2, {0})}), planOf({pattern(1, 3)})),
              "1 sheet(s) more, 45 s more");
    EXPECT_EQ(difference(planOf(three), planOf(three)), "");
    useBeamSaw();
    EXPECT_EQ(difference(planOf({pattern(0, 4)}), planOf(three)),
              "1 sheet(s) more, 2 extra part(s) more, 52 minute(s) less, 32.00 cheaper");
}

TEST_F(PlanCosts, ExtraCopiesAreThoseInTheWasteOfOtherParts) {
    job.parts = {job.parts[0], job.parts[0]};
    job.parts[1].quantity = 3;
    job.parts[1].extra = 5;
    const ExtraCopies extras(job, planOf({pattern(0, 3, {0, 1}), pattern(0, 1, {1, 1})}));
    EXPECT_EQ(extras.total(), 2);
    EXPECT_EQ((std::vector{extras.count(0, 0), extras.count(0, 1), extras.count(1, 0), extras.count(1, 1)}),
              (std::vector{0, 2, 0, 0}));
}

} // namespace
} // namespace sheetwise
