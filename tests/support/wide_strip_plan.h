#pragma once

#include "core/planning/figures.h"
#include "tests/support/jobs_in_mm.h"

namespace sheetwise {

/// The strip must be ripped 10 mm wider than the parts reach, so that the clamps can hold a rail two stages later. The
/// tree that is handed on makes it 15 mm, which no search would choose.
struct WideStripPlan {
    Job job{
        .cutting = {.stages = 3, .firstCut = FirstCut::Rip, .minStrip = 100 * millimetre, .maxStrip = 500 * millimetre},
        .stock = {sheetInMm(1010, 600, 1)}};
    Plan plan{.algorithm = "auto", .sheets = {{}}};

    WideStripPlan() {
        job.stock[0].trim.right = 10 * millimetre;
        Sheet& sheet = plan.sheets[0];
        for (const Rect& rect : {rectInMm(0, 0, 370, 340), rectInMm(0, 340, 360, 90), rectInMm(370, 0, 390, 280),
                                 rectInMm(370, 280, 360, 90)}) {
            sheet.parts.push_back({static_cast<int>(job.parts.size()), rect});
            job.parts.push_back({.length = rect.length, .width = rect.width, .grain = Grain::Length});
        }
        sheet.pieces = {rectInMm(0, 0, 1000, 445),   rectInMm(0, 0, 370, 445),   rectInMm(0, 0, 370, 340),
                        rectInMm(0, 340, 370, 105),  rectInMm(370, 0, 390, 445), rectInMm(370, 0, 390, 280),
                        rectInMm(370, 280, 390, 100)};
        refreshFigures(job, plan);
    }
};

} // namespace sheetwise
