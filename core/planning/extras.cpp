#include "core/planning/extras.h"

#include "core/cutting/verifier.h"
#include "core/planning/figures.h"
#include "core/planning/stock_prices.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

/// Takes one copy of the part off as many of the pattern's sheets as `surplus` allows. The others are appended.
void dropSurplus(const Job& job, std::vector<Sheet>& sheets, std::size_t index, std::vector<int>& surplus) {
    for (std::size_t i = sheets[index].parts.size(); i-- > 0;) {
        const PlacedPart placed = sheets[index].parts[i];
        if (sheets[index].locked || placed.pinned || surplus[placed.part] <= 0)
            continue;
        Sheet fewer = sheets[index];
        fewer.parts.erase(fewer.parts.begin() + static_cast<std::ptrdiff_t>(i));
        fewer.count = std::min(fewer.count, surplus[placed.part]);
        if (!fewer.parts.empty() && !verifySheet(job, fewer).empty())
            continue;
        surplus[placed.part] -= fewer.count;
        if (Sheet rest = sheets[index]; (rest.count -= fewer.count) > 0)
            sheets.push_back(std::move(rest));
        sheets[index] = std::move(fewer);
    }
}

} // namespace

bool hasExtras(const Job& job) {
    return std::any_of(job.parts.begin(), job.parts.end(), [](const Part& part) { return part.extra > 0; });
}

Job withoutExtras(const Job& job, std::optional<Plan>& start) {
    Job required = job;
    std::vector<int> surplus(job.parts.size());
    if (start) {
        surplus = madeCopies(job, start->sheets);
        for (std::size_t row = 0; row < surplus.size(); ++row)
            surplus[row] -= job.parts[row].quantity;
        for (std::size_t i = 0; i < start->sheets.size(); ++i)
            dropSurplus(job, start->sheets, i, surplus);
        std::erase_if(start->sheets, [](const Sheet& sheet) { return sheet.parts.empty(); });
    }
    for (std::size_t row = 0; row < surplus.size(); ++row) {
        required.parts[row].quantity += std::max(0, surplus[row]);
        required.parts[row].extra = 0;
    }
    return required;
}

WasteFill::WasteFill(const Job& job, const Plan& plan)
    : job_(job), plan_(plan), fill_(job), start_(plan), partRows_(job.parts.size()) {
    Cutting& cutting = fill_.cutting;
    cutting.offcutsFirst = false;
    cutting.bookHeight = 0;
    cutting.secondsPerCycle = cutting.secondsPerCut = 0;
    fill_.solver = {.seed = job.solver.seed};

    std::iota(partRows_.begin(), partRows_.end(), 0);
    const std::vector<int> made = madeCopies(job, plan.sheets);
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        Part& required = fill_.parts[row];
        const int welcome = made[row] < required.quantity ? 0 : required.quantity + required.extra - made[row];
        required.quantity = made[row];
        required.extra = 0;
        required.priority = 1;
        if (welcome == 0)
            continue;
        Part extra = required;
        extra.quantity = welcome;
        extra.priority = 0;
        fill_.parts.push_back(std::move(extra));
        partRows_.push_back(row);
    }

    // Each length of a roll becomes a sheet, so that it can't grow.
    fill_.stock.clear();
    std::map<std::pair<int, Length>, int> ownRows;
    for (Sheet& sheet : start_.sheets) {
        const Length length = takenLength(job, sheet);
        const auto [entry, isNew] = ownRows.try_emplace({sheet.stock, length}, static_cast<int>(fill_.stock.size()));
        if (isNew) {
            Stock& stock = fill_.stock.emplace_back(job.stock[sheet.stock]);
            stock.length = length;
            stock.quantity = 0;
            stockRows_.push_back(sheet.stock);
        }
        sheet.stock = entry->second;
        // Filling some sheets of a book and not others would add whole cycles.
        sheet.locked = sheet.locked || (sheet.count > 1 && pricesSawTime(job.cutting));
        fill_.stock[sheet.stock].quantity = fill_.stock[sheet.stock].quantity.value_or(0) + sheet.count;
    }
}

std::optional<Plan> WasteFill::planFrom(const Plan& filled) const {
    Plan plan = plan_;
    plan.sheets = filled.sheets;
    for (Sheet& sheet : plan.sheets) {
        sheet.stock = stockRows_[sheet.stock];
        for (PlacedPart& placed : sheet.parts)
            placed.part = partRows_[placed.part];
        sheet.locked = sheet.locked && std::find(plan_.sheets.begin(), plan_.sheets.end(), sheet) != plan_.sheets.end();
    }
    if (!verify(job_, plan).empty())
        return {};
    refreshFigures(job_, plan);
    return plan;
}

} // namespace sheetwise
