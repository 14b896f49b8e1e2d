#pragma once

#include "core/comparison/standings.h"

namespace sheetwise {

struct JobResult {
    std::string group{}; ///< the job's class, or empty
    Comparison comparison{};
    Standings standings{};
};

/// The figure in which different jobs are set side by side.
enum class Scale {
    Gap,         ///< to the bound, or to the best run where there is no bound, in percent
    Ratio,       ///< sheets over classicSheetBound(); for other stock, the figure over its bound
    Utilization, ///< in percent; higher is better
};

/// One contest over several jobs. A job counts only if all the entries that ran on any job ran on it.
struct Overall {
    /// The lists are by entry.
    struct Row {
        int job = 0;
        std::vector<double> means{};     ///< on the scale
        std::vector<double> bests{};     ///< of a single run, on the scale
        std::vector<double> shortfall{}; ///< of the mean figure from the best entry's, in percent
    };
    struct Result {
        double meanRank = 0; ///< equals share the mean of their ranks
        int wins = 0;        ///< first places, shared ones too
        double mean = 0;     ///< on the scale
    };
    using Pair = EntryPair; ///< by mean rank and Wilcoxon's test, with the lead on the scale

    Scale scale = Scale::Gap;
    std::vector<Row> rows{};  ///< the jobs that count
    std::vector<int> order{}; ///< the entries that have a result, by mean rank
    std::vector<Result> entries{};
    std::vector<Pair> pairs{}; ///< in the entries' order
    FriedmanTest friedman{};
    double criticalDifference = 0;
    Verdict verdict{};

    /// The longest stretches of `order`, as first and last index, within which no pair differs significantly.
    std::vector<std::pair<int, int>> likeGroups() const;
};

/// Without a scale: the utilization if every job fills one sheet, and otherwise the gap.
Overall overallOf(const std::vector<JobResult>& jobs, std::optional<Scale> scale = {});

} // namespace sheetwise
