#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// A gap between two pieces of a bar would only shorten its rest, so an edit says no more than their order. This lays
/// them end to end in the order of their middles, around those that are pinned. The last `moved` pieces stay together,
/// and give way even if they are pinned. The result may reach past the bar's end.
void packBar(const Job& job, Sheet& bar, std::size_t moved = 0);

} // namespace sheetwise
