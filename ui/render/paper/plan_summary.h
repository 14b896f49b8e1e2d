#pragma once

#include "core/io/export/batch.h"
#include "ui/render/paper/page_flow.h"
#include "ui/render/paper/sheet_figure.h"

namespace sheetwise {

/// Adds what a printout says of its batch as a whole: what is left out, its figures, what to buy, and how to read the
/// drawings.
void addPlanSummary(PageFlow& flow, const PaperPainter& paper, const Batch& batch, const std::optional<Job>& library,
                    bool withCuts);

} // namespace sheetwise
