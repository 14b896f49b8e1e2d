#pragma once

#include "ui/export/plan_preview.h"
#include "ui/render/paper/part_labels.h"

namespace sheetwise {

/// Shows the labels of a valid plan with the choice of sheet or roll and of code, and prints or saves them.
void previewLabels(const HeldPlan& held, QWidget* parent);

/// What the user chose there last. `paper` picks the sheet until the user has.
LabelSheet rememberedLabelSheet(Paper paper);
LabelContent rememberedLabelContent();

} // namespace sheetwise
