#include "core/cutting/totals.h"

#include "core/cutting/cut_tree.h"
#include "core/cutting/empty_space.h"
#include "core/cutting/offcuts.h"
#include "core/cutting/plan_cost.h"
#include "core/model/progress.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace sheetwise {

CutTotal cutTotal(const Job& job, const Sheet& sheet) {
    CutTotal total;
    if (const std::optional<CutTree> tree = cutTree(job, sheet)) {
        total.count = static_cast<std::int64_t>(tree->cuts.size());
        for (const Cut& cut : tree->cuts)
            total.length += cut.length();
    } else {
        total.count = static_cast<std::int64_t>(sheet.parts.size());
        for (const PlacedPart& placed : sheet.parts)
            total.length += 2 * (placed.rect.length + placed.rect.width);
    }
    return total;
}

std::vector<BandTotal> bandTotals(const Job& job, const Plan& plan) {
    std::vector<int> made = usefulCopies(job, plan);
    // A glue-up is banded once it is whole.
    for (std::size_t row = 0; row < made.size(); ++row)
        made[row] /= job.parts[row].piecesEach();

    std::map<std::pair<std::string, Length>, BandTotal> byBand;
    for (std::size_t row = 0; row < made.size(); ++row)
        for (const Edge edge : {Edge::Length1, Edge::Length2, Edge::Width1, Edge::Width2}) {
            const Part& part = job.parts[row];
            const std::optional<Band>& band = part.banding[static_cast<std::size_t>(edge)];
            if (!band || made[row] == 0)
                continue;
            BandTotal& total = byBand[{band->name, band->thickness}];
            total.band = *band;
            total.edges += made[row];
            total.length += made[row] * (edge == Edge::Length1 || edge == Edge::Length2 ? part.length : part.width);
        }
    std::vector<BandTotal> totals;
    totals.reserve(byBand.size());
    for (const auto& entry : byBand)
        totals.push_back(entry.second);
    return totals;
}

Totals totalsOf(const Job& job, const Plan& plan) {
    Totals totals;
    totals.stock = stockTotals(job, plan);
    std::map<std::tuple<int, Length, Length>, int> offcutCounts;
    for (const Sheet& sheet : plan.sheets) {
        const CutTotal cuts = cutTotal(job, sheet);
        totals.cuts.count += sheet.count * cuts.count;
        totals.cuts.length += sheet.count * cuts.length;
        totals.parts += sheet.count * static_cast<int>(sheet.parts.size());
        for (const Rect& offcut : offcuts(job, sheet))
            offcutCounts[{sheet.stock, offcut.length, offcut.width}] += sheet.count;
    }
    for (const auto& [key, quantity] : offcutCounts)
        totals.offcuts.push_back({std::get<0>(key), std::get<1>(key), std::get<2>(key), quantity});
    std::sort(totals.offcuts.begin(), totals.offcuts.end(), [](const OffcutTotal& a, const OffcutTotal& b) {
        return a.stock != b.stock ? a.stock < b.stock
                                  : largerFirst({0, 0, a.length, a.width}, {0, 0, b.length, b.width});
    });
    totals.banding = bandTotals(job, plan);
    return totals;
}

} // namespace sheetwise
