#include "core/optimizer/patterns/column_generation.h"

#include "core/optimizer/control/goal_search.h"
#include "core/optimizer/sheets/ruin_recreate.h"
#include "core/search/first_plan.h"

#include <utility>

namespace sheetwise {
namespace {

constexpr int fewestMixedSheets = 4;
constexpr int mostMixedPartsPerSheet = 400;
/// What makes a job one of many copies.
constexpr int fewestRepeatedSheets = 8;
constexpr double fewestSheetsPerType = 0.7;
constexpr int fewestCopiesPerType = 3;

constexpr int mixBeam = 8;
/// The mix counts as improving while it gains this share of a sheet within so many rounds, times the effort.
constexpr double mixProgress = 0.03;
constexpr int mixPatience = 20;
/// A round of refilling makes so many tries, and one more for every two part types. It counts as so many rounds.
constexpr int refillTries = 10;
constexpr int refillRounds = 2;
constexpr int refillStepsPerPart = 3;
constexpr int mostRefillParts = 60;
constexpr int mostRefillEffort = 4;
/// A refilled pattern must pass its threshold by this share.
constexpr double leastRefillGain = 1e-5;
constexpr double otherStockChance = 0.3;
/// Dives get so many times the work of all else.
constexpr int diveShare = 2;
/// After a dead end, a goal search takes over from so many steps before it.
constexpr int stepsRedone = 3;
/// It ends when the mix has offered no saving so many times running.
constexpr int mostVainMixes = 3;
/// A smaller share of the cost is no saving.
constexpr double leastMixSaving = 1e-9;

} // namespace

bool ColumnGeneration::suits(const Problem& problem, const Solution& first) {
    const int sheets = sheetCountOf(first);
    return PatternPricer::suits(problem) && !problem.hasRules() && sheets >= fewestMixedSheets &&
           problem.partCount() <= mostMixedPartsPerSheet * sheets;
}

bool ColumnGeneration::excels(const Problem& problem, const Solution& first) {
    const int sheets = sheetCountOf(first);
    const auto types = std::ssize(problem.parts);
    return sheets >= fewestRepeatedSheets && sheets >= fewestSheetsPerType * static_cast<double>(types) &&
           problem.partCount() >= fewestCopiesPerType * types;
}

ColumnGeneration::ColumnGeneration(const Problem& problem, Random random)
    : problem_(problem), random_(random), mix_(problem), steady_(mix_.dualsByArea()), pricer_(problem, random_.fork()),
      source_(problem), dive_(problem, source_, random_.fork()) {}

Steps ColumnGeneration::search() {
    while (best().score.unplaced > 0)
        co_yield awaitSaving();
    for (int vain = 0; vain < mostVainMixes; ++effort_) {
        const Ticks before = spent();
        learnFrom(best().solution.layouts);
        co_yield improveMix();
        vain = mix_.wholeCost() < toBeat() ? 0 : vain + 1;
        // Holding back some copies gives the search for the rest more to work with.
        PartialPlan start{problem_};
        start.cutWholeCopies(mix_, effort_ % 2 == 1 ? 0 : 0.5);
        if (vain == 0 && !start.layouts.empty())
            co_yield searchRest(std::move(start));
        co_yield dive(diveShare * (spent() - before));
    }
}

void ColumnGeneration::learnFrom(const std::vector<Layout>& layouts) {
    for (const Layout& layout : layouts)
        mix_.add(layout);
}

double ColumnGeneration::toBeat() const {
    return bestScore().cost * (1 - leastMixSaving);
}

Steps ColumnGeneration::improveMix() {
    double mark = std::numeric_limits<double>::max();
    const double sheet = bestScore().cost / sheetCountOf(best().solution);
    bool helped = false;
    for (int stalls = 0;; ++stalls) {
        co_yield mix_.optimize();
        mix_.forgetPoorPatterns();
        if (mix_.cost() < mark - mixProgress * sheet) {
            mark = mix_.cost();
            stalls = 0;
        }
        // A mix that starts from a plan stays at its cost for long, while the prices settle.
        if (stalls >= mixPatience * effort_ && (!helped || mix_.wholeCost() < toBeat()))
            break;
        co_yield source_.addStrips(mix_, steady_, std::min(mixBeam * effort_, StripSearch::widestBeam), helped);
        if (!helped || !source_.knowsAll()) {
            co_yield addRefilled();
            stalls += refillRounds;
        }
    }
}

/// The patterns in use are worth exactly their cost, so any gain on one of them helps.
Steps ColumnGeneration::addRefilled() {
    const SimplexMaster::Duals duals = mix_.duals();
    const std::vector<int> inUse = mix_.inUse();
    pricer_.setPrices(duals.prices, quantitiesOf(problem_));
    for (auto tries = refillTries + std::ssize(problem_.parts) / 2; tries > 0 && !inUse.empty(); --tries) {
        Layout start = mix_.patterns()[inUse[random_.below(inUse.size())]].layout;
        if (problem_.stock.size() > 1 && random_.chance(otherStockChance))
            start.stock = random_.below(static_cast<int>(problem_.stock.size()));
        const int parts = std::min(3 + static_cast<int>(start.placements.size()), mostRefillParts);
        const int steps = refillStepsPerPart * parts * std::min(effort_, mostRefillEffort);
        const double threshold = duals.thresholds[start.stock];
        if (const auto found = pricer_.improve(start.times(1), threshold, steps);
            found.worth > threshold * (1 + leastRefillGain))
            mix_.add(found.layout);
        co_yield pricer_.takeWork();
    }
}

/// Until a try at a saving fails.
Steps ColumnGeneration::searchRest(PartialPlan start) {
    const Problem& rest = start.rest;
    Incumbent restBest;
    restBest.solution = firstPlan(rest);
    restBest.bound.placedValue = rest.partValue();
    restBest.bound.cost = std::max(0.0, mix_.wholeCost() - start.cost);
    GoalSearch search(rest, std::make_unique<RuinRecreate<StripSheet>>(rest, random_.fork()), random_.fork());
    for (bool busy = true; busy && search.failures() == 0;) {
        restBest.score = scoreOf(rest, restBest.solution);
        std::optional<Solution> earlier = std::exchange(slice().found, {});
        busy = search.work(restBest, slice());
        if (std::optional<Solution> found = std::exchange(slice().found, std::move(earlier)))
            restBest.solution = std::move(*found);
        Solution solution{start.layouts};
        solution.layouts.insert(solution.layouts.end(), restBest.solution.layouts.begin(),
                                restBest.solution.layouts.end());
        offer(problem_, std::move(solution));
        co_yield 0;
    }
    learnFrom(restBest.solution.layouts);
}

Steps ColumnGeneration::dive(Ticks ticks) {
    dive_.startFrom(mix_, steady_);
    for (const Ticks end = spent() + ticks; spent() < end && mix_.wholeCost() < toBeat();) {
        Solution plan;
        co_yield dive_.run(toBeat(), plan);
        if (!plan.layouts.empty())
            offer(problem_, std::move(plan));
        else if (!dive_.before(stepsRedone).layouts.empty())
            co_yield searchRest(dive_.before(stepsRedone));
        co_yield ticksPerEvaluation;
    }
}

} // namespace sheetwise
