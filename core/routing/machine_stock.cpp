#include "core/routing/machine_stock.h"

#include "core/model/stock_price.h"
#include "core/routing/rect_grid.h"

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

void clipDefects(Stock& stock) {
    for (Rect& defect : stock.defects) {
        const Length x = std::max<Length>(defect.x, 0);
        const Length y = std::max<Length>(defect.y, 0);
        defect = {x, y, std::min(defect.right(), stock.length.value_or(maxSide * maxParts)) - x,
                  std::min(defect.top(), stock.width) - y};
    }
    std::erase_if(stock.defects, [](const Rect& defect) { return defect.length <= 0; });
}

} // namespace

Job withRoomAroundDefects(Job job) {
    if (job.cutting.style != CutStyle::Free || !job.router.tool)
        return job;
    for (Stock& stock : job.stock) {
        for (Rect& defect : stock.defects)
            defect = grownBy(defect, *job.router.tool + millimetre);
        clipDefects(stock);
    }
    return job;
}

Job withRollsInLengths(Job job) {
    const Length table = job.cutting.tableLength;
    for (Stock& stock : job.stock) {
        if (table == 0 || !stock.isRoll())
            continue;
        const std::optional<Length> left = std::exchange(stock.rollLength, {});
        const Length length = std::min(table, left.value_or(table));
        stock.cost = priceOf(stock, job.units, length);
        stock.costPer.reset();
        stock.length = length;
        if (left) {
            const Length lengths = (*left + job.cutting.kerf) / (length + job.cutting.kerf);
            stock.quantity = static_cast<int>(std::min<Length>(lengths, stock.quantity.value_or(maxParts)));
        }
        // A roll's defects are measured from its start, so it has only one length.
        if (!stock.defects.empty())
            stock.quantity = std::min(1, stock.quantity.value_or(1));
        clipDefects(stock);
    }
    return job;
}

} // namespace sheetwise
