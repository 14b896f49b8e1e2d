#pragma once

#include "core/comparison/experiment.h"
#include "core/io/export/comparison_text.h"

#include <QByteArray>

namespace sheetwise {

/// A row for each job and entry, with its statistics and then its figure for each seed.
QByteArray comparisonCsv(const Results& results);

/// A row for each improvement of each run, in the job's first measure.
QByteArray curvesCsv(const Results& results);

/// A row for each job, timed entry and target, with the expected running time.
QByteArray targetsCsv(const Results& results);

/// The table as it is shown, but with its numbers unrounded.
QByteArray figureTableCsv(const FigureTable& table);

} // namespace sheetwise
