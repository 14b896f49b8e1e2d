#include "core/genetic/birth.h"
#include "core/planning/registry.h"
#include "core/watching/evolution_recorder.h"
#include "core/watching/heredity.h"
#include "tests/support/random_job.h"

#include <gmock/gmock.h>

#include <future>
#include <set>
#include <thread>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using Yardstick = FitnessScale::Measure;

Job jobToWatch(const std::string& algorithm, Stock stock = {.length = metre, .width = metre}) {
    Job job{.cutting = {.style = CutStyle::Free}, .stock = {std::move(stock)}, .solver = {algorithm}};
    Random random(3);
    for (int row = 0; row < 16; ++row)
        job.parts.push_back(
            {.length = random.between(200, 650) * millimetre, .width = random.between(200, 650) * millimetre});
    return job;
}

Plan solveWatched(const Job& job, EvolutionRecorder& recorder, std::optional<std::int64_t> evaluations = {},
                  RunControl* control = nullptr) {
    Plan plan = solve(
        job, {.threads = 2, .evaluations = evaluations, .control = control, .pastBound = true, .watcher = &recorder});
    recorder.rebuildAll();
    return plan;
}

/// Everything that a watcher is shown of the members.
class MemberChecker : public JobWatcher, RunWatcher {
public:
    std::set<GeneOperator> operators;

    RunWatcher* watch(const Job&, const MaterialState&) override { return this; }

private:
    bool wantsOwnRule() const override { return false; }
    bool wantsGenerations() const override { return true; }
    bool wantsMembers() const override { return true; }
    std::int64_t generations() const override { return generations_; }

    void see(Generation generation) override {
        ASSERT_EQ(generation.members.size(), generation.fitness.size());
        for (std::size_t i = 0; i < generation.members.size(); ++i) {
            const Pedigree& member = *generation.members[i];
            ASSERT_EQ(member.self->fitness.usage, generation.fitness[i].usage);
            ASSERT_LE(member.born, generations_);
            checkDescent(member);
        }
        ++generations_;
    }

    void checkDescent(const Pedigree& member) {
        if (member.parents.empty()) {
            ASSERT_TRUE(member.changes.empty());
            return;
        }
        const Chromosome& first = member.parents.front()->chromosome;
        ASSERT_EQ(member.changes.empty() ? first : member.changes.back().result, member.self->chromosome);
        const auto origins = originsOf(member);
        for (std::size_t i = 0; i < member.changes.size(); ++i) {
            const GeneChange& change = member.changes[i];
            operators.insert(change.made);
            if (change.made != GeneOperator::PartiallyMapped && change.made != GeneOperator::TwoPoint &&
                change.made != GeneOperator::InheritSheet)
                continue;
            for (std::size_t place = 0; place < first.genes.size(); ++place)
                if (const GeneOrigin origin = origins[i][place]; origin != GeneOrigin::Mapped) {
                    ASSERT_EQ(change.result.genes[place],
                              member.parents.at(origin == GeneOrigin::First ? 0 : 1)->chromosome.genes[place]);
                }
        }
    }

    std::int64_t generations_ = 0;
};

TEST(Watching, ChangesNoPlanAndEveryChildComesFromItsParents) {
    MemberChecker checker;
    for (const Algorithm& algorithm : algorithms()) {
        if (algorithm.family == Algorithm::Family::Default)
            continue;
        SCOPED_TRACE(algorithm.name);
        const Job job = jobToWatch(algorithm.name);
        const Plan alone = solve(job, {.threads = 1, .evaluations = 1500, .pastBound = true});
        const Plan watched = solve(job, {.threads = 2, .evaluations = 1500, .pastBound = true, .watcher = &checker});
        EXPECT_EQ(watched.sheets, alone.sheets);
        EXPECT_EQ(watched.summary.evaluations, alone.summary.evaluations);
    }
    EXPECT_EQ(checker.operators.size(), static_cast<std::size_t>(GeneOperator::Scatter) + 1);
}

