#include "core/comparison/measure.h"

#include "core/bounds/bounds.h"
#include "core/cutting/plan_cost.h"
#include "core/model/effort.h"
#include "core/model/stock_price.h"
#include "core/planning/material_problem.h"
#include "core/planning/stock_prices.h"

#include <algorithm>
#include <set>

namespace sheetwise {
namespace {

constexpr std::int64_t priorityZero = std::int64_t{1} << 40;

double faceArea(Length length, Length width) {
    return squareMetres(length, faceWidth(width));
}

double barMetres(double area) {
    return area / faceArea(metre, 0);
}

bool hasOnlyBars(const Job& job) {
    return std::ranges::all_of(job.stock, &Stock::isBar);
}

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
        {0.0, faceArea(usable.right() - right, usable.width), squareMetres(usable.length, usable.top() - top)});
}

void addPartFigures(const Job& job, const Plan& plan, Figures& figures) {
    std::vector<int> made(job.parts.size());
    for (const Sheet& sheet : plan.sheets)
        for (const PlacedPart& placed : sheet.parts)
            made[placed.part] += sheet.count;
    struct Share {
        double placed = 0;
        double wanted = 0;

        double percent() const { return wanted > 0 ? 100 * (placed / wanted) : 100; }
    };
    Share all;
    std::map<int, Share> byPriority;
    for (std::size_t row = 0; row < made.size(); ++row) {
        const Part& part = job.parts[row];
        const double area = faceArea(cutLength(part, job.cutting), cutWidth(part, job.cutting));
        const int placed = std::min(made[row], part.pieces());
        figures[Measure::Extra] += (made[row] - placed) * area;
        for (Share* share : {&all, &byPriority[part.priority]})
            *share = {share->placed + placed * area, share->wanted + part.pieces() * area};
    }
    figures[Measure::Placed] = all.percent();
    for (const auto& [priority, share] : byPriority)
        if (byPriority.size() > 1)
            figures.byPriority[priority] = share.percent();
}

/// Makes the score better by one, in the figure that the measure reads. `priorities` fall.
void gainIn(Measure measure, const std::vector<int>& priorities, Score& score) {
    score.missing.resize(priorities.size());
    if (const std::optional<int> priority = priorityOf(measure))
        --score.missing[std::ranges::find(priorities, *priority) - priorities.begin()];
    else if (measure == Measure::Placed || measure == Measure::FillingRate)
        ++score.placedValue;
    else if (measure == Measure::UsedFirst)
        ++score.rackArea;
    else if (measure == Measure::StockArea)
        --score.stockArea;
    else if (measure == Measure::Extra)
        ++score.extraValue;
    else if (measure == Measure::Effort)
        score.effort = 0;
    else if (measure == Measure::Offcut || measure == Measure::Rest)
        ++score.offcut;
    else if (measure == Measure::Patterns)
        --score.patterns;
    else
        --score.cost;
}

