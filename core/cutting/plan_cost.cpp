#include "core/cutting/plan_cost.h"

#include "core/cutting/pattern_cost.h"
#include "core/model/section.h"
#include "core/model/stock_price.h"

#include <algorithm>

namespace sheetwise {

Length takenLength(const Job& job, const Sheet& sheet) {
    const Stock& stock = job.stock[sheet.stock];
    if (stock.length)
        return *stock.length;
    Length end = stock.trim.left;
    for (const PlacedPart& placed : sheet.parts)
        end = std::max(end, placed.rect.right());
    return end + stock.trim.right;
}

double sheetCost(const Job& job, const Sheet& sheet) {
    return priceOf(job.stock[sheet.stock], job.units, takenLength(job, sheet)).value_or(0);
}

double extentOf(const Rect& piece) {
    return squareMetres(piece.length, faceWidth(piece.width));
}

double utilization(const Job& job, const Sheet& sheet) {
    double area = 0;
    for (const PlacedPart& placed : sheet.parts)
        area += extentOf(placed.rect);
    return sheet.parts.empty() ? 0 : area / extentOf(rawRect(job, sheet));
}

Rect rawRect(const Job& job, const Sheet& sheet) {
    return {0, 0, takenLength(job, sheet), job.stock[sheet.stock].width};
}

int bookSize(const Cutting& cutting, const Stock& stock) {
    Length thickness = stock.thickness;
    if (thickness <= 0 && stock.isBar() && cutting.bookHeight > 0) {
        // The job's units are unknown here, and a 2x4 is not 2 mm thick.
        constexpr Length thinnestMetricBar = 8 * millimetre;
        thickness = sectionIn(stock.material, Unit::Millimetre).value_or(Section()).thickness;
        if (thickness <= thinnestMetricBar)
            thickness = sectionIn(stock.material, Unit::Inch).value_or(Section()).thickness;
    }
    if (thickness <= 0)
        return 1;
    return static_cast<int>(std::clamp<Length>(cutting.bookHeight / thickness, 1, maxParts));
}

int cyclesOf(const Job& job, const Sheet& sheet) {
    const int book = bookSize(job.cutting, job.stock[sheet.stock]);
    return (sheet.count + book - 1) / book;
}

bool countsSawTime(const Cutting& cutting) {
    const EffortRates stated = statedRatesOf(cutting);
    return stated.cycle > 0 || stated.cut > 0 || stated.setting > 0 || stated.turn > 0;
}

std::vector<StockTotal> stockTotals(const Job& job, const Plan& plan) {
    std::map<int, StockTotal> byRow;
    for (const Sheet& sheet : plan.sheets) {
        const Length length = sheet.count * takenLength(job, sheet);
        StockTotal& total = byRow[sheet.stock];
        total.stock = sheet.stock;
        total.sheets += sheet.count;
        total.length += length;
        total.cost += sheet.count * sheetCost(job, sheet);
        total.utilization += utilization(job, sheet) * static_cast<double>(length);
    }
    std::vector<StockTotal> totals;
    for (auto& [row, total] : byRow) {
        if (const Stock& stock = job.stock[row]; stock.isRoll()) {
            total.length += (total.sheets - 1) * job.cutting.kerf;
            total.cost = priceOf(stock, job.units, total.length).value_or(0);
        }
        total.utilization /= static_cast<double>(std::max<Length>(total.length, 1));
        totals.push_back(total);
    }
    return totals;
}

PlanCost stockCostOf(const Job& job, const Plan& plan) {
    PlanCost cost;
    for (const StockTotal& total : stockTotals(job, plan)) {
        const Stock& stock = job.stock[total.stock];
        cost.sheets += total.sheets;
        cost.unpricedSheets += lacksPrice(stock, job.units) ? total.sheets : 0;
        cost.stock += total.cost;
    }
    cost.patterns = static_cast<int>(plan.sheets.size());
    for (const Sheet& sheet : plan.sheets)
        cost.cycles += cyclesOf(job, sheet);
    return cost;
}

PlanCost costOf(const Job& job, const Plan& plan) {
    constexpr double secondsPerHour = 3600;
    const Cutting& cutting = job.cutting;
    PlanCost cost = stockCostOf(job, plan);
    const EffortRates rates = effortRatesOf(cutting);
    Area waste = 0;
    Area offcut = 0;
    for (const Sheet& sheet : plan.sheets) {
        const PatternCost pattern = patternCost(job, sheet);
        const std::int64_t cycles = cyclesOf(job, sheet);
        cost.cuts += cycles * pattern.cuts;
        cost.settings += cycles * pattern.settings;
        cost.turns += cycles * pattern.turns;
        cost.sawSeconds += static_cast<double>(cycles) * pattern.seconds(statedRatesOf(cutting));
        cost.estimatedSeconds += static_cast<double>(cycles) * pattern.seconds(rates);
        waste += sheet.count * pattern.waste;
        offcut = std::max(offcut, pattern.offcut);
    }
    cost.effort = cost.estimatedSeconds + rates.waste * (waste - offcut);
    cost.saw = cost.sawSeconds / secondsPerHour * cutting.hourlyRate;
    return cost;
}

PlanCost costOf(const Job& job, const Sheet& sheet) {
    return costOf(job, Plan{{}, 1, {sheet}});
}

} // namespace sheetwise
