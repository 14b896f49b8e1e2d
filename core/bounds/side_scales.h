#pragma once

#include "core/model/problem.h"

namespace sheetwise {

/// The longest run of parts, side by side along one axis, that fits `room`. No layout can use more of that side.
Coord reachableSide(const std::vector<PartType>& parts, bool alongX, Coord room);

/// Sheets needed by area after the sides are rescaled by dual feasible functions, which keep what fits fitting.
int rescaledAreaBound(const std::vector<PartType>& parts, const StockType& sheet);

/// The same for a roll, whose width alone is rescaled: the length needed.
Coord rescaledLengthBound(const std::vector<PartType>& parts, const StockType& roll);

} // namespace sheetwise
