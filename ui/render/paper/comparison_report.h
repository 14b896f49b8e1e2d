#pragma once

#include "ui/render/charts/charts.h"
#include "ui/render/paper/pages.h"

namespace sheetwise {

// Both need a QApplication.

/// The verdict, the tables and the charts; for one job the best plans too, and for a few a page each.
QByteArray comparisonPdf(const Results& results, const Milestone& milestone = {});

/// A page for each chart, with no margin, to put into a paper. There must be one.
QByteArray chartsPdf(const std::vector<Chart>& charts);

} // namespace sheetwise
