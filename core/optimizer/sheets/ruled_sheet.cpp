#include "core/optimizer/sheets/ruled_sheet.h"

#include "core/cutting/layout_cuts.h"
#include "core/optimizer/sheets/strip_fitter.h"

namespace sheetwise {

void RuledSheet::reset(const SheetContext& context, const StockType& stock, const std::vector<Placement>& placements,
                       Random& random, std::vector<int>& removed) {
    problem_ = context.problem;
    stock_ = &stock;
    const std::size_t before = removed.size();
    changed().reset(context, stock, placements, random, removed);
    // The fitter may not find again what an earlier search found.
    if (!fits() && removed.size() == before && fitsIn(reachOf(*problem_, placements), extentOf(stock)) &&
        countCuts(*problem_, stock, placements)) {
        placements_ = placements;
        fitted_ = true;
    }
    while (!fits())
        removeSome(random, 1 + partCount() / 16, removed);
    survey();
}

bool RuledSheet::fits() {
    // A roll ends with its last part, which the fitter can't know beforehand.
    fitted_ = fitted_ || (fitStrips(*problem_, *stock_, rows_, placements_) &&
                          (!stock_->roll || placements_.empty() || countCuts(*problem_, *stock_, placements_)));
    return fitted_;
}

/// The fitter repeats itself, so the search needn't keep these at every step.
std::vector<Rect> RuledSheet::pieces() const {
    std::vector<Placement> places;
    std::vector<Rect> pieces;
    fitStrips(*problem_, *stock_, rows_, places, &pieces);
    return pieces;
}

} // namespace sheetwise
