#include "core/comparison/standings.h"
#include "core/planning/figures.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;

/// Each entry's plan is one sheet with these rows of the job side by side.
Standings standingsOfRows(const Job& job, const std::vector<std::vector<int>>& entries) {
    Comparison comparison{std::make_shared<const Job>(job)};
    for (const std::vector<int>& rows : entries) {
        Plan plan{.sheets = {{}}};
        Length x = 0;
        for (const int row : rows) {
            plan.sheets[0].parts.push_back({row, {x, 0, job.parts[row].length, job.parts[row].width}});
            x += job.parts[row].length;
        }
        refreshFigures(job, plan);
        Trial trial{.state = Trial::State::Finished, .samples = {{{}, figuresOf(job, plan)}}};
        trial.improvements.push_back({.plan = std::make_shared<const Plan>(plan)});
        comparison.contest.entries.push_back({"entry"});
        comparison.trials.push_back({std::make_shared<const Trial>(trial)});
    }
    return standingsOf(comparison);
}

Job oneSheetOf(const std::vector<std::pair<int, int>>& lengthsAndPriorities) {
    Job job{.cutting = {.style = CutStyle::Free}, .stock = {{.length = metre, .width = metre, .quantity = 1}}};
    for (const auto& [length, priority] : lengthsAndPriorities) {
        job.parts.push_back({.length = length * millimetre, .width = metre});
        job.parts.back().priority = priority;
    }
    return job;
}

TEST(ObjectiveRanking, NoAreaMakesUpForAHigherPriority) {
    const Job job = oneSheetOf({{1000, -3}, {200, 5}, {300, 2}, {700, -3}});
    const Standings standings = standingsOfRows(job, {{0}, {1, 3}, {2, 3}, {1, 2}});
    EXPECT_THAT(standings.order, ElementsAre(3, 1, 2, 0));
    EXPECT_EQ(standings.measure(), placedOfPriority(5));
    EXPECT_EQ(standings.deciding, placedOfPriority(2));
}

TEST(ObjectiveRanking, ExtraCopiesComeBeforeTheOffcut) {
    Job job = oneSheetOf({{300, 0}});
    job.stock[0].quantity.reset();
    job.parts[0].extra = 2;
    const Standings standings = standingsOfRows(job, {{0}, {0, 0}});
    EXPECT_THAT(standings.order, ElementsAre(1, 0));
    EXPECT_EQ(standings.deciding, Measure::Extra);
}

TEST(ObjectiveRanking, TheMeasuresFollowTheTerms) {
    using enum Measure;
    const Job job{.stock = {{.length = metre, .width = metre}, {.length = 2 * metre, .width = metre}},
                  .parts = {{.length = metre, .width = metre}}};
    EXPECT_THAT(measuresOf(job, {}, Term::Patterns),
                ElementsAre(Placed, NewArea, UsedFirst, StockArea, Extra, Effort, Offcut, Patterns));
    EXPECT_THAT(measuresOf(job, {}, Term::Money), ElementsAre(Placed, NewArea));
}

TEST(ObjectiveRanking, BarsAreComparedAsBars) {
    Job job{.stock = {{.length = 6 * metre}}, .parts = {{.length = 2500 * millimetre, .quantity = 5}}};
    const Contest contest{.entries = {{"auto"}, {"vfga"}, {"mxgai"}}, .budget = {.evaluations = 200}};
    const Standings standings = standingsOf(compare(std::make_shared<const Job>(job), contest));
    ASSERT_EQ(standings.order.size(), 3U);
    EXPECT_EQ(standings.measure(), Measure::Bars);
    EXPECT_EQ(standings.bound, 3);
    for (const EntryResult& entry : standings.entries) {
        EXPECT_NEAR(entry.best().figures()[Measure::BarLength], 18, 1e-9);
        EXPECT_NEAR(entry.best().figures()[Measure::Rest], 3.5, 1e-9);
    }
}

} // namespace
} // namespace sheetwise
