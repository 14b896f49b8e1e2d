#pragma once

#include "core/model/geometry.h"

#include <span>
#include <tuple>

namespace sheetwise {

/// A piece that is about to be cut into slices, which will lie side by side along `axis`. In a StockType's terms:
/// every rectangle has a kerf added along its far sides, and the origin is the corner inside the trim.
struct Blank {
    Rect rect{};
    int axis = 0;
    int stage = 1;

    Blank slice(Coord low, Coord high) const;
    auto operator<=>(const Blank&) const = default;
};

/// Finds where to cut under minPiece, minStrip and maxStrip. Cutting tight to every part may then fail where
/// leaving some waste on a slice, or some slices together, succeeds.
class LineSearch {
public:
    /// It tries the slices of a known tree first, if it is given that tree's `pieces`.
    explicit LineSearch(const StockType& stock, std::span<const Rect> pieces = {}) : stock_(stock), pieces_(pieces) {}

    /// Where the blank's slices end, if the boxes on it can be freed. With `mayPass`, one slice may be all of it.
    /// Gives up on a hopeless case after work in proportion to the boxes.
    const std::optional<std::vector<Coord>>& sliceEnds(const Blank& blank, std::vector<Rect> boxes, bool mayPass);

private:
    class Row;

    const StockType& stock_;
    std::span<const Rect> pieces_;
    std::map<Blank, std::optional<std::vector<Coord>>> known_;
    std::int64_t workLeft_ = 0;
    int depth_ = 0;
};

} // namespace sheetwise
