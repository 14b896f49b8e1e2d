#pragma once

#include "core/io/export/batch.h"
#include "ui/render/paper/pages.h"

namespace sheetwise {

/// How many patterns share a page. Four leave out their cuts. One that is too full for its share gets a whole page.
enum class ReportLayout { OneSheet, TwoSheets, FourSheets };

/// The printout: a summary of all materials, then each sheet's pattern with its drawing, parts list and cuts, and
/// then the bars as rows. If `stale`, the summary and each pattern say that the job has changed since. The pages keep
/// their own copy of job and plan.
Pages planReport(const Batch& batch, const QPageSize& size, bool stale, const Milestone& milestone = {},
                 ReportLayout layout = ReportLayout::OneSheet);

} // namespace sheetwise
