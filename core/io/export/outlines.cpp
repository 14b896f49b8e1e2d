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
    // A stave or a section is finished only once it is joined.
    if (part.piecesEach() > 1)
        return placed.rect;
    Part exact = part;
    exact.oversize = exact.oversizeWidth = 0;
    Length overX = cutLength(part, job.cutting) - cutLength(exact, job.cutting);
    Length overY = cutWidth(part, job.cutting) - cutWidth(exact, job.cutting);
    if (placed.rotated)
        std::swap(overX, overY);
    // A rotated part has made a quarter turn to the left.
    const auto milled = [&](Edge unturned, Edge rotated) {
        return part.banding[static_cast<std::size_t>(placed.rotated ? rotated : unturned)] ? job.cutting.premilling : 0;
    };
    const Length left = milled(Edge::Width1, Edge::Length2);
    const Length right = milled(Edge::Width2, Edge::Length1);
    const Length bottom = milled(Edge::Length1, Edge::Width1);
    const Length top = milled(Edge::Length2, Edge::Width2);
    const Rect& cut = placed.rect;
    return {cut.x + overX / 2 + left, cut.y + overY / 2 + bottom, cut.length - overX - left - right,
            cut.width - overY - bottom - top};
}

} // namespace sheetwise
