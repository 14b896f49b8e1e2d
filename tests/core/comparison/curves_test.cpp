#include "core/comparison/curves.h"
#include "core/planning/registry.h"
#include "tests/support/made_up_contest.h"

#include <gmock/gmock.h>

#include <set>

namespace sheetwise {
namespace {

using testing::ElementsAre;

TEST(Curves, ShowAtEachEvaluationWhatARunWithThatBudgetFinds) {
    for (const bool roll : {true, false}) {
        Job job{.cutting = {.style = CutStyle::Free}, .stock = {{.width = metre}}};
        if (!roll)
            job.stock[0].length = metre;
        for (int i = 1; i <= 22; ++i)
            job.parts.push_back(
                {.length = (100 + i * 137 % 500) * millimetre, .width = (90 + i * 71 % 400) * millimetre});
        for (const Algorithm& algorithm : algorithms()) {
            // auto plans its phases by its budget.
            if (algorithm.family == Algorithm::Family::Default)
                continue;
            const auto trial =
                compare(std::make_shared<const Job>(job), {{{algorithm.name}}, {.evaluations = 500}}).trials[0][0];
            if (roll && trial->state == Trial::State::Refused)
                continue;
            ASSERT_EQ(trial->state, Trial::State::Finished) << algorithm.name;
            std::set<std::int64_t> budgets{1, 37, 250};
            for (const Trial::Sample& sample : trial->samples)
                budgets.insert(
                    {std::max<std::int64_t>(1, sample.progress.evaluations - 1), sample.progress.evaluations});
            job.solver.algorithm = algorithm.name;
            for (const std::int64_t budget : budgets) {
                const auto shown = std::find_if(trial->samples.rbegin(), trial->samples.rend(),
                                                [&](const auto& each) { return each.progress.evaluations <= budget; });
                ASSERT_NE(shown, trial->samples.rend()) << algorithm.name;
                const Plan plan = solve(job, {.threads = 1, .evaluations = budget, .pastBound = true});
                ASSERT_EQ(shown->figures.values, figuresOf(job, plan).values) << algorithm.name << " at " << budget;
            }
        }
    }
}

TEST(Curves, BandLiesBetweenTheQuartilesOfTheSeeds) {
    const Standings standings{
        {{.trials = {madeUpTrial({madeUpSample(1, {20}), madeUpSample(3, {12})}), madeUpTrial({madeUpSample(2, {16})}),
                     madeUpTrial({madeUpSample(1, {14})})}}}};
    EXPECT_THAT(quartileBand(standings, 0, CurveAxis::Seconds),
                ElementsAre(testing::FieldsAre(2, 15, 18), testing::FieldsAre(3, 13, 15)));
}

TEST(TimeToTarget, ChargesTheRunsThatMissedToThoseThatHit) {
    const Standings standings{
        .entries = {{.trials = {madeUpTrial({madeUpSample(1, {105}), madeUpSample(3, {100}), madeUpSample(9, {100})}),
                                madeUpTrial({madeUpSample(1, {110}), madeUpSample(2, {102}), madeUpSample(9, {102})})}},
                    {.trials = {madeUpTrial({madeUpSample(9, {106})})}}},
        .order = {0, 1}};
    const auto expected = [&](int entry, int percent) {
        TargetTimes times;
        addTargetTimes(times, standings, entry, percent, CurveAxis::Seconds);
        return times.expected();
    };
    EXPECT_EQ(expected(0, 5), 1.5);
    EXPECT_EQ(expected(0, 2), 2.5);
    EXPECT_EQ(expected(0, 0), 12);
    EXPECT_EQ(expected(1, 5), std::nullopt);
}

TEST(Pairs, EachHasItsOwnAnswer) {
    const std::vector<EntryPair> pairs = pairsOf(standingsOf(madeUpComparison(
        {{{11}, {11}, {11}, {11}}, {{13}, {14}, {13}, {14}}, {{14}, {14}, {13}, {14}}, {{11}, {11}, {11}, {11}}})));
    std::vector<Verdict::Kind> answers;
    answers.reserve(pairs.size());
    for (const EntryPair& pair : pairs)
        answers.push_back(pair.answer);
    using enum Verdict::Kind;
    ASSERT_THAT(answers, ElementsAre(Tie, Significant, Significant, Significant, Significant, NotSignificant));
    EXPECT_EQ(pairs[1].lead.value, 2.5);
    EXPECT_DOUBLE_EQ(pairs[1].plainP, 2.0 / 70);
    EXPECT_DOUBLE_EQ(pairs[1].test.p, 12.0 / 70);
}

} // namespace
} // namespace sheetwise
