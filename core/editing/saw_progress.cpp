#include "core/editing/saw_progress.h"

#include "core/cutting/work_order.h"

#include <algorithm>

namespace sheetwise {
namespace {

std::vector<Rect> bladePaths(const Job& job, const Sheet& sheet) {
    std::vector<Rect> paths;
    const SheetWork work = sheetWork(job, sheet);
    paths.reserve(work.passes.size());
    for (const SawPass& pass : work.passes)
        paths.push_back(work.stepOf(pass).cuts.back().path);
    return paths;
}

} // namespace

bool sameLayout(const Plan& a, const Plan& b) {
    const auto samePart = [](const PlacedPart& x, const PlacedPart& y) { return x.part == y.part && x.rect == y.rect; };
    return std::ranges::equal(a.sheets, b.sheets, [&](const Sheet& x, const Sheet& y) {
        return x.stock == y.stock && x.count == y.count && std::ranges::equal(x.parts, y.parts, samePart);
    });
}

void keepPasses(const Job& plannedJob, const Sheet& old, const Job& job, Sheet& sheet) {
    if (!sheet.begun.empty() && bladePaths(plannedJob, old) != bladePaths(job, sheet))
        std::ranges::fill(sheet.begun, 0);
}

Plan progressUnder(const Job& plannedJob, Plan plan, const Job& job) {
    if (plannedJob.cutting != job.cutting)
        for (Sheet& sheet : plan.sheets)
            keepPasses(plannedJob, sheet, job, sheet);
    return plan;
}

} // namespace sheetwise
