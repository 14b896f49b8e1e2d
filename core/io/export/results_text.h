#pragma once

#include "core/comparison/experiment.h"
#include "core/io/export/comparison_text.h"

namespace sheetwise {

/// An experiment's results in words and tables: over its jobs, or on its only one.
class ResultsText {
    Q_DECLARE_TR_FUNCTIONS(ResultsText)

public:
    /// A row for each entry that has a result, best first.
    static FigureTable summary(const Results& results);
    /// The verdict first.
    static QStringList findings(const Results& results);

    /// These have a column for each entry. The keys of the first are indices into the results' jobs.
    static FigureTable byJob(const Results& results);
    /// With the published figures beside ours.
    static FigureTable byClass(const Results& results);
    /// Over the jobs, or on the only one over the seeds.
    static FigureTable pairs(const Results& results);
    static QString pairsLegend(const Results& results);

    /// Whether byClass() says more than the other tables.
    static bool hasClasses(const Results& results);
    static QString title(Scale scale);
    static int decimals(Scale scale) { return scale == Scale::Ratio ? 3 : 2; }
    /// What byJob() and byClass() show.
    static QString legend(const Results& results);
};

} // namespace sheetwise
