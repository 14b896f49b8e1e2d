#include "core/planning/figures.h"

#include "core/planning/unplaced_reason.h"

#include <algorithm>

namespace sheetwise {
namespace {

std::vector<Unplaced> listUnplaced(const Job& job, const std::vector<Sheet>& sheets) {
    const std::vector<int> made = madeCopies(job, sheets);
    std::vector<int> taken(job.stock.size());
    for (const Sheet& sheet : sheets)
        taken[sheet.stock] += sheet.count;
    std::map<MaterialKey, std::vector<int>> stockRows;
    for (int row = 0; row < std::ssize(job.stock); ++row)
        stockRows[materialOf(job.stock[row])].push_back(row);

    std::vector<Unplaced> unplaced;
    for (int row = 0; row < std::ssize(job.parts); ++row)
        if (const Part& part = job.parts[row]; made[row] < part.quantity)
            unplaced.push_back(
                {row, part.quantity - made[row], unplacedReason(job, part, stockRows[materialOf(part)], taken)});
    return unplaced;
}

} // namespace

void refreshFigures(const Job& job, Plan& plan) {
    plan.unplaced = listUnplaced(job, plan.sheets);
    Summary& summary = plan.summary;
    summary.sheets = 0;
    summary.rollLength = 0;
    summary.cost = 0;
    double partArea = 0;
    double stockArea = 0;
    for (const StockTotal& total : stockTotals(job, plan)) {
        const Stock& stock = job.stock[total.stock];
        summary.sheets += total.sheets;
        summary.cost += total.cost;
        summary.rollLength += stock.isRoll() ? total.length : 0;
        partArea += squareMetres(total.length, stock.width) * total.utilization;
        stockArea += squareMetres(total.length, stock.width);
    }
    summary.utilization = stockArea > 0 ? std::min(1.0, partArea / stockArea) : 0;
}

} // namespace sheetwise
