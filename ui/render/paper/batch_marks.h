#pragma once

#include "core/io/export/batch.h"
#include "ui/render/painting/plan_marks.h"

namespace sheetwise {

/// For each pattern of the batch, one mark for each part. Only the whole plan can tell which copies are extra.
std::vector<std::vector<PartMark>> batchMarks(const Batch& batch);

} // namespace sheetwise
