#pragma once

#include "ui/render/paper/page_flow.h"
#include "ui/render/paper/sheet_figure.h"

namespace sheetwise {

/// Adds what a printout says of the plan as a whole: its figures, what to buy, and how to read the drawings.
void addPlanSummary(PageFlow& flow, const PaperPainter& paper, const Plan& plan, bool withCuts);

} // namespace sheetwise
