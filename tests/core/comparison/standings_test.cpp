#include "core/comparison/curves.h"
#include "tests/support/made_up_contest.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::Pair;

Standings standingsAt(const std::vector<std::vector<double>>& sheets) {
    std::vector<std::vector<MadeUpRun>> runs;
    for (const std::vector<double>& ofEntry : sheets) {
        runs.emplace_back();
        for (const double count : ofEntry)
            runs.back().push_back({count});
    }
    return standingsOf(madeUpComparison(runs));
}

TEST(Standings, SumUpEachEntry) {
    const Standings standings = standingsAt({{16, 15, 17, 18}, {12, 11, 13, 12}});
    const EntryResult& winner = standings.entries[1];
    EXPECT_EQ(winner.place, 1);
    EXPECT_EQ(winner.bestTrial, 1);
    EXPECT_DOUBLE_EQ(winner.gap.value_or(0), 0.2);
    EXPECT_EQ(winner.evaluationsPerSecond, 50);
    EXPECT_EQ(standings.entries[0].place, 2);
    EXPECT_EQ(standings.verdict.kind, Verdict::Kind::Significant);
    EXPECT_EQ(standings.verdict.leader, 1);
    EXPECT_EQ(standings.verdict.lead.value, 4.5);
}

TEST(Standings, CallALeadSignificantOnlyIfItHoldsAgainstAll) {
    const Verdict close = standingsAt({{11, 12, 13, 14}, {15, 15, 15, 15}, {10, 20, 20, 20}}).verdict;
    EXPECT_EQ(close.kind, Verdict::Kind::NotSignificant);
    EXPECT_EQ(close.rival, 2);
    EXPECT_EQ(standingsAt({{11, 12}, {13, 14}}).verdict.kind, Verdict::Kind::TooFewRuns);
    EXPECT_EQ(standingsAt({{11, 12}}).verdict.kind, Verdict::Kind::NoContest);
}

TEST(Standings, NameNoWinnerThatTheTestFindsSignificantlyWorse) {
    const Verdict verdict = standingsAt({{12, 12, 12, 12, 12, 12, 12, 12}, {11, 11, 11, 11, 11, 11, 11, 30}}).verdict;
    EXPECT_EQ(verdict.leader, 0);
    EXPECT_LT(verdict.p, Verdict::level);
    EXPECT_EQ(verdict.kind, Verdict::Kind::Disputed);
}

TEST(Standings, GiveEqualsTheMeanOfTheirPlaces) {
    const Standings standings = standingsAt({{13, 13}, {11, 12}, {12, 11}});
    EXPECT_THAT(standings.order, ElementsAre(1, 2, 0));
    EXPECT_EQ(standings.entries[1].place, 1.5);
    EXPECT_EQ(standings.entries[0].place, 3);
    EXPECT_EQ(standings.verdict.kind, Verdict::Kind::Tie);
    EXPECT_THAT(standings.measures, ElementsAre(Measure::Sheets));
}

TEST(Standings, LetTheOffcutDecideOnlyAmongThoseThatTieOnStock) {
    const Standings some = standingsOf(madeUpComparison({{{12, 0.5}}, {{12, 0.75}}, {{13, 0.9}}}));
    EXPECT_THAT(some.order, ElementsAre(1, 0, 2));
    EXPECT_THAT(some.level, ElementsAre(1, 0));
    EXPECT_EQ(some.charted, Measure::Sheets);
    EXPECT_EQ(some.deciding, Measure::Offcut);
    EXPECT_EQ(some.verdict.lead.value, 0.25);
    EXPECT_EQ(standingsOf(madeUpComparison({{{12, 0.5}}, {{12, 0.75}}})).charted, Measure::Offcut);
}

TEST(Standings, PutAWholePlanBeforeACheaperOneThatLeavesPartsOut) {
    const Standings standings = standingsOf(madeUpComparison({{{12, 0, 99}}, {{15}}}));
    EXPECT_EQ(standings.measure(), Measure::Placed);
    EXPECT_EQ(standings.verdict.leader, 1);
    EXPECT_EQ(standingsOf(madeUpComparison({{{12, 0, 99}}, {{15, 0, 99}}})).measure(), Measure::Sheets);
}

