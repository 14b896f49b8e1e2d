#include "core/planning/unplaced_reason.h"

#include "core/model/text.h"

#include <algorithm>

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
    if (tooLong)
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

} // namespace

std::string unplacedReason(const Job& job, const Part& part, const std::vector<int>& stockRows,
                           const std::vector<int>& taken) {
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
            if (attempt.excess == 0 && (!stock.quantity || taken[row] < *stock.quantity))
                return translate("Core", "not placed yet, though there is stock for it");
            if (!closest || attempt.excess < closest->excess)
                closest = attempt;
        }
    }
    if (!closest) {
        const std::string material = materialLabel(part.material, part.thickness, job.units);
        if (job.stock.empty())
            return translate("Core", "the job has no stock");
        return material.empty() ? translate("Core", "it names no material or thickness, but all the stock does")
                                : fillIn(translate("Core", "there is no stock of %1"), {material});
    }
    if (closest->excess == 0)
        return translate("Core", "the stock that is large enough is used up; add more");
    const std::string reason = tooLargeReason(*closest, job.units);
    return fitsTurned ? fillIn(translate("Core", "%1; it would fit if its grain let it turn"), {reason}) : reason;
}

} // namespace sheetwise
