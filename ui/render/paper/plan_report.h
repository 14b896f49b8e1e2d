#pragma once

#include "core/io/export/batch.h"
#include "ui/render/paper/pages.h"

namespace sheetwise {

/// How many patterns share a page. Four leave out their cuts. One that is too full for its share gets a whole page.
enum class ReportLayout { OneSheet, TwoSheets, FourSheets };

/// The printout: a summary, then each pattern with its drawing, parts and cuts, and last the bars as rows. If `stale`,
/// it says that the job has changed since. It reads the stock library, to say what to buy. The pages outlive the batch.
Pages planReport(const Batch& batch, const QPageSize& size, bool stale, const Milestone& milestone = {},
                 ReportLayout layout = ReportLayout::OneSheet);

} // namespace sheetwise
