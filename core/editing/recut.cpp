#include "core/editing/recut.h"

#include "core/cutting/offcuts.h"
#include "core/editing/stock_changes.h"
#include "core/model/materials.h"
#include "core/model/text.h"

#include <algorithm>
#include <set>

namespace sheetwise {

std::vector<Part> partsToRecut(const Job& job, const Plan& plan) {
    const std::vector<int> made = madeCopies(job, plan.sheets);
    std::vector<int> spoiled(job.parts.size());
    std::set<std::string> brokenGroups;
    for (const int row : plan.sawProgress.spoiled) {
        spoiled[row] = std::min(spoiled[row] + 1, made[row]);
        if (!job.parts[row].match.empty())
            brokenGroups.insert(job.parts[row].match);
    }
    std::vector<Part> parts;
    for (std::size_t row = 0; row < job.parts.size(); ++row) {
        Part part = job.parts[row];
        if (!brokenGroups.contains(part.match))
            part.quantity = spoiled[row] - std::max(0, made[row] - part.quantity);
        part.extra = 0;
        if (part.quantity > 0)
            parts.push_back(std::move(part));
    }
    return parts;
}

Job recutJob(const Job& job, const Plan& plan) {
    Job recut = job;
    recut.name = job.name.empty() ? translate("Core", "Recut") : fillIn(translate("Core", "%1, recut"), {job.name});
    recut.parts = partsToRecut(job, plan);
    std::vector<std::vector<Rect>> kept;
    kept.reserve(plan.sheets.size());
    for (const Sheet& sheet : plan.sheets)
        kept.push_back(offcuts(job, sheet));
    recut.stock = stockLeftAfter(job, plan, offcutStock(job, plan, kept));
    const Materials materials(job.stock);
    std::set<MaterialKey> wanted;
    for (const Part& part : recut.parts)
        wanted.insert(materials.of(part));
    std::erase_if(recut.stock, [&](const Stock& stock) { return !wanted.contains(materialOf(stock)); });
    return recut;
}

} // namespace sheetwise
