#include "core/optimizer/sheets/fixed_sheet.h"

#include "core/cutting/empty_space.h"
#include "core/cutting/layout_cuts.h"

namespace sheetwise {

void FixedSheet::reset(const SheetContext& context, const StockType& stock, const std::vector<Placement>& placements,
                       Random&, std::vector<int>& removed) {
    context_ = &context;
    stock_ = &stock;
    placements_.clear();
    for (const Placement& placed : placements)
        if (const Rect box = boxOf(*context.problem, placed);
            fitsIn({box.right(), box.top()}, extentOf(stock)) && stock.takes(context.problem->parts[placed.part]))
            placements_.push_back(placed);
        else
            removed.push_back(placed.part);
    spacesKnown_ = false;
    survey();
}

void FixedSheet::removeSome(Random& random, int, std::vector<int>& removed) {
    if (placements_.empty())
        return;
    std::swap(placements_[random.below(placements_.size())], placements_.back());
    removed.push_back(placements_.back().part);
    placements_.pop_back();
    spacesKnown_ = false;
}

void FixedSheet::insert(const Gap& gap, int part, bool turned) {
    const Rect space = spaces_[gap.place[0]];
    const Extent size = extentOf(context_->problem->parts[part], turned);
    placements_.push_back({part, turned, gap.kind % 2 == 0 ? space.x : space.right() - size[0],
                           gap.kind / 2 == 0 ? space.y : space.top() - size[1]});
    block(boxOf(*context_->problem, placements_.back()));
}

void FixedSheet::block(const Rect& taken) {
    splitSpaces(spaces_, taken, [this](const Rect& side) {
        return context_->least.mightFit({side.length, side.width});
    });
}

void FixedSheet::survey() {
    if (!spacesKnown_) {
        spaces_.assign(1, {0, 0, stock_->length, stock_->width});
        for (const Rect& defect : stock_->defects)
            block(defect);
        for (const Placement& placed : placements_)
            block(boxOf(*context_->problem, placed));
        spacesKnown_ = true;
    }
    gaps_.clear();
    for (int i = 0; i < std::ssize(spaces_); ++i)
        for (std::uint8_t corner = 0; corner < 4; ++corner)
            gaps_.push_back({.room = {spaces_[i].length, spaces_[i].width}, .kind = corner, .place = {i, 0}});
}

} // namespace sheetwise
