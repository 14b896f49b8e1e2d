#include "core/editing/saw_progress.h"

#include "core/cutting/plan_cost.h"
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

SawProgress progressUnder(const Job& plannedJob, const Plan& plan, const Job& job) {
    SawProgress progress = plan.sawProgress;
    if (plannedJob.cutting == job.cutting || progress.sheet < 0 || progress.sheet >= std::ssize(plan.sheets))
        return progress;
    // In another order, the same place would pass over cuts that are still to be made.
    if (plannedJob.cutting.ripAllFirst != job.cutting.ripAllFirst)
        return {.spoiled = progress.spoiled};
    const Sheet& sheet = plan.sheets[progress.sheet];
    const int oldBook = bookSize(plannedJob.cutting, plannedJob.stock[sheet.stock]);
    const int book = bookSize(job.cutting, job.stock[sheet.stock]);
    // Rounded down, since a sheet that is cut twice is noticed sooner than one that is skipped.
    progress.cycle = static_cast<int>(std::int64_t{progress.cycle} * oldBook / book);
    if (progress.cut > 0 && (book != oldBook || bladePaths(plannedJob, sheet) != bladePaths(job, sheet)))
        progress.cut = 0;
    return progress;
}

} // namespace sheetwise