TEST(Standings, CountOnlyTheSeedsThatAllHaveFinished) {
    Comparison comparison = madeUpComparison({{{14}, {11}}, {{13}, {13}}});
    comparison.trials[1][1] = std::make_shared<Trial>();
    const Standings standings = standingsOf(comparison);
    EXPECT_EQ(standings.seeds, 1);
    EXPECT_THAT(standings.entries[0].figures(Measure::Sheets), ElementsAre(14));
}

TEST(MeanCurve, StepsDownWheneverATrialDoes) {
    const Standings standings{{{.trials = {madeUpTrial({madeUpSample(1, {20}), madeUpSample(3, {16})}),
                                           madeUpTrial({madeUpSample(2, {18}), madeUpSample(5, {18})})}}}};
    EXPECT_THAT(meanCurve(standings, 0, CurveAxis::Seconds),
                ElementsAre(Pair(2, 19), Pair(3, 19), Pair(3, 17), Pair(5, 17)));
}

TEST(MeanCurve, ShowsTheOffcutOnlyFromTheTieOn) {
    const auto trial = madeUpTrial({madeUpSample(1, {13, 9}), madeUpSample(2, {12, 1}), madeUpSample(3, {12, 2})});
    const Standings standings{
        .entries = {{.trials = {trial}}}, .measures = {Measure::Sheets, Measure::Offcut}, .charted = Measure::Offcut};
    EXPECT_THAT(meanCurve(standings, 0, CurveAxis::Seconds),
                ElementsAre(Pair(2, 1), Pair(3, 1), Pair(3, 2), Pair(3, 2)));
}

TEST(MeanCurve, LeavesOutAFirstPlanThatIsBetterThanTheEntrysOwn) {
    const Standings standings{
        {{.trials = {madeUpTrial({madeUpSample(1, {12}), madeUpSample(2, {14}), madeUpSample(3, {13})})}}}};
    EXPECT_THAT(meanCurve(standings, 0, CurveAxis::Seconds),
                ElementsAre(Pair(2, 14), Pair(3, 14), Pair(3, 13), Pair(3, 13)));
}

TEST(Overall, RanksEachJobWithMidRanks) {
    const Overall overall = overallOf(madeUpJobs({{12, 11, 11}, {10, 10, 10}, {13, 11, 12}, {11, 12, 12}}));
    EXPECT_THAT(overall.order, ElementsAre(1, 2, 0));
    EXPECT_EQ(overall.entries[1].meanRank, (1.5 + 2 + 1 + 2.5) / 4);
    EXPECT_EQ(overall.entries[1].wins, 3);
    EXPECT_NEAR(overall.entries[0].mean, 15, 1e-9);
    EXPECT_NEAR(overall.rows[2].shortfall[0], 100 * 2.0 / 11, 1e-9);
    EXPECT_EQ(overall.verdict.kind, Verdict::Kind::TooFewRuns);
}

TEST(Overall, CorrectsForAllPairsAndJoinsThoseThatDoNotDiffer) {
    // Six wins of six have p = 1/32: enough for one pair, and not for three.
    EXPECT_EQ(overallOf(madeUpJobs(std::vector(6, std::vector<double>{12, 11}))).verdict.kind,
              Verdict::Kind::Significant);
    const Overall few = overallOf(madeUpJobs(std::vector(6, std::vector<double>{12, 11, 12})));
    EXPECT_EQ(few.verdict.kind, Verdict::Kind::NotSignificant);
    EXPECT_THAT(few.likeGroups(), ElementsAre(Pair(0, 2)));

    const Overall enough = overallOf(madeUpJobs(std::vector(7, std::vector<double>{12, 11, 12})));
    EXPECT_EQ(enough.verdict.kind, Verdict::Kind::Significant);
    EXPECT_DOUBLE_EQ(enough.verdict.p, 3.0 / 64);
    EXPECT_NEAR(enough.verdict.lead.value, 10, 1e-6);
    EXPECT_THAT(enough.likeGroups(), ElementsAre(Pair(1, 2)));
}

TEST(Overall, NamesNoWinnerWhoseFewLossesOutweighItsWins) {
    std::vector sheets(19, std::vector<double>{11, 12});
    sheets.push_back({60, 11});
    const Verdict verdict = overallOf(madeUpJobs(sheets)).verdict;
    EXPECT_EQ(verdict.kind, Verdict::Kind::Disputed);
    EXPECT_LT(verdict.lead.value, 0);
}

} // namespace
} // namespace sheetwise
