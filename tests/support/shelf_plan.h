#pragma once

#include "core/planning/figures.h"

#include <algorithm>

namespace sheetwise {

/// The job's parts in rows on its first stock, unturned and in order: a plan that no change to a solver can alter.
inline Plan shelfPlan(const Job& job) {
    const Rect area = usableArea(job.stock[0]);
    Plan plan;
    plan.sheets.emplace_back();
    Length x = area.x;
    Length y = area.y;
    Length nextRow = y;
    for (int row = 0; row < static_cast<int>(job.parts.size()); ++row) {
        const Length length = cutLength(job.parts[row], job.cutting);
        const Length width = cutWidth(job.parts[row], job.cutting);
        for (int copy = 0; copy < job.parts[row].quantity; ++copy) {
            if (x + length > area.right()) {
                x = area.x;
                y = nextRow;
            }
            if (y + width > area.top()) {
                plan.sheets.emplace_back();
                x = area.x;
                y = nextRow = area.y;
            }
            plan.sheets.back().parts.push_back({row, {x, y, length, width}});
            x += length + job.cutting.kerf;
            nextRow = std::max(nextRow, y + width + job.cutting.kerf);
        }
    }
    refreshFigures(job, plan);
    return plan;
}

/// Two sheets' worth of parts, with names that are hard on file formats.
inline Job awkwardNamesJob() {
    constexpr Length mm = millimetre;
    Job job{"Smith & <Sons>"};
    job.cutting.kerf = 3'200'000;
    job.stock.push_back(
        {"", "Birch", 18 * mm, 2440 * mm, 1220 * mm, std::nullopt, 62.5, {10 * mm, 10 * mm, 10 * mm, 10 * mm}});
    job.parts = {{"<b>A&amp;B</b>", "Birch", 18 * mm, 1100 * mm, 562'500'000, 1, Grain::Length},
                 {"\"Top\", it's %1", "Birch", 18 * mm, 1200 * mm, 500 * mm},
                 {"Upper\nLower", "Birch", 18 * mm, 1100 * mm, 500 * mm},
                 {"橱柜侧板", "Birch", 18 * mm, 1000 * mm, 500 * mm},
                 {"=SUM(A1)", "Birch", 18 * mm, 900 * mm, 400 * mm}};
    job.parts[0].banding[0] = Band{"Oak", 2 * mm};
    return job;
}

} // namespace sheetwise