TEST(Watching, BestNeverWorsensAndLiesBelowMeanAndWorst) {
    for (const Algorithm& algorithm : algorithms())
        for (std::uint64_t seed = 1; seed <= 5 && algorithm.family != Algorithm::Family::Default; ++seed) {
            SCOPED_TRACE(algorithm.name + " " + std::to_string(seed));
            Job job = randomJob(seed);
            job.solver.algorithm = algorithm.name;
            EvolutionRecorder recorder({.members = true});
            try {
                solveWatched(job, recorder, 400);
            } catch (const InputError&) {
                continue;
            }
            for (std::size_t material = 0; material < recorder.materials().size(); ++material) {
                const std::vector<GenerationFigures> history = recorder.evolution(material).history;
                const double bound = recorder.evolution(material).scale.bound();
                for (std::size_t i = 0; i < history.size(); ++i) {
                    const GenerationFigures& now = history[i];
                    ASSERT_EQ(now.generation, static_cast<std::int64_t>(i));
                    ASSERT_TRUE(now.best <= now.mean && now.mean <= now.worst) << i;
                    ASSERT_TRUE(now.diversity >= 0 && now.diversity <= 1) << i;
                    ASSERT_LE(bound, now.best + 1e-9);
                    ASSERT_LE(now.best, history[i > 0 ? i - 1 : 0].best);
                }
            }
        }
}

TEST(Watching, TheRerunTakesTheCourseOfTheRun) {
    const auto figuresOf = [](const EvolutionRecorder& recorder, std::size_t material) {
        std::vector<std::vector<double>> rows;
        for (const GenerationFigures& row : recorder.evolution(material).history) {
            rows.push_back(row.traits);
            rows.back().insert(rows.back().end(),
                               {row.best, row.mean, row.worst, row.diversity, static_cast<double>(row.evaluations)});
        }
        return rows;
    };
    for (const Algorithm& algorithm : algorithms()) {
        if (algorithm.family == Algorithm::Family::Default)
            continue;
        SCOPED_TRACE(algorithm.name);
        Job job = jobToWatch(algorithm.name);
        job.stock.push_back({.material = "Oak", .length = metre, .width = metre});
        for (int row = 0; row < 7; ++row)
            job.parts[row].material = "Oak";
        job.parts[8].extra = 2;
        EvolutionRecorder direct({});
        EvolutionRecorder retraced({.members = true});
        EXPECT_EQ(solveWatched(job, direct, 1500).sheets, solveWatched(job, retraced, 1500).sheets);
        for (const std::size_t material : {0, 1}) {
            EXPECT_EQ(figuresOf(retraced, material), figuresOf(direct, material));
            EXPECT_EQ(retraced.evolution(material).rebuilt(), direct.evolution(material).generations > 0);
        }
    }
}

TEST(Watching, GoesPastTheBoundAndEndsByTheOwnRuleWithinTheJobsTime) {
    Job job = jobToWatch("vfga", {.length = 4 * metre, .width = 1500 * millimetre});
    job.solver.settings = {{"generations", "40"}};
    job.solver.seconds = 600;
    EXPECT_EQ(solve(job).summary.evaluations, 100);
    EvolutionRecorder recorder({.ownRule = true});
    solveWatched(job, recorder);
    const Evolution evolution = recorder.evolution(0);
    ASSERT_EQ(evolution.history.size(), 41U);
    EXPECT_LT(evolution.history.back().best, evolution.history.front().best);
    EXPECT_EQ(evolution.ending, Ending::Generations);
    EXPECT_THAT(evolution.traitNames, ElementsAre("Search stage"));
    EXPECT_TRUE(evolution.kept.empty());
}

