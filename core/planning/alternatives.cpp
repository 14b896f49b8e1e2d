#include "core/planning/alternatives.h"

#include "core/cutting/layout_cuts.h"
#include "core/cutting/plan_cost.h"
#include "core/optimizer/auto.h"
#include "core/optimizer/control/stock_exchange.h"
#include "core/search/first_plan.h"

#include <algorithm>

namespace sheetwise {
namespace {

constexpr double shareForQuickPlan = 0.08;
constexpr double shareForFewPatterns = 0.03;
/// A search for few patterns needs a large order of repeated parts.
constexpr int fewestPartsToRepeat = 100;
constexpr int fewestCopiesToRepeat = 3;
constexpr int fewestPatternsToTrade = 6;
constexpr int fewestPartsToSpread = 12;
constexpr int mostSheetsToSpread = 12;
/// In the search for a quick plan, a cycle or a pattern costs at least this share of a sheet.
constexpr double hurriedCycleCost = 0.6;
constexpr double leastHurry = 3;
/// To be offered, a plan takes at most this share of the best one's saw time, or of its patterns.
constexpr double quickerShare = 0.95;
constexpr double fewerPatternsShare = 0.75;

bool mayStack(const MaterialState& state) {
    const Problem& problem = state.problem();
    return state.isWhole() && problem.partCount() > 0 &&
           (problem.countsSawTime() ||
            problem.partCount() >=
                std::max<std::int64_t>(fewestPartsToRepeat, fewestCopiesToRepeat * std::ssize(problem.parts)));
}

/// One sheet more is felt at the saw only where there are few.
bool maySpread(const MaterialState& state) {
    const Problem& problem = state.problem();
    return state.isWhole() && problem.guillotine && problem.partCount() >= fewestPartsToSpread && !mayStack(state) &&
           !state.isShort && state.bound.sheets <= mostSheetsToSpread &&
           std::ranges::none_of(problem.stock, &StockType::roll);
}

bool mayTrade(const MaterialState& state) {
    return mayStack(state) || maySpread(state);
}

/// With half of the busiest sheet's parts on one more of its kind, if there is one.
Solution withSheetMore(const Problem& problem, Solution solution) {
    const auto busiest =
        std::ranges::max_element(solution.layouts, {}, [](const Layout& layout) { return layout.placements.size(); });
    const int left = stockLeftBy(problem, solution)[busiest->stock];
    const auto middle = busiest->placements.begin() + std::ssize(busiest->placements) / 2;
    Layout first{busiest->stock, 1, {busiest->placements.begin(), middle}};
    Layout second{busiest->stock, 1, {middle, busiest->placements.end()}};
    if (left == 0 || first.placements.empty() || !settleCuts(problem, first) || !settleCuts(problem, second))
        return solution;
    if (--busiest->count == 0)
        solution.layouts.erase(busiest);
    solution.layouts.insert(solution.layouts.end(), {std::move(first), std::move(second)});
    return solution;
}

/// The problem as a shop in a hurry sees it.
Problem hurried(Problem problem) {
    double sheet = 0;
    double largest = 0;
    problem.sawTimePriced = true;
    for (const StockType& stock : problem.stock) {
        sheet = std::max(sheet, stock.cost);
        largest = std::max(largest, stock.area());
    }
    if (!problem.countsSawTime()) {
        for (StockType& stock : problem.stock)
            stock.book = stock.roll ? 1 : maxParts;
        problem.cycleCost = hurriedCycleCost * sheet;
        return problem;
    }
    const double partsPerSheet = std::min(1.0, largest / problem.partArea()) * problem.partCount();
    const double hurry =
        std::max(leastHurry,
                 hurriedCycleCost * sheet /
                     (problem.cycleCost + (problem.cutCost + problem.settingCost + problem.turnCost) * partsPerSheet));
    problem.cycleCost *= hurry;
    problem.cutCost *= hurry;
    problem.settingCost *= hurry;
    problem.turnCost *= hurry;
    return problem;
}

void replaceSolution(const Job& job, MaterialState& state, Solution solution) {
    state.keepsBest = false;
    const Score score = scoreOf(state.problem(), solution);
    state.adopt(job, std::move(solution), score);
}

std::vector<MaterialState> quickest(const Job& job, std::vector<MaterialState> states, const Parameters& parameters,
                                    Run::Setup setup) {
    const auto sharers = std::max<std::int64_t>(1, std::count_if(states.begin(), states.end(), mayTrade));
    if (setup.budget.seconds)
        *setup.budget.seconds /= static_cast<double>(sharers);
    if (setup.budget.evaluations)
        *setup.budget.evaluations /= sharers;
    for (MaterialState& state : states) {
        const bool stacks =
            mayStack(state) && (state.problem().countsSawTime() || state.score.patterns >= fewestPatternsToTrade);
        if (!mayTrade(state) || state.solution.layouts.empty())
            continue;
        Problem problem = stacks ? hurried(state.problem()) : state.problem();
        setup.bound = state.bound;
        Run run(problem, setup);
        if (stacks) {
            run.offer(state.solution);
            saveSawTime(problem, parameters, run);
        } else {
            problem.effortRates.waste = 0;
            run.offer({withSheetMore(problem, state.solution).layouts});
            saveEffort(problem, parameters, run);
        }
        if (const auto& best = run.best(); best && run.improvements() > 1)
            replaceSolution(job, state, *best);
    }
    return states;
}

bool differs(const Job& job, const Plan& other, const Plan& best) {
    const PlanCost a = costOf(job, other);
    const PlanCost b = costOf(job, best);
    const bool lessStock = a.unpricedSheets == 0 && a.stock > 0 ? a.stock < b.stock : a.sheets < b.sheets;
    return lessStock || a.estimatedSeconds <= quickerShare * b.estimatedSeconds ||
           a.patterns <= fewerPatternsShare * b.patterns;
}

} // namespace

double shareForOtherPlans(const std::vector<MaterialState>& states) {
    double share = 0;
    for (const MaterialState& state : states)
        if (mayTrade(state))
            share = std::max(share, state.problem().countsSawTime() || maySpread(state) ? shareForQuickPlan
                                                                                        : shareForFewPatterns);
    return share;
}

Plan variantOf(const Job& job, const std::vector<MaterialState>& states, const Plan& best) {
    Plan plan = assemblePlan(job, states);
    plan.summary.seconds = best.summary.seconds;
    plan.summary.evaluations = best.summary.evaluations;
    return plan;
}

std::optional<std::vector<MaterialState>> withCostlyExtras(const Job& job, const std::vector<MaterialState>& states) {
    std::optional<std::vector<MaterialState>> fuller;
    for (std::size_t i = 0; i < states.size(); ++i) {
        const Problem& problem = states[i].problem();
        if (!problem.hasExtras() || !problem.countsSawTime() || !problem.sawTimePriced)
            continue;
        Solution solution = toppedUp(problem, states[i].solution);
        countSawWork(problem, solution);
        if (scoreOf(problem, solution).extraValue <= scoreOf(problem, states[i].solution).extraValue)
            continue;
        replaceSolution(job, (fuller ? *fuller : fuller.emplace(states))[i], std::move(solution));
    }
    return fuller;
}

std::vector<Plan> otherPlans(const Job& job, const std::vector<MaterialState>& states, const Plan& best,
                             const Parameters& parameters, const Run::Setup& setup) {
    std::vector<MaterialState> frugal = states;
    for (MaterialState& state : frugal)
        if (state.isWhole() && state.frugal && state.frugalScore.unplaced == state.score.unplaced)
            replaceSolution(job, state, *state.frugal);
    std::vector<Plan> plans;
    for (const std::vector<MaterialState>& variant : {std::move(frugal), quickest(job, states, parameters, setup)})
        if (Plan plan = variantOf(job, variant, best); plan.unplaced == best.unplaced && differs(job, plan, best))
            plans.emplace_back(std::move(plan)).notes = best.notes;
    return plans;
}

} // namespace sheetwise
