#include "core/optimizer/auto.h"

#include "core/cutting/layout_cuts.h"
#include "core/model/text.h"
#include "core/optimizer/books/ladder.h"
#include "core/optimizer/patterns/redive_search.h"
#include "core/optimizer/portfolio.h"

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// Of the budget, for saving stock before saw time counts: where the saw can stack sheets, and where it can't.
constexpr double stockShareWithBooks = 0.08;
constexpr double stockShareWithoutBooks = 0.6;
/// Of the budget, for the ladder, which stacks a pattern only if it is this full against the mean of a plain plan.
constexpr double ladderShare = 0.35;
constexpr double leastFillToStack = 0.85;

/// Runs the portfolio on a share of the run's budget, for a problem without saw time. `follow` sees each step of it.
Solution planForStock(const Problem& problem, Run& run, double share, const std::optional<Solution>& start = {},
                      const std::function<void(const Run&)>& follow = {}) {
    Budget budget = run.budget();
    if (budget.seconds)
        *budget.seconds *= share;
    if (budget.evaluations)
        budget.evaluations = static_cast<std::int64_t>(share * static_cast<double>(*budget.evaluations));
    RunControl control;
    std::int64_t counted = 0;
    const auto handOn = [&](const Run& inner) {
        run.countEvaluations(inner.evaluations() - std::exchange(counted, inner.evaluations()));
        if (follow)
            follow(inner);
        run.report();
        if (run.interrupted())
            control.stop();
    };
    Run inner(problem, {run.seed(), run.threads(), budget, &control, handOn});
    if (start)
        inner.offer(*start);
    Portfolio(problem, inner).solve();
    handOn(inner);
    return inner.best().value_or(Solution());
}

void saveStock(const Problem& problem, Run& run, double share) {
    Problem untimed = problem;
    untimed.cycleCost = untimed.cutCost = 0;
    int improvements = 0;
    planForStock(untimed, run, share, run.best(), [&](const Run& inner) {
        run.tighten(inner.bound());
        if (std::exchange(improvements, inner.improvements()) != inner.improvements()) {
            Solution solution = inner.best().value_or(Solution());
            countAllCuts(problem, solution);
            run.offer(std::move(solution));
        }
    });
}

/// The problem of just the parts that the solution places.
Problem placedPartOf(Problem problem, const Solution& solution) {
    const std::vector<int> made = madeCopies(problem, solution);
    for (std::size_t part = 0; part < made.size(); ++part)
        problem.parts[part].quantity = made[part];
    return problem;
}

void climbDownLadder(const Problem& problem, Run& run) {
    const double meanFill = problem.partArea() / run.bestScore().stockArea;
    const auto planner = [&run](const Problem& rung, double share) { return planForStock(rung, run, share); };
    Solution ladder = ladderPlan(problem, leastFillToStack * meanFill, planner, ladderShare);
    countAllCuts(problem, ladder);
    if (scoreOf(problem, ladder).unplaced == 0)
        run.offer(std::move(ladder));
}

void solveAutomatically(const Problem& problem, Run& run) {
    if (!problem.countsSawTime())
        return Portfolio(problem, run).solve();
    saveStock(problem, run, problem.stacksSheets() ? stockShareWithBooks : stockShareWithoutBooks);
    saveSawTime(problem, run);
}

} // namespace

void saveSawTime(const Problem& problem, Run& run) {
    const std::optional<Solution>& start = run.best();
    if (!start || start->layouts.empty() || run.interrupted())
        return;
    const Problem placed = placedPartOf(problem, *start);
    if (placed.stacksSheets() && !RediveSearch::hasTime(placed, run))
        climbDownLadder(placed, run);
    Portfolio(placed, run).solve();
}

Algorithm autoAlgorithm() {
    Algorithm algorithm{"auto", translate("Core", "Automatic"),
                        translate("Core", "The best plan in the least time, for every kind of job. It races several "
                                          "methods, and stops early when it has proved that no plan needs less.")};
    algorithm.family = Algorithm::Family::Default;
    algorithm.defaultSeconds = 10;
    algorithm.resumes = true;
    algorithm.solve = [](const Problem& problem, const Parameters&, Run& run) { solveAutomatically(problem, run); };
    return algorithm;
}

} // namespace sheetwise
