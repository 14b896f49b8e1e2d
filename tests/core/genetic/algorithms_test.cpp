#include "core/cutting/verifier.h"
#include "core/planning/registry.h"
#include "core/planning/solve.h"
#include "tests/support/random_job.h"
#include "tests/support/shorthand.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace sheetwise {
namespace {

using testing::Contains;
using testing::HasSubstr;

std::vector<std::string> paperAlgorithmNames() {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : algorithms())
        if (algorithm.family != Algorithm::Family::Default)
            names.push_back(algorithm.name);
    return names;
}

/// Odd sizes, so that no run ends early on a proof.
Job awkwardJob(const std::string& algorithm, bool roll = false, int rows = 30) {
    Job job{.cutting = {.style = CutStyle::Free}, .stock = {{.length = metre, .width = metre}}, .solver = {algorithm}};
    if (roll)
        job.stock[0].length.reset();
    Random random(5);
    for (int row = 0; row < rows; ++row)
        job.parts.push_back(
            {.length = random.between(250, 600) * millimetre, .width = random.between(250, 600) * millimetre});
    return job;
}

bool refusesRoll(const Job& job) {
    const std::string& name = job.solver.algorithm;
    return (name.starts_with("mxga") || name == "sga-sheets" || name == "uts" || name == "rdm") &&
           std::any_of(job.stock.begin(), job.stock.end(), [](const Stock& stock) { return stock.isRoll(); });
}

class PaperAlgorithm : public testing::TestWithParam<std::string> {};

TEST_P(PaperAlgorithm, GivesValidPlansForEveryKindOfJob) {
    for (std::uint64_t seed = 1; seed <= 120; ++seed) {
        SCOPED_TRACE(seed);
        Job job = randomJob(seed);
        job.solver.algorithm = GetParam();
        if (resolve(algorithmNamed(GetParam()), {}).values.contains("population"))
            job.solver.settings["population"] = "11";
        try {
            const Plan plan = solveWithin(job, 60);
            const std::vector<Violation> violations = verify(job, plan);
            EXPECT_TRUE(violations.empty()) << describe(violations.front());
            EXPECT_LE(plan.summary.evaluations, 60);
        } catch (const InputError& refusal) {
            EXPECT_TRUE(refusesRoll(job)) << refusal.what();
        }
    }
}

TEST_P(PaperAlgorithm, PlacesEveryPartThatFitsUnlimitedStock) {
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        Job job = randomJob(seed);
        job.solver.algorithm = GetParam();
        for (Stock& stock : job.stock) {
            stock.quantity.reset();
            stock.offcut = false;
            stock.width = 2 * metre;
            if (stock.length || job.cutting.stages == 1 || refusesRoll(job))
                stock.length = 2 * metre;
        }
        EXPECT_TRUE(solveWithin(job, 2).unplaced.empty()) << seed;
    }
}

TEST_P(PaperAlgorithm, GivesOnePlanOnAnyNumberOfThreads) {
    const Job job = awkwardJob(GetParam());
    const Plan alone = solveWithin(job, 700, 1);
    const Plan shared = solveWithin(job, 700, 3);
    EXPECT_EQ(alone.sheets, shared.sheets);
    EXPECT_EQ(alone.summary.evaluations, shared.summary.evaluations);
}

TEST_P(PaperAlgorithm, GivesAWholePlanWhenStoppedAtOnce) {
    RunControl control;
    control.stop();
    const Plan plan = solve(awkwardJob(GetParam(), false, 2000), {.threads = 1, .control = &control});
    EXPECT_TRUE(plan.unplaced.empty());
}

INSTANTIATE_TEST_SUITE_P(All, PaperAlgorithm, testing::ValuesIn(paperAlgorithmNames()), [](const auto& each) {
    std::string name = each.param;
    std::replace(name.begin(), name.end(), '-', '_');
    return name;
});

TEST(PaperAlgorithms, ImproveOnTheirFirstPopulation) {
    for (const char* name : {"vfga", "ga-ihr", "gpa", "haga", "ga-blf", "sa-blf", "ga-lfl"}) {
        const Job job = awkwardJob(name, true);
        EXPECT_LT(solveWithin(job, 4000).summary.rollLength, solveWithin(job, 100).summary.rollLength) << name;
    }
    for (const char* name : {"mxgai", "mxga", "sga-sheets", "uts", "rdm"}) {
        Job job = awkwardJob(name, false, 80);
        job.stock[0] = {.length = 800 * millimetre, .width = 800 * millimetre};
        EXPECT_LT(solveWithin(job, 3000).summary.sheets, solveWithin(job, 10).summary.sheets) << name;
    }
}

TEST(PaperAlgorithms, EndByTheirOwnRuleOnlyWithoutALimit) {
    Job job = awkwardJob("gpa", true);
    EXPECT_EQ(solve(job, {.threads = 1}).summary.evaluations, 10 + 50 * 9);
    EXPECT_EQ(solveWithin(job, 1000).summary.evaluations, 1000);
}

