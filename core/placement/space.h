#pragma once

#include "core/placement/rule.h"

#include <array>

namespace sheetwise {

/// A free rectangle that edge-to-edge cuts set apart from everything else.
struct Space {
    Coord left = 0;
    Coord bottom = 0;
    Coord width = 0;
    Coord height = 0;

    Area area() const { return areaOf(width, height); }
    bool thinnerThan(Coord side) const { return width < side || height < side; }

    /// What a piece in the corner leaves: the space beyond the first cut (1), and the rest of the piece's strip (2).
    ///
    ///     cross cut first   +-------+     rip first   +---+---+
    ///                       |   1   |                 | 2 |   |
    ///                       +---+---+                 +---+ 1 |
    ///                       |###| 2 |                 |###|   |
    ///                       +---+---+                 +---+---+
    std::array<Space, 2> around(const Workpiece& piece, bool crossFirst) const {
        const Space above{left, bottom + piece.along, crossFirst ? width : piece.across, height - piece.along};
        const Space beside{left + piece.across, bottom, width - piece.across, crossFirst ? piece.along : height};
        return crossFirst ? std::array{above, beside} : std::array{beside, above};
    }

    /// Whether a cross cut leaves the larger space in one piece.
    bool favoursCross(const Workpiece& piece) const {
        return areaOf(width, height - piece.along) >= areaOf(width - piece.across, height);
    }
};

} // namespace sheetwise
