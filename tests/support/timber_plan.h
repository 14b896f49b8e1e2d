#pragma once

#include "core/planning/figures.h"

namespace sheetwise {

/// Two orders on sheets, bars and rough boards, with a mitre and a glue-up.
inline Job timberJob() {
    constexpr Length mm = millimetre;
    Job job{"Dresser"};
    job.cutting.kerf = 4 * mm;
    job.stock = {{.material = "Ply", .thickness = 18 * mm, .length = 2000 * mm, .width = 1000 * mm},
                 {.material = "Pine 45x70", .length = 3000 * mm},
                 {.material = "Ash", .thickness = 32 * mm, .length = 2000 * mm, .width = 210 * mm, .rough = true},
                 {.material = "Ash", .thickness = 40 * mm, .length = 1000 * mm, .width = 210 * mm, .rough = true}};
    job.parts = {
        {.name = "Side", .material = "Ply", .length = 900 * mm, .width = 500 * mm, .quantity = 4, .order = "Novak"},
        {.name = "Shelf", .material = "Ply", .length = 800 * mm, .width = 400 * mm, .quantity = 4, .order = "Weber"},
        {.name = "Rail",
         .material = "Pine 45x70",
         .length = 1200 * mm,
         .quantity = 4,
         .order = "Novak",
         .mitreLeft = 45,
         .mitreRight = -22.5},
        {.name = "Top",
         .material = "Ash",
         .thickness = 22 * mm,
         .length = 900 * mm,
         .width = 594 * mm,
         .order = "Novak",
         .staves = 3}};
    return job;
}

/// Pattern 1 is three sheets for both orders, 2 and 3 are one for each, 4 is two bars, and 5 and 6 give the staves.
inline Plan timberPlan(const Job& job) {
    const auto inRow = [&](int stock, int count, std::initializer_list<int> rows) {
        Sheet sheet{stock, count};
        Length x = 0;
        for (const int row : rows) {
            const Length length = cutLength(job.parts[row], job.cutting);
            sheet.parts.push_back({row, {x, 0, length, cutWidth(job.parts[row], job.cutting)}});
            x += length + job.cutting.kerf;
        }
        return sheet;
    };
    Plan plan{.sheets = {inRow(0, 3, {0, 1}), inRow(0, 1, {0}), inRow(0, 1, {1}), inRow(1, 2, {2, 2}),
                         inRow(2, 1, {3, 3}), inRow(3, 1, {3})}};
    refreshFigures(job, plan);
    return plan;
}

} // namespace sheetwise
