#include "core/costing/size_choices.h"

#include "core/model/materials.h"
#include "core/model/progress.h"
#include "core/planning/solve.h"

#include <algorithm>

namespace sheetwise {
namespace {

constexpr std::int64_t sizeChoiceEvaluations = 20'000;
/// More would be a catalogue, and no choice.
constexpr std::size_t mostSizesCompared = 24;

bool canBeBought(const Stock& stock) {
    return !stock.offcut && !stock.quantity && !stock.rollLength;
}

/// The plan with the row's material planned again, on that row and on what the shop owns.
Plan planWithOnly(int row, const Job& job, Plan plan) {
    const Materials materials(job.stock);
    const MaterialKey family = materials.familyOf(materialOf(job.stock[row]));
    const auto isRival = [&](int other) {
        return other != row && canBeBought(job.stock[other]) &&
               materialOf(job.stock[other]) == materialOf(job.stock[row]);
    };
    if (std::ranges::none_of(plan.sheets, isRival, &Sheet::stock))
        return plan;

    Job alone = job;
    alone.solver = {};
    alone.pricing = {};
    alone.cutting.cutFirst.clear();
    for (int other = 0; other < std::ssize(job.stock); ++other)
        if (isRival(other))
            alone.stock[other].quantity = 0;
    for (Part& part : alone.parts)
        if (materials.familyOf(materials.of(part)) != family)
            part.quantity = part.extra = 0;
    const Plan again = solve(alone, {.threads = 1, .evaluations = sizeChoiceEvaluations});
    std::erase_if(plan.sheets,
                  [&](const Sheet& sheet) { return materials.familyOf(materialOf(job.stock[sheet.stock])) == family; });
    plan.sheets.insert(plan.sheets.end(), again.sheets.begin(), again.sheets.end());
    plan.unplaced = again.unplaced;
    return plan;
}

} // namespace

std::vector<int> sizesToCompare(const Job& job, const Plan& plan) {
    if (hasProgress(plan) || !plan.unplaced.empty())
        return {};
    std::map<MaterialKey, std::vector<int>> sizes;
    for (const Sheet& sheet : plan.sheets)
        sizes.try_emplace(materialOf(job.stock[sheet.stock]));
    for (int row = 0; row < std::ssize(job.stock); ++row)
        if (const Stock& stock = job.stock[row]; canBeBought(stock) && !lacksPrice(stock, job.units))
            if (const auto used = sizes.find(materialOf(stock)); used != sizes.end())
                used->second.push_back(row);
    std::vector<int> rows;
    for (const auto& [material, own] : sizes)
        if (own.size() > 1 && rows.size() + own.size() <= mostSizesCompared)
            rows.insert(rows.end(), own.begin(), own.end());
    return rows;
}

std::vector<SizeChoice> sizeChoices(const Job& job, const Plan& plan, const std::function<void(double)>& between) {
    const std::vector<int> rows = sizesToCompare(job, plan);
    std::vector<SizeChoice> choices;
    for (const int row : rows) {
        if (between)
            between(static_cast<double>(choices.size()) / static_cast<double>(rows.size()));
        const Plan other = planWithOnly(row, job, plan);
        SizeChoice& choice = choices.emplace_back(SizeChoice{row, 0, jobCostOf(job, other)});
        for (const Sheet& sheet : other.sheets)
            choice.pieces += sheet.stock == row ? sheet.count : 0;
    }
    return choices;
}

} // namespace sheetwise
