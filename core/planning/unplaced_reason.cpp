#include "core/planning/unplaced_reason.h"

#include "core/model/text.h"
#include "core/planning/material_problem.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace sheetwise {
namespace {

/// One way of laying the part on one stock row, and by how much it misses.
struct Attempt {
    const Stock* stock;
    Length alongX;
    Length alongY;
    Length excess;
};

Attempt attemptOn(const Job& job, const Part& part, const Stock& stock, bool rotated) {
    const Length alongX = rotated ? cutWidth(part, job.cutting) : cutLength(part, job.cutting);
    const Length alongY = rotated ? cutLength(part, job.cutting) : cutWidth(part, job.cutting);
    const Rect usable = usableArea(stock);
    return {&stock, alongX, alongY,
            std::max<Length>(0, alongX - usable.length) + std::max<Length>(0, alongY - usable.width)};
}

std::string tooLargeReason(const Attempt& attempt, Unit units) {
    const Stock& stock = *attempt.stock;
    const Rect usable = usableArea(stock);
    const bool tooLong = attempt.alongX > usable.length;
    const Length first = tooLong ? stock.trim.left : stock.trim.bottom;
    const Length second = tooLong ? stock.trim.right : stock.trim.top;
    const bool plain = first + second == 0;
    std::string text;
    if (stock.isBar())
        text = plain ? translate("Core", "%1 long, but the bar is only %2 long")
                     : translate("Core", "%1 long, but the bar is %2 after its %3 trim");
    else if (tooLong && stock.isRoll())
        text = translate("Core", "%1 long, but only %2 is left on the roll");
    else if (tooLong)
        text = plain ? translate("Core", "%1 long, but the sheet is only %2 long")
                     : translate("Core", "%1 long, but the sheet is %2 after its %3 trim");
    else if (stock.isRoll())
        text = plain ? translate("Core", "%1 wide, but the roll is only %2 wide")
                     : translate("Core", "%1 wide, but the roll is %2 after its %3 trim");
    else
        text = plain ? translate("Core", "%1 wide, but the sheet is only %2 wide")
                     : translate("Core", "%1 wide, but the sheet is %2 after its %3 trim");
    const std::string trim = first == second || first == 0 || second == 0
                                 ? displayTextWithUnit(std::max(first, second), units)
                                 : displayText(first, units) + " + " + displayTextWithUnit(second, units);
    return fillIn(text, {displayText(tooLong ? attempt.alongX : attempt.alongY, units),
                         displayText(std::max<Length>(0, tooLong ? usable.length : usable.width), units), trim});
}

/// Timber can be put together from smaller pieces. Sheets seldom are.
std::string withJointAdvice(const std::string& reason, const Part& part, const Attempt& attempt) {
    const Stock& stock = *attempt.stock;
    if (!part.match.empty() || !(stock.isBar() || stock.rough))
        return reason;
    return fillIn(attempt.alongX > usableArea(stock).length
                      ? translate("Core", "%1; to join it from shorter pieces, give their number under Sections")
                      : translate("Core", "%1; to glue it up from narrower pieces, give their number under Staves"),
                  {reason});
}

std::string noStockReason(const Job& job, const Part& part) {
    if (job.stock.empty())
        return translate("Core", "the job has no stock");
    const MaterialKey wanted = materialOf(part);
    bool sameKind = false;
    bool otherKind = false;
    for (const Stock& stock : job.stock)
        if (materialOf(stock).name == wanted.name)
            (stock.isBar() == wanted.bar ? sameKind : otherKind) = true;
    if (otherKind && !sameKind)
        return wanted.bar
                   ? translate(
                         "Core",
                         "it has no width, so it is cut from a bar, but all the stock of its material has a width")
                   : translate("Core", "it has a width, so it is cut from a sheet or board, but all the stock of its "
                                       "material is bars");
    const std::string material = materialLabel(part.material, part.thickness, job.units);
    return material.empty() ? translate("Core", "it names no material or thickness, but all the stock does")
                            : fillIn(translate("Core", "there is no stock of %1"), {material});
}

/// The rule that keeps these rows, which are small enough, off every sheet of the stock. Empty if none does.
std::string ruleAgainst(const Job& job, const std::vector<Part>& parts, const std::vector<int>& stockRows) {
    Job alone{{}, job.units, job.cutting, {}, parts};
    for (const int row : stockRows)
        alone.stock.emplace_back(job.stock[row]).quantity.reset();
    const auto blocked = [&alone] { return splitByMaterial(alone).empty(); };
    if (!blocked())
        return {};
    // The rules go one by one, until the part can be cut.
    const auto lifted = [&](Length& rule) { return std::exchange(rule, 0) > 0 && !blocked(); };
    const auto withLimit = [&job](const std::string& text, Length limit) {
        return fillIn(text, {displayTextWithUnit(limit, job.units)});
    };
    if (lifted(alone.cutting.maxStrip))
        return withLimit(translate("Core", "it needs a first strip wider than the saw's %1"), job.cutting.maxStrip);
    if (lifted(alone.cutting.minStrip))
        return withLimit(translate("Core", "it can only come from a piece narrower than the %1 that the saw can hold"),
                         job.cutting.minStrip);
    if (lifted(alone.cutting.minWaste))
        return withLimit(translate("Core", "cutting it would leave a piece narrower than the least waste of %1"),
                         job.cutting.minWaste);
    alone.cutting.stages = 0;
    return blocked() ? translate("Core", "every place for it lies on a defect")
                     : translate("Core", "it takes more stages than the saw has");
}

/// `rows` is what stands behind the part: itself, or the members of the block that it is.
std::string reasonFor(const Job& job, const Part& part, const std::vector<Part>& rows,
                      const std::vector<int>& stockRows, const std::vector<int>& taken) {
    const bool ruled = hasCuttingRules(job) || !rows.front().match.empty();
    const auto fits = [&](int row) {
        return (grainAllows(part, false) && attemptOn(job, part, job.stock[row], false).excess == 0) ||
               (grainAllows(part, true) && attemptOn(job, part, job.stock[row], true).excess == 0);
    };
    if (ruled && std::any_of(stockRows.begin(), stockRows.end(), fits))
        if (std::string rule = ruleAgainst(job, rows, stockRows); !rule.empty())
            return rule;
    std::optional<Attempt> closest;
    bool fitsTurned = false;
    for (const int row : stockRows) {
        const Stock& stock = job.stock[row];
        for (const bool rotated : {false, true}) {
            const Attempt attempt = attemptOn(job, part, stock, rotated);
            if (!grainAllows(part, rotated)) {
                fitsTurned = fitsTurned || attempt.excess == 0;
                continue;
            }
            const Cutting& cutting = job.cutting;
            if (attempt.excess == 0 && stock.isRoll() && taken[row] > 0 && cutting.style == CutStyle::Guillotine &&
                cutting.stages == 1 && cutting.firstCut == FirstCut::Rip)
                return translate("Core", "a single stage of rips leaves no lane on the roll for it; allow two stages");
            if (attempt.excess == 0 && stock.isRoll() && taken[row] > 0 && !stock.defects.empty() &&
                cutting.style == CutStyle::Guillotine)
                return translate(
                    "Core", "no place was found for it on the roll, which has defects and so is taken in one length");
            if (attempt.excess == 0 &&
                (stock.rollLength ? taken[row] == 0 : !stock.quantity || taken[row] < *stock.quantity) &&
                (!ruled || ruleAgainst(job, rows, {row}).empty()))
                return translate("Core", "not placed yet, though there is stock for it");
            if (!closest || attempt.excess < closest->excess)
                closest = attempt;
        }
    }
    if (!closest)
        return noStockReason(job, part);
    if (closest->excess == 0)
        return translate("Core", "the stock that is large enough is used up; add more");
    const std::string reason = tooLargeReason(*closest, job.units);
    return fitsTurned ? fillIn(translate("Core", "%1; it would fit if its grain let it turn"), {reason})
                      : withJointAdvice(reason, part, *closest);
}

} // namespace

std::string unplacedReason(const Job& job, const Part& part, const std::vector<int>& stockRows,
                           const std::vector<int>& taken) {
    if (part.match.empty())
        return reasonFor(job, part, {part}, stockRows, taken);
    Job group{{}, job.units, job.cutting};
    std::copy_if(job.parts.begin(), job.parts.end(), std::back_inserter(group.parts),
                 [&part](const Part& other) { return other.match == part.match; });
    const MatchGroup block = matchGroups(group).front();
    const Part whole{.material = part.material,
                     .thickness = part.thickness,
                     .length = block.length,
                     .width = block.width,
                     .grain = Grain::Length,
                     .oversize = 0};
    return fillIn(translate("Core", "its group %1 is cut as one block: %2"),
                  {part.match, reasonFor(job, whole, group.parts, stockRows, taken)});
}

} // namespace sheetwise
