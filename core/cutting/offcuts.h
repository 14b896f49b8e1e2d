#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Whether a leftover of a sheet is large enough to keep. A bar's rest goes by `minOffcutLength` alone.
bool isOffcut(const Rect& leftover, const Cutting& cutting);

/// The leftovers of one copy of the sheet that are worth keeping, largest first. They lie inside the trim and a kerf
/// away from the parts and each other. In a guillotine job they are the pieces that the cut sequence leaves, less what
/// these have of the far trims, and may have defects beside a sound part of offcut size.
std::vector<Rect> offcuts(const Job& job, const Sheet& sheet);

} // namespace sheetwise
