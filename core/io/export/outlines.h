#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// The stock's defects, as far as they are on the sheet: a roll's may lie beyond the length that is taken.
std::vector<Rect> defectsOn(const Job& job, const Sheet& sheet);

/// What is left of a placed part when its oversize and pre-milling are taken off. The oversize is shared equally
/// between opposite edges.
Rect finishedOutline(const Job& job, const PlacedPart& placed);

} // namespace sheetwise
