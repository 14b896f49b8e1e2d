#include "core/comparison/measure.h"

#include "core/bounds/bounds.h"
#include "core/cutting/plan_cost.h"
#include "core/planning/material_problem.h"
#include "core/planning/stock_prices.h"

#include <algorithm>

namespace sheetwise {
namespace {

double largestStripOf(const Job& job, const Sheet& sheet) {
    const Stock& stock = job.stock[sheet.stock];
    if (stock.isRoll())
        return 0;
    const Rect usable = usableArea(stock);
    Length right = usable.x;
    Length top = usable.y;
    for (const PlacedPart& placed : sheet.parts) {
        right = std::max(right, placed.rect.right() + job.cutting.kerf);
        top = std::max(top, placed.rect.top() + job.cutting.kerf);
    }
    return std::max(
        {0.0, squareMetres(usable.right() - right, usable.width), squareMetres(usable.length, usable.top() - top)});
}

double placedPercent(const Job& job, const Plan& plan) {
    const auto area = [&job](const Part& part) {
        return squareMetres(cutLength(part, job.cutting), cutWidth(part, job.cutting));
    };
    double all = 0;
    double missing = 0;
    for (const Part& part : job.parts)
        all += part.quantity * area(part);
    for (const Unplaced& unplaced : plan.unplaced)
        missing += unplaced.quantity * area(job.parts[unplaced.part]);
    return all > 0 ? 100 * std::max(0.0, 1 - missing / all) : 100;
}

bool pricesSawTime(const Job& job) {
    return pricesSawTime(job.cutting) &&
           std::all_of(job.stock.begin(), job.stock.end(), [](const Stock& row) { return row.cost || row.offcut; });
}

bool hasOneSheetSizeEach(const Job& job) {
    std::map<MaterialKey, const Stock*> firsts;
    return std::all_of(job.stock.begin(), job.stock.end(), [&firsts](const Stock& stock) {
        const Stock& first = *firsts.try_emplace(materialOf(stock), &stock).first->second;
        return !stock.isRoll() && stock.length == first.length && stock.width == first.width &&
               stock.offcut == first.offcut;
    });
}

} // namespace

Figures figuresOf(const Job& job, const Plan& plan) {
    Figures figures;
    figures[Measure::Sheets] = plan.summary.sheets;
    figures[Measure::RollLength] = inUnits(plan.summary.rollLength, job.units);
    figures[Measure::StockCost] = plan.summary.cost;
    const bool sawn = job.cutting.style == CutStyle::Guillotine;
    const PlanCost cost = sawn || pricesSawTime(job) ? costOf(job, plan) : PlanCost();
    figures[Measure::TotalCost] = pricesSawTime(job) ? cost.total() : plan.summary.cost;
    figures[Measure::Effort] = sawn ? cost.effort / 60 : 0;
    figures[Measure::FillingRate] = 100 * plan.summary.utilization;
    figures[Measure::Placed] = placedPercent(job, plan);
    std::map<MaterialKey, double> strips;
    for (const Sheet& sheet : plan.sheets) {
        const Stock& stock = job.stock[sheet.stock];
        const double area = sheet.count * squareMetres(takenLength(job, sheet), stock.width);
        figures[Measure::StockArea] += area;
        figures[Measure::NewArea] += stock.offcut ? 0 : area;
        double& strip = strips[materialOf(stock)];
        strip = std::max(strip, largestStripOf(job, sheet));
    }
    for (const auto& strip : strips)
        figures[Measure::Offcut] += strip.second;
    return figures;
}

Measure stockMeasureOf(const Job& job, const Summary& summary) {
    if (job.stock.size() == 1 && !job.stock[0].isRoll() && job.stock[0].quantity == 1)
        return Measure::FillingRate;
    if (pricesSawTime(job))
        return Measure::TotalCost;
    if (summary.boundMeasure == Summary::Measure::RollLength)
        return Measure::RollLength;
    if (summary.boundMeasure == Summary::Measure::Cost)
        return Measure::StockCost;
    return hasOneSheetSizeEach(job) ? Measure::Sheets : Measure::NewArea;
}

std::optional<double> limitOf(Measure measure, const Plan& plan, const Figures& figures) {
    const Summary& summary = plan.summary;
    const auto proved = [&summary](Summary::Measure measured) {
        const bool holds = summary.boundMeasure == measured && summary.lowerBound > 0;
        return holds ? std::optional(summary.lowerBound) : std::nullopt;
    };
    switch (measure) {
    case Measure::Sheets:
        return proved(Summary::Measure::Sheets);
    case Measure::RollLength:
        return proved(Summary::Measure::RollLength);
    case Measure::StockCost:
    case Measure::TotalCost:
        return proved(Summary::Measure::Cost);
    case Measure::FillingRate:
    case Measure::Placed:
        if (summary.optimal)
            return figures[measure];
        return figures[Measure::Placed] > 0 ? std::min(100.0, 100 * figures[measure] / figures[Measure::Placed]) : 100;
    case Measure::NewArea:
    case Measure::StockArea:
    case Measure::Offcut:
    case Measure::Effort:
        break;
    }
    return {};
}

std::optional<int> classicSheetBound(const Job& job) {
    if (!hasOneSheetSizeEach(job))
        return {};
    int sheets = 0;
    for (const MaterialProblem& material : splitByMaterial(job)) {
        const Problem& problem = material.problem;
        sheets += squaresBound(problem.parts, problem.stock[0].length, problem.stock[0].width);
    }
    return sheets > 0 ? std::optional(sheets) : std::nullopt;
}

} // namespace sheetwise