TEST(Watching, MeasuresWhatSuitsTheJob) {
    const auto last = [](const Job& job, Yardstick expected) {
        EvolutionRecorder recorder({});
        const Plan plan = solveWatched(job, recorder, 777);
        const Evolution evolution = recorder.evolution(0);
        EXPECT_EQ(evolution.scale.measure(), expected) << job.solver.algorithm;
        EXPECT_EQ(evolution.history.back().evaluations, 777);
        EXPECT_EQ(evolution.ending, Ending::Evaluations);
        return std::pair(evolution.scale.shown(evolution.history.back().best), plan.summary);
    };
    Job roll = jobToWatch("vfga", {.width = metre, .trim = {.left = 7 * millimetre, .right = 5 * millimetre}});
    roll.cutting.kerf = 3 * millimetre;
    const auto [length, ofRoll] = last(roll, Yardstick::Length);
    EXPECT_NEAR(length, inUnits(ofRoll.rollLength, roll.units), 1e-6);
    const auto [filled, ofSheet] =
        last(jobToWatch("haga", {.length = metre, .width = metre, .quantity = 1}), Yardstick::FillingRate);
    EXPECT_NEAR(filled, 100 * ofSheet.utilization, 1e-6);
    const auto [sheets, ofSheets] = last(jobToWatch("mxgai"), Yardstick::Sheets);
    EXPECT_EQ(std::ceil(sheets), ofSheets.sheets);
    last(jobToWatch("vfga"), Yardstick::Utilization);
    last(jobToWatch("gpa", {.width = metre}), Yardstick::ScoredLength);
}

TEST(Watching, ThinsALongHistoryOutEvenlyAndKeepsItsEnd) {
    Job job = jobToWatch("gpa");
    job.solver.settings = {{"generations", "21"}};
    EvolutionRecorder recorder({.mostGenerations = 8});
    solveWatched(job, recorder);
    std::vector<std::int64_t> kept;
    for (const GenerationFigures& figures : recorder.evolution(0).history)
        kept.push_back(figures.generation);
    EXPECT_THAT(kept, ElementsAre(0, 4, 8, 12, 16, 20, 21));
}

TEST(Watching, ThePaceChangesNothingButTheWait) {
    Job job = jobToWatch("gpa");
    job.solver.settings = {{"generations", "12"}};
    PacedControl pace;
    EvolutionRecorder recorder({.members = true, .pace = &pace});
    pace.step();
    auto paced = std::async(std::launch::async, [&] { return solveWatched(job, recorder, {}, &pace); });
    for (std::int64_t generations = 1; generations <= 3; ++generations) {
        while (recorder.revision() < generations)
            std::this_thread::yield();
        std::this_thread::sleep_for(std::chrono::milliseconds(15));
        EXPECT_EQ(recorder.revision(), generations);
        pace.step();
    }
    while (recorder.revision() < 4)
        std::this_thread::yield();
    pace.setDelay(std::chrono::milliseconds(10));
    pace.hold(false);
    EXPECT_EQ(paced.get().sheets, solve(job, {.pastBound = true}).sheets);
    EXPECT_GE(pace.RunControl::seconds() - pace.seconds(), 0.08);
}

TEST(Watching, CountsWhoBreedsWhoSurvivesAndWhatEachOperatorGains) {
    Job job = jobToWatch("vfga", {.width = metre});
    job.solver.settings = {{"generations", "30"}};
    EvolutionRecorder recorder({.members = true});
    const Plan plan = solveWatched(job, recorder);
    const auto first = recorder.snapshot(0, 1);
    std::int64_t parents = 0;
    for (int rank = 0; rank < 100; ++rank) {
        const RankFate& fate = first->fates.at(rank);
        EXPECT_EQ(fate.survived, rank < 80 ? 1 : 0);
        EXPECT_TRUE(rank >= 80 || fate.chosen == 0);
        parents += fate.chosen;
    }
    EXPECT_EQ(parents, 2 * 10 + 5 + 5);
    EXPECT_EQ(first->operators.at(1U << static_cast<unsigned>(GeneOperator::PartiallyMapped)).children, 10);

    const Evolution evolution = recorder.evolution(0);
    const auto figure = [&](const auto& specimen) { return evolution.scale.figure(specimen->fitness); };
    std::int64_t fitter = 0;
    std::vector<std::int64_t> improved{0};
    for (int generation = 1; generation <= 30; ++generation) {
        if (evolution.history[generation].best < evolution.history[generation - 1].best)
            improved.push_back(generation);
        for (const PedigreePointer& member : recorder.snapshot(0, generation)->members)
            if (member->born == generation &&
                figure(member->self) < std::min(figure(member->parents.front()), figure(member->parents.back())))
                ++fitter;
    }
    OperatorTally all;
    for (const auto& [operators, tally] : recorder.snapshot(0, 30)->operators) {
        all.children += tally.children;
        all.fitter += operators == KeptGeneration::newcomers ? 0 : tally.fitter;
    }
    EXPECT_EQ(all.children, plan.summary.evaluations);
    EXPECT_EQ(all.fitter, fitter);
    EXPECT_EQ(evolution.improved, improved);
}

