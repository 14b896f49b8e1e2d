#pragma once

#include "core/editing/moves.h"

#include <QRectF>

namespace sheetwise {

/// A part at its place in the view.
struct PartOnScreen {
    int row = 0;
    PartRef ref{};
    QRectF box{};
};

struct Glide {
    PartRef ref{}; ///< in the new plan
    QRectF from{};
    QRectF to{};

    /// `progress` runs from 0 to 1.
    QRectF at(double progress) const {
        return {from.topLeft() + (to.topLeft() - from.topLeft()) * progress,
                from.size() + (to.size() - from.size()) * progress};
    }
};

/// Pairs each part with one of its row in the old picture. Parts that can stay where they are, and those that were
/// not in the old picture, get no glide. Sorted by `ref`.
std::vector<Glide> glidesBetween(std::vector<PartOnScreen> before, std::vector<PartOnScreen> after);

} // namespace sheetwise
