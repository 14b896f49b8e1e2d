#include "core/optimizer/effort/strip_tree.h"

namespace sheetwise {

/// Guesses what a part adds to the effort in each place where it fits.
class StripTree::SpotFinder {
public:
    SpotFinder(StripTree& tree, const Extent& size, bool turned, const EffortRates& rates, const Prices& prices,
               Random& random, Spot& best)
        : tree_(tree), size_(size), turned_(turned), rates_(rates), prices_(prices), random_(random), best_(best) {}

    void search() {
        Extent snug = tree_.room_;
        snug[tree_.axis_] = tree_.root_.size[tree_.axis_];
        visit(tree_.root_, tree_.axis_, 1, tree_.room_, snug);
    }

private:
    /// The cell can grow to `room`, and to `snug` without taking from the sheet's end. A part counts as a row of one.
    void visit(Cell& cell, int axis, int stage, const Extent& room, const Extent& snug) {
        if (cell.size[axis] + size_[axis] <= room[axis] && size_[1 - axis] <= room[1 - axis])
            weigh(cell, axis, stage, snug);
        if (stage == tree_.stages_)
            return;
        Extent innerRoom = room;
        Extent innerSnug = snug;
        for (Cell& inner : cell.cells) {
            innerRoom[axis] = inner.size[axis] + room[axis] - cell.size[axis];
            innerSnug[axis] = inner.size[axis] + snug[axis] - cell.size[axis];
            if (fitsIn(size_, innerRoom))
                visit(inner, 1 - axis, stage + 1, innerRoom, innerSnug);
        }
    }

    double setting(Coord size, int stage) const { return tree_.fences_[fenceBit(size, stage)] ? 0 : rates_.setting; }

    void weigh(Cell& row, int axis, int stage, const Extent& snug) {
        const int across = 1 - axis;
        const Coord misfit = size_[across] - row.size[across];
        Extent grown = row.size;
        grown[axis] += size_[axis];
        grown[across] = std::max(grown[across], size_[across]);
        const int first = tree_.axis_;
        double price = setting(size_[axis], stage) +
                       prices_.growth * areaOf(std::max<Coord>(0, grown[first] - snug[first]), tree_.room_[1 - first]);
        const double trim = rates_.cut + rates_.turn;
        if (stage == 1)
            price += trim + setting(size_[across], 2);
        else if (misfit > 0)
            price += trim + rates_.setting + prices_.gap * areaOf(misfit, row.size[axis]);
        else if (misfit < 0)
            price += prices_.gap * areaOf(-misfit, size_[axis]);
        if (price >= best_.price)
            return;
        if (stage > 1 && misfit < 0) {
            const auto sharesRip = [&](const Cell& other) { return other.size[across] == size_[across]; };
            price += std::ranges::any_of(row.cells, sharesRip) ? rates_.turn : trim + setting(size_[across], stage + 1);
        }
        price += prices_.noise * random_.unit();
        if (price < best_.price)
            best_ = {&row, axis, turned_, price};
    }

    StripTree& tree_;
    Extent size_;
    bool turned_;
    const EffortRates& rates_;
    const Prices& prices_;
    Random& random_;
    Spot& best_;
};

bool StripTree::findSpot(const Extent& size, bool mayTurn, const EffortRates& rates, const Prices& prices,
                         Random& random, Spot& best) {
    const double before = best.price;
    for (const bool turned : {false, true})
        if (!turned || mayTurn)
            SpotFinder(*this, turned ? Extent{size[1], size[0]} : size, turned, rates, prices, random, best).search();
    return best.price < before;
}

} // namespace sheetwise
