#include "core/planning/stock_after.h"

#include "core/cutting/plan_cost.h"

#include <algorithm>

namespace sheetwise {

std::vector<Rect> defectsIn(const Rect& piece, const std::vector<Rect>& defects) {
    std::vector<Rect> inside;
    for (const Rect& defect : defects) {
        const Length x = std::max(defect.x, piece.x);
        const Length y = std::max(defect.y, piece.y);
        const Length length = std::min(defect.right(), piece.right()) - x;
        const Length width = std::min(defect.top(), piece.top()) - y;
        if (length > 0 && width > 0)
            inside.push_back({x - piece.x, y - piece.y, length, width});
    }
    return inside;
}

Length unrolledLength(const Job& job, const Sheet& sheet) {
    return takenLength(job, sheet) + job.cutting.kerf;
}

Stock unrolled(Stock roll, Length length) {
    // Of several rolls, those that were not touched still have their defects where they were.
    if (roll.quantity.value_or(1) == 1)
        roll.defects = defectsIn({length, 0, maxSide * maxParts, roll.width}, roll.defects);
    if (roll.rollLength && *roll.rollLength - length > roll.trim.left + roll.trim.right)
        *roll.rollLength -= length;
    else if (roll.rollLength)
        roll.quantity = 0;
    return roll;
}

Stock stockAfter(const Job& job, const Sheet& sheet, int copies, Stock stock) {
    if (stock.isRoll())
        return unrolled(std::move(stock), copies * unrolledLength(job, sheet));
    if (stock.quantity)
        stock.quantity = std::max(0, *stock.quantity - copies);
    return stock;
}

void holdStock(const Job& job, const Sheet& sheet, int copies, Stock& stock) {
    const bool spent = stock.isRoll() && !stock.defects.empty();
    stock = stockAfter(job, sheet, copies, std::move(stock));
    if (spent || (stock.isRoll() && stock.quantity))
        stock.quantity = spent ? 0 : std::max(0, stock.quantity.value_or(0) - copies);
}

} // namespace sheetwise
