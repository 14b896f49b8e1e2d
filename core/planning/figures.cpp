#include "core/planning/figures.h"

#include "core/planning/unplaced_reason.h"

#include <algorithm>

namespace sheetwise {
namespace {

double partSquareMetres(const Sheet& sheet) {
    double area = 0;
    for (const PlacedPart& placed : sheet.parts)
        area += squareMetres(placed.rect.length, placed.rect.width);
    return area;
}

double stockSquareMetres(const Job& job, const Sheet& sheet) {
    return squareMetres(takenLength(job, sheet), job.stock[sheet.stock].width);
}

std::vector<Unplaced> listUnplaced(const Job& job, const std::vector<Sheet>& sheets) {
    std::vector<int> made(job.parts.size());
    std::vector<int> taken(job.stock.size());
    for (const Sheet& sheet : sheets) {
        taken[sheet.stock] += sheet.count;
        for (const PlacedPart& placed : sheet.parts)
            made[placed.part] += sheet.count;
    }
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
    const Stock& stock = job.stock[sheet.stock];
    const double units = stock.isRoll() ? static_cast<double>(takenLength(job, sheet)) / metre : 1;
    return stock.cost.value_or(0) * units;
}

double utilization(const Job& job, const Sheet& sheet) {
    return sheet.parts.empty() ? 0 : partSquareMetres(sheet) / stockSquareMetres(job, sheet);
}

void refreshFigures(const Job& job, Plan& plan) {
    plan.unplaced = listUnplaced(job, plan.sheets);
    Summary& summary = plan.summary;
    summary.sheets = 0;
    summary.rollLength = 0;
    summary.cost = 0;
    double partArea = 0;
    double stockArea = 0;
    for (const Sheet& sheet : plan.sheets) {
        summary.sheets += sheet.count;
        summary.cost += sheet.count * sheetCost(job, sheet);
        if (job.stock[sheet.stock].isRoll())
            summary.rollLength += sheet.count * takenLength(job, sheet);
        partArea += sheet.count * partSquareMetres(sheet);
        stockArea += sheet.count * stockSquareMetres(job, sheet);
    }
    summary.utilization = stockArea > 0 ? std::min(1.0, partArea / stockArea) : 0;
}

} // namespace sheetwise
