#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// How far small parts should stay from the sheet's edge: the job's own figure, or else 50 mm if it names a router's
/// tool. 0 for a saw.
Length smallPartMargin(const Job& job);

/// Rearranges a valid sheet so that its small parts lie further from the edge, where a vacuum leaks and the frame is
/// weak. The sheet stays valid, takes no more of a roll, and keeps nine tenths of its largest offcut. One that is
/// locked or has pins is left alone.
void moveSmallPartsInwards(const Job& job, Sheet& sheet);

} // namespace sheetwise