TEST(Watching, ThinsTheSnapshotsButKeepsTheWinnersLineToItsFounder) {
    // sga-sheets breeds from children of the same generation, so its line is longer.
    const std::map<std::string, std::size_t> sizes{{"ga-blf", 800'000}, {"haga", 800'000}, {"sga-sheets", 2'000'000}};
    for (const auto& [algorithm, mostBytes] : sizes) {
        EvolutionRecorder recorder({.members = true, .mostBytes = mostBytes});
        solveWatched(jobToWatch(algorithm), recorder, 8000);
        const Evolution evolution = recorder.evolution(0);
        EXPECT_EQ(evolution.kept.front(), 0);
        EXPECT_LT(evolution.kept.size(), evolution.history.size() * 9 / 10) << algorithm;
        std::set<const Pedigree*> members;
        for (const std::int64_t generation : evolution.kept)
            for (const PedigreePointer& member : recorder.snapshot(0, generation)->members)
                members.insert(member.get());
        EXPECT_LT(members.size() * (sizeof(Pedigree) + sizeof(Specimen) + 16 * sizeof(Placement)), mostBytes);
        EXPECT_TRUE(mainLine(evolution.winner, evolution.scale).back()->parents.empty()) << algorithm;
    }
}

TEST(Watching, ThePlanIsNeverBehindTheGeneration) {
    Job job = jobToWatch("vfga", {.width = metre});
    job.solver.settings = {{"generations", "60"}};
    PacedControl pace;
    pace.setDelay(std::chrono::milliseconds(1));
    EvolutionRecorder recorder({.pace = &pace});
    std::map<std::int64_t, double> shown; // the last plan before each generation was complete
    solve(job, {.progress =
                    [&](const Progress& now) {
                        shown[recorder.revision()] = inUnits(now.plan->summary.rollLength, job.units);
                    },
                .pastBound = true,
                .watcher = &recorder});
    for (const GenerationFigures& figures : recorder.evolution(0).history)
        EXPECT_NEAR(std::prev(shown.upper_bound(figures.generation))->second, figures.best, 1e-6);
}

TEST(Heredity, FollowsTheMappingOfPmx) {
    const auto specimen = [](std::vector<int> genes) {
        return std::make_shared<const Specimen>(Specimen{{Chromosome::Kind::Order, std::move(genes)}});
    };
    const Pedigree child{.parents = {specimen({1, 2, 3, 4, 5, 6}), specimen({5, 6, -4, 1, 2, 3})},
                         .changes = {{GeneOperator::PartiallyMapped, specimen({3, 2, -4, 1, 5, 6})->chromosome, 2, 4},
                                     {GeneOperator::Turn, specimen({3, 2, -4, 1, 5, -6})->chromosome}}};
    using enum GeneOrigin;
    EXPECT_THAT(originsOf(child), ElementsAre(ElementsAre(Mapped, First, Second, Second, First, First),
                                              ElementsAre(Mapped, First, Second, Second, First, Mutated)));
    EXPECT_THAT(mappingChains(child), ElementsAre(ElementsAre(1, 4, 3)));
}

TEST(Diversity, IsTheShareOfGenesInWhichTwoMembersDiffer) {
    const Chromosome a{.genes = {1, 2, 3, 4}};
    EXPECT_EQ(diversityOf({a, a, a}), 0);
    EXPECT_EQ(diversityOf({a, {.genes = {2, 1, 3, -4}}}), 0.75);
    EXPECT_DOUBLE_EQ(diversityOf({a, a, {.genes = {4, 3, 2, 1}}}), 2.0 / 3);
}

} // namespace
} // namespace sheetwise
