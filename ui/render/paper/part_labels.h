#pragma once

#include "core/io/export/batch.h"
#include "ui/render/paper/label_face.h"
#include "ui/render/paper/label_sheets.h"

namespace sheetwise {

struct LabelContent {
    LabelCode code = LabelCode::Qr;
    bool offcuts = true; ///< they get labels too, by which the stock library finds them
};

/// A label for each piece of the batch, in the order in which the parts come off the saw, and after each stack for its
/// offcuts. The first `skipped` places stay empty. The pages keep their own copy of the job.
Pages partLabels(const Batch& batch, const LabelSheet& sheet, int skipped, const Milestone& milestone = {},
                 const LabelContent& content = {});

} // namespace sheetwise
