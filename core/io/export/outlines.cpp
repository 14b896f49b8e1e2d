#include "core/io/export/outlines.h"

#include "core/cutting/plan_cost.h"

#include <algorithm>

namespace sheetwise {

std::vector<Rect> defectsOn(const Job& job, const Sheet& sheet) {
    const Length end = takenLength(job, sheet);
    std::vector<Rect> defects;
    for (const Rect& defect : job.stock[sheet.stock].defects)
        if (defect.x < end)
            defects.push_back({defect.x, defect.y, std::min(defect.right(), end) - defect.x, defect.width});
    return defects;
}

Rect finishedOutline(const Job& job, const PlacedPart& placed) {
    const Part& part = job.parts[placed.part];
    const Length oversize = part.oversize.value_or(job.cutting.oversize);
    // A rotated part has made a quarter turn to the left.
    const auto milled = [&](Edge unturned, Edge rotated) {
        return part.banding[static_cast<std::size_t>(placed.rotated ? rotated : unturned)] ? job.cutting.premilling : 0;
    };
    const Length left = milled(Edge::Width1, Edge::Length2);
    const Length right = milled(Edge::Width2, Edge::Length1);
    const Length bottom = milled(Edge::Length1, Edge::Width1);
    const Length top = milled(Edge::Length2, Edge::Width2);
    const Rect& cut = placed.rect;
    return {cut.x + oversize / 2 + left, cut.y + oversize / 2 + bottom, cut.length - oversize - left - right,
            cut.width - oversize - bottom - top};
}

} // namespace sheetwise
