#include "core/planning/job_state.h"

#include "core/cutting/verifier.h"
#include "core/model/text.h"
#include "core/planning/figures.h"
#include "core/planning/stock_prices.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace sheetwise {
namespace {

bool oneStockEach(const std::vector<MaterialState>& states, bool roll) {
    return !states.empty() && std::all_of(states.begin(), states.end(), [roll](const MaterialState& state) {
        const auto& stock = state.material.problem.stock;
        return stock.size() == 1 && stock[0].roll == roll;
    });
}

bool allStockPriced(const std::vector<MaterialState>& states) {
    return std::all_of(states.begin(), states.end(), [](const MaterialState& state) { return state.material.priced; });
}

/// What a roll loses besides its parts' run: the trims, less the kerf that the last part doesn't need.
Length rollAllowance(const Job& job, const MaterialState& state) {
    const Trim& trim = job.stock[state.material.stockRows[0]].trim;
    return trim.left + trim.right - job.cutting.kerf;
}

void addBound(Plan& plan, const Job& job, const std::vector<MaterialState>& states) {
    Summary& summary = plan.summary;
    using Measure = Summary::Measure;
    summary.boundMeasure = oneStockEach(states, true)                               ? Measure::RollLength
                           : !oneStockEach(states, false) && allStockPriced(states) ? Measure::Cost
                                                                                    : Measure::Sheets;
    // The bounds know nothing of saw time, and nothing proves that the rules leave no place at all for a part.
    summary.optimal = !plan.sheets.empty() && !hasOnlyExtras(job) && !pricesSawTime(job.cutting) &&
                      (plan.unplaced.empty() || !hasCuttingRules(job));
    for (const MaterialState& state : states) {
        summary.optimal = summary.optimal && state.optimal();
        if (summary.boundMeasure == Measure::RollLength)
            summary.lowerBound +=
                inUnits(state.bound.length * state.material.grid + rollAllowance(job, state), job.units);
        else
            summary.lowerBound += summary.boundMeasure == Measure::Cost ? state.bound.cost : state.bound.sheets;
    }
}

/// One material in a gauge's measure.
struct Reading {
    double figure;
    double bound;
    double perArea; ///< for what the figure doesn't hold, such as unplaced parts
};

Reading readingOf(const Job& job, const MaterialState& state, Gauge::Kind kind) {
    const Problem& problem = state.material.problem;
    const StockType& stock = problem.stock[0];
    const Length grid = state.material.grid;
    const double cell = squareMetres(grid, state.material.gridAcross());
    const Score& score = state.score;
    if (kind == Gauge::Kind::Unplaced)
        return {(problem.partValue() - score.placedValue) * cell,
                (problem.partValue() - state.bound.placedValue) * cell, cell};
    if (kind == Gauge::Kind::Sheets)
        return {std::round(score.stockArea / stock.area()), static_cast<double>(state.bound.sheets), 1 / stock.area()};
    if (kind == Gauge::Kind::Cost)
        return {score.cost + (pricesSawTime(job.cutting) ? score.sawCost : 0), state.bound.cost,
                score.stockArea > 0 ? score.cost / score.stockArea : 0};
    if (kind == Gauge::Kind::SquareMetres)
        return {score.stockArea * cell, problem.partArea() * cell, cell};
    const double perArea = inUnits(grid, job.units) / static_cast<double>(stock.width);
    const double allowance = inUnits(rollAllowance(job, state), job.units);
    return {score.stockArea * perArea + allowance, inUnits(state.bound.length * grid, job.units) + allowance, perArea};
}

/// A shop cuts the partly used sheet last, when it knows whether a spoilt part has to come out of the offcut.
std::vector<Sheet> withEmptiestLast(const Job& job, std::vector<Sheet> sheets) {
    const auto emptiest = std::min_element(sheets.rbegin(), sheets.rend(), [&job](const Sheet& a, const Sheet& b) {
        return utilization(job, a) < utilization(job, b);
    });
    if (emptiest != sheets.rend())
        std::rotate(sheets.rbegin(), emptiest, emptiest + 1);
    return sheets;
}

} // namespace

void MaterialState::startFrom(const Job& job, const Plan& start, bool keep) {
    const std::vector<int>& rows = material.stockRows;
    for (const Sheet& sheet : start.sheets)
        if (std::binary_search(rows.begin(), rows.end(), sheet.stock))
            sheets.push_back(sheet);
    startSheets = sheets;
    remainder.emplace(job, material, sheets, keep);
    solution = remainder->start();
    keepsBest = keep;
    if (!keep)
        sheets = remainder->sheetsOf({});
    score = scoreOfSheets(job, material, sheets);
    searched = keep || problem().parts.empty();
}