bool pricesSawTime(const Job& job) {
    return pricesSawTime(job.cutting) && std::all_of(job.stock.begin(), job.stock.end(),
                                                     [&job](const Stock& row) { return !lacksPrice(row, job.units); });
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

Measure placedOfPriority(int priority) {
    return static_cast<Measure>(priorityZero + priority);
}

std::optional<int> priorityOf(Measure measure) {
    const std::int64_t priority = static_cast<std::int64_t>(measure) - priorityZero;
    return measure > Measure::Rest ? std::optional(static_cast<int>(priority)) : std::nullopt;
}

bool higherIsBetter(Measure measure) {
    using enum Measure;
    return priorityOf(measure) || measure == FillingRate || measure == Placed || measure == Offcut ||
           measure == UsedFirst || measure == Extra || measure == Rest;
}

bool isCount(Measure measure) {
    return measure == Measure::Sheets || measure == Measure::Bars || measure == Measure::Patterns;
}

double& Figures::operator[](Measure measure) {
    const std::optional<int> priority = priorityOf(measure);
    return priority ? byPriority[*priority] : values.at(static_cast<std::size_t>(measure));
}

double Figures::operator[](Measure measure) const {
    const std::optional<int> priority = priorityOf(measure);
    if (!priority)
        return values.at(static_cast<std::size_t>(measure));
    const auto found = byPriority.find(*priority);
    return found == byPriority.end() ? 0 : found->second;
}

Figures figuresOf(const Job& job, const Plan& plan) {
    Figures figures;
    figures[Measure::Sheets] = figures[Measure::Bars] = plan.summary.sheets;
    figures[Measure::RollLength] = inUnits(plan.summary.rollLength, job.units);
    figures[Measure::StockCost] = plan.summary.cost;
    const bool sawn = job.cutting.style == CutStyle::Guillotine || hasOnlyBars(job);
    const PlanCost cost = sawn || pricesSawTime(job) ? costOf(job, plan) : PlanCost();
    figures[Measure::TotalCost] = pricesSawTime(job) ? cost.total() : plan.summary.cost;
    figures[Measure::Effort] = sawn ? cost.effort / 60 : 0;
    figures[Measure::FillingRate] = 100 * plan.summary.utilization;
    figures[Measure::Patterns] = static_cast<double>(plan.sheets.size());
    addPartFigures(job, plan, figures);
    std::map<MaterialKey, double> strips;
    for (const Sheet& sheet : plan.sheets) {
        const Stock& stock = job.stock[sheet.stock];
        const double area = sheet.count * faceArea(takenLength(job, sheet), stock.width);
        figures[Measure::StockArea] += area;
        figures[Measure::NewArea] += stock.offcut ? 0 : area;
        figures[Measure::UsedFirst] += stock.offcut && job.cutting.offcutsFirst && !stock.isRoll() ? area : 0;
        double& strip = strips[materialOf(stock)];
        strip = std::max(strip, largestStripOf(job, sheet));
    }
    for (const auto& strip : strips)
        figures[Measure::Offcut] += strip.second;
    figures[Measure::BarLength] = barMetres(figures[Measure::NewArea]);
    figures[Measure::Rest] = barMetres(figures[Measure::Offcut]);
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
    if (hasOnlyBars(job))
        return hasOneSheetSizeEach(job) ? Measure::Bars : Measure::BarLength;
    return hasOneSheetSizeEach(job) ? Measure::Sheets : Measure::NewArea;
}

std::vector<Measure> measuresOf(const Job& job, const Summary& summary, Term last) {
    std::set<int, std::greater<>> levels;
    for (const Part& part : job.parts)
        levels.insert(part.priority);
    const std::vector<int> priorities(levels.begin(), levels.end());
    const Measure stock = stockMeasureOf(job, summary);
    std::vector<Measure> measures{stock, Measure::UsedFirst, Measure::Extra, Measure::Effort, Measure::Patterns};
    measures.push_back(hasOnlyBars(job) ? Measure::Rest : Measure::Offcut);
    if (stock != Measure::Sheets && stock != Measure::Bars && stock != Measure::RollLength)
        measures.push_back(Measure::StockArea);
    if (priorities.size() > 1)
        std::ranges::transform(priorities, std::back_inserter(measures), placedOfPriority);
    else if (stock != Measure::FillingRate)
        measures.push_back(Measure::Placed);

    const auto gain = [&priorities](Measure measure) {
        Score score;
        gainIn(measure, priorities, score);
        return score;
    };
    std::erase_if(measures, [&](Measure measure) {
        return winsBy(gain(measure), {.missing = std::vector<Area>(priorities.size())}) > last;
    });
    std::ranges::sort(measures, [&](Measure a, Measure b) { return winsBy(gain(a), gain(b)).has_value(); });
    return measures;
}

std::optional<double> limitOf(Measure measure, const Plan& plan, const Figures& figures) {
    const Summary& summary = plan.summary;
    const auto proved = [&summary](Summary::Measure measured) {
        const bool holds = summary.boundMeasure == measured && summary.lowerBound > 0;
        return holds ? std::optional(summary.lowerBound) : std::nullopt;
    };
    switch (measure) {
    case Measure::Sheets:
    case Measure::Bars:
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
    default:
        return {};
    }
}

std::optional<int> classicSheetBound(const Job& job) {
    if (!hasOneSheetSizeEach(job) || std::ranges::any_of(job.stock, &Stock::isBar))
        return {};
    int sheets = 0;
    for (const MaterialProblem& material : splitByMaterial(job)) {
        const Problem& problem = material.problem;
        sheets += squaresBound(problem.parts, problem.stock[0].length, problem.stock[0].width);
    }
    return sheets > 0 ? std::optional(sheets) : std::nullopt;
}

} // namespace sheetwise
