#pragma once

#include "core/placement/packing.h"

namespace sheetwise {

/// Layers without waste: pieces of one height that together span the stock's width exactly.
class CombinationLayers {
public:
    /// Looks for them among the pieces by falling area, on the problem's cheapest stock.
    CombinationLayers(const Problem& problem, const std::vector<Workpiece>& pieces);

    int count() const { return static_cast<int>(starts_.size()) - 1; }
    /// How many pieces the first `layers` layers hold.
    int piecesIn(int layers) const { return starts_[layers]; }
    /// The first `layers` layers, as heuristic recursion must get them to build them, then the rest by falling area.
    Order order(int layers) const;

private:
    Order byArea_;
    Order layered_;
    std::vector<int> starts_{0};
};

} // namespace sheetwise