TEST(PaperAlgorithms, SayWhenTheyLeaveTheirHomeGround) {
    Job job = awkwardJob("vfga", true);
    EXPECT_THAT(solveWithin(job, 10).notes, testing::IsEmpty());
    job.cutting.style = CutStyle::Guillotine;
    EXPECT_THAT(solveWithin(job, 10).notes, Contains(HasSubstr("guillotine rule")));
    job.solver.algorithm = "ga-ihr";
    EXPECT_THAT(solveWithin(job, 10).notes, testing::IsEmpty());
    job.cutting.stages = 2;
    EXPECT_THAT(solveWithin(job, 10).notes, Contains(HasSubstr("stage limit")));
    EXPECT_THAT(solveWithin(awkwardJob("vfga"), 10).notes, Contains(HasSubstr("one roll")));
}

TEST(PaperAlgorithms, RefuseWithAReason) {
    const auto refusal = [](const char* reason) { return testing::ThrowsMessage<InputError>(HasSubstr(reason)); };
    EXPECT_THAT([] { solveWithin(awkwardJob("mxgai", true), 1); }, refusal("roll"));
    Job job = awkwardJob("haga");
    job.solver.settings = {{"mutation_low", "0.6"}};
    EXPECT_THAT([&] { solveWithin(job, 1); }, refusal("lowest mutation rate"));
    job.solver = {"vfga", {{"selection2", "0.5"}}};
    EXPECT_THAT([&] { solveWithin(job, 1); }, refusal("stage 2 must add up to 1"));
    job.solver.settings.clear();
    job.parts[0].quantity = 20'000;
    EXPECT_THAT([&] { solveWithin(job, 1); }, refusal("10000 parts"));
}

// Another compiler or library must give these very figures. Only a change to an algorithm may change them.
TEST(PaperAlgorithms, RepeatOnEveryMachine) {
    Problem problem{{}, {{10'000, 10'000, StockType::unlimited, 1}}, false};
    for (Coord i = 1; i <= 40; ++i)
        problem.parts.push_back({1000 + i * 1373 % 4000, 900 + i * 719 % 3000, 1, true, 1});
    std::vector<Area> usage;
    for (const char* name : {"vfga", "ga-ihr", "gpa", "haga", "mxgai", "sa-blf"}) {
        sheetwise::Run run(problem, {.budget = {.evaluations = 1000}, .bound = Bound{.placedValue = 40}});
        const Algorithm algorithm = algorithmNamed(name);
        algorithm.solve(problem, resolve(algorithm, {}), run);
        usage.push_back(run.bestScore().usage / 10'000);
    }
    EXPECT_THAT(usage, testing::ElementsAre(36'486, 33'194, 33'984, 31'247, 33'032, 33'563));
}

TEST(CustomGa, EachOptionGivesItsOwnValidPlan) {
    for (const Parameter& parameter : algorithmNamed("custom-ga").parameters) {
        std::vector<std::vector<Sheet>> plans;
        for (const Parameter::Option& option : parameter.options) {
            Job job = awkwardJob("custom-ga", true);
            job.solver.settings = {{parameter.name, option.name}, {"population", "12"}};
            const Plan plan = solveWithin(job, 400);
            EXPECT_TRUE(plan.unplaced.empty() && verify(job, plan).empty()) << option.name;
            EXPECT_THAT(plans, testing::Not(Contains(plan.sheets))) << option.name;
            plans.push_back(plan.sheets);
        }
    }
}

TEST(CustomGa, CanBeAPapersRivalAndBeatsRandomSearch) {
    Job job = awkwardJob("custom-ga", true);
    const Length evolved = solveWithin(job, 5000).summary.rollLength;
    EXPECT_LT(evolved, solveWithin(awkwardJob("random", true), 5000).summary.rollLength);
    job.solver.settings = {{"selection", "roulette"}, {"population", "100"}};
    EXPECT_EQ(solveWithin(job, 900).sheets, solveWithin(awkwardJob("ga-lfl", true), 900).sheets);
}

TEST(Vfga, SwitchesStageAfterFiveGenerationsWithoutGain) {
    // Any order of these three gives one length, which is above the bound.
    const Problem problem{{{7, 4, 3, false, 28}}, {{100, 11, 1, 0, true, 1}}, false};
    std::vector<double> stages;
    sheetwise::Run::Setup setup{.progress = [&](const sheetwise::Run& run) {
        if (!run.traits().empty())
            stages.push_back(run.traits()[0].value);
    }};
    setup.bound = Bound{.placedValue = problem.partValue()};
    sheetwise::Run run(problem, setup);
    const Algorithm vfga = algorithmNamed("vfga");
    vfga.solve(problem, resolve(vfga, {{"generations", "10"}}), run);
    EXPECT_THAT(stages, testing::ElementsAre(1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 1));
    EXPECT_EQ(run.evaluations(), 100 + 5 * 20 + 5 * 80);
}

} // namespace
} // namespace sheetwise
