#pragma once

#include "ui/render/paper/sheet_figure.h"

namespace sheetwise {

/// Adds the plan's bars as rows, material by material, and then a list of their parts. `marks` is from batchMarks().
void addBarPages(PageFlow& flow, const std::shared_ptr<const PaperPainter>& paper, const Plan& plan,
                 const std::vector<std::vector<PartMark>>& marks);

} // namespace sheetwise