void MaterialState::adopt(const Job& job, Solution found, const Score& itsScore) {
    solution = std::move(found);
    if (!remainder) {
        score = itsScore;
        return;
    }
    std::vector<Sheet> all = remainder->sheetsOf(solution);
    // Rooms are filled each on its own, so under rules it is not certain that their sheet can be cut.
    if (!isWhole() && material.problem.hasRules() &&
        std::any_of(all.begin(), all.end(), [&job](const Sheet& sheet) { return !verifySheet(job, sheet).empty(); }))
        return;
    if (const Score ofAll = scoreOfSheets(job, material, all); !keepsBest || ofAll.betterThan(score)) {
        sheets = std::move(all);
        score = ofAll;
    }
}

bool MaterialState::fallBackOnStart(const Job& job) {
    if (!remainder)
        return false;
    const Score ofStart = scoreOfSheets(job, material, startSheets);
    if (!ofStart.betterThan(score))
        return false;
    sheets = startSheets;
    score = ofStart;
    return true;
}

void MaterialState::followFrugal(const Run& run) {
    const Score& found = run.bestScore();
    const auto rank = [](const Score& of) { return std::tuple(-of.placedValue, of.cost, of.sawCost); };
    if (run.best() && problem().countsSawTime() && (!frugal || rank(found) < rank(frugalScore))) {
        frugal = run.best();
        frugalScore = found;
    }
}

void MaterialState::followMean(const Run& run) {
    meanUsage = run.meanUsage();
    if (!meanUsage || !remainder || isWhole())
        return;
    // The mean stays as far above the best as it is in the remainder, whose grid may be coarser.
    const MaterialProblem& rest = remainder->material();
    meanUsage = score.usage + (*meanUsage - run.bestScore().usage) * areaOf(rest.grid, rest.gridAcross()) /
                                  areaOf(material.grid, material.gridAcross());
}

Plan assemblePlan(const Job& job, const std::vector<MaterialState>& states) {
    Plan plan{job.solver.algorithm, job.solver.seed};
    for (const MaterialState& state : states) {
        if (state.remainder)
            plan.sheets.insert(plan.sheets.end(), state.sheets.begin(), state.sheets.end());
        else
            for (Sheet& sheet : withEmptiestLast(job, state.material.sheetsOf(job, state.solution)))
                plan.sheets.push_back(std::move(sheet));
    }
    refreshFigures(job, plan);
    addBound(plan, job, states);
    if (const std::vector<Violation> violations = verify(job, plan); !violations.empty())
        throw std::logic_error(fillIn(translate("Core", "%1 made a plan that can't be cut, so it was withheld. %2"),
                                      {job.solver.algorithm, describe(violations.front())}));
    return plan;
}

Gauge gaugeOf(const Job& job, const std::vector<MaterialState>& states) {
    Gauge gauge;
    const bool money = !states.empty() && allStockPriced(states);
    gauge.kind = std::ranges::any_of(states, &MaterialState::isShort) ? Gauge::Kind::Unplaced
                 : money && pricesSawTime(job.cutting)                ? Gauge::Kind::Cost
                 : oneStockEach(states, false)                        ? Gauge::Kind::Sheets
                 : oneStockEach(states, true)                         ? Gauge::Kind::RollLength
                 : money                                              ? Gauge::Kind::Cost
                                                                      : Gauge::Kind::SquareMetres;
    double aboveBest = 0;
    bool hasMean = false;
    for (const MaterialState& state : states) {
        const Reading reading = readingOf(job, state, gauge.kind);
        const Score& score = state.score;
        // A published algorithm may leave parts out where the stock would do. They count by their area.
        const Area leftOut = gauge.kind == Gauge::Kind::Unplaced ? 0 : score.usage + score.offcut - score.stockArea;
        const double best = reading.figure + leftOut * reading.perArea;
        gauge.best += best;
        gauge.bound += state.optimal() && !pricesSawTime(job.cutting) ? best : std::min(best, reading.bound);
        aboveBest += (state.meanUsage.value_or(score.usage) - score.usage) * reading.perArea;
        hasMean = hasMean || state.meanUsage;
    }
    if (hasMean)
        gauge.mean = gauge.best + aboveBest;
    if (std::ranges::all_of(states, [](const MaterialState& state) { return state.score.effort.has_value(); }))
        for (const MaterialState& state : states)
            gauge.effort = gauge.effort.value_or(0) + state.score.effort.value_or(0);
    return gauge;
}

} // namespace sheetwise
