#include "core/io/ptx/ptx_plan.h"

#include "core/cutting/verifier.h"
#include "core/model/job_faults.h"
#include "core/model/text.h"
#include "core/planning/figures.h"

#include <algorithm>

namespace sheetwise {
namespace {

Trim narrowerTrim(const Trim& a, const Trim& b) {
    return {std::min(a.left, b.left), std::min(a.right, b.right), std::min(a.bottom, b.bottom), std::min(a.top, b.top)};
}

Trim marginsOf(const Stock& stock, const Sheet& sheet) {
    Trim free{maxSide, maxSide, maxSide, maxSide};
    for (const PlacedPart& placed : sheet.parts)
        free = narrowerTrim(free, {placed.rect.x, std::max<Length>(0, stock.length.value_or(0) - placed.rect.right()),
                                   placed.rect.y, std::max<Length>(0, stock.width - placed.rect.top())});
    return free;
}

/// A plan that was made may take more boards than are left in store, and give more parts than were asked for.
void allowForPlan(Job& job, const Plan& plan) {
    const std::vector<int> made = madeCopies(job, plan.sheets);
    std::vector<int> taken(job.stock.size());
    for (const Sheet& sheet : plan.sheets)
        taken[sheet.stock] += sheet.count;
    for (std::size_t row = 0; row < made.size(); ++row)
        job.parts[row].extra = std::max(job.parts[row].extra, made[row] - job.parts[row].quantity);
    for (std::size_t row = 0; row < taken.size(); ++row)
        if (std::optional<int>& quantity = job.stock[row].quantity)
            quantity = std::max(*quantity, taken[row]);
}

} // namespace

std::optional<Plan> readPtxPlan(Job& job, const std::vector<PtxPattern>& patterns,
                                const std::function<PtxPlanBoard(int)>& boardOf, const PtxPartFinder& partOf) {
    Plan plan{.algorithm = "ptx"};
    Job fitted = job;
    std::int64_t pieces = 0;
    int steps = 0;
    for (const PtxPattern& pattern : patterns) {
        const auto [stock, material] = boardOf(pattern.board);
        const Length kerf = job.cutting.kerf;
        PtxSawing sawing{ptxTrimsOf(*material), material->length(7).value_or(kerf), material->length(8).value_or(kerf)};
        // Only the file's own cuts may narrow a trim, not the shift that a wider kerf brings.
        std::vector<Sheet> sheets = replayPtxPattern(pattern, job, stock, sawing, partOf, steps);
        for (const Sheet& sheet : sheets)
            fitted.stock[stock].trim = narrowerTrim(fitted.stock[stock].trim, marginsOf(job.stock[stock], sheet));
        if (std::min(sawing.ripKerf, sawing.crossKerf) < kerf) {
            sawing.leastGap = kerf;
            sheets = replayPtxPattern(pattern, job, stock, sawing, partOf, steps);
        }
        for (Sheet& sheet : sheets) {
            pieces += sheet.count * std::ssize(sheet.parts);
            plan.sheets.push_back(std::move(sheet));
        }
        if (pieces > maxParts)
            pattern.record->refuse(5, translate("Core", "The pattern has too many pieces."));
    }
    if (plan.sheets.empty())
        return {};
    allowForPlan(fitted, plan);
    if (const std::vector<JobFault> faults = findFaults(fitted); !faults.empty())
        throw PtxError(0, describe(faults.front()));
    refreshFigures(fitted, plan);
    if (const std::vector<Violation> violations = verify(fitted, plan); !violations.empty())
        throw PtxError(0, describe(violations.front()));
    job = std::move(fitted);
    return plan;
}

} // namespace sheetwise
