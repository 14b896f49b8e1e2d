#pragma once

#include "core/comparison/contest.h"
#include "core/comparison/statistics.h"

namespace sheetwise {

struct EntryResult {
    std::string refusal{};
    /// The trials that count. If there are none, the members below mean nothing.
    std::vector<std::shared_ptr<const Trial>> trials{};
    int bestTrial = 0;
    int place = 0; ///< from 1, by the mean rank of its trials among all; equals share a place
    Distribution figures{};
    std::optional<double> gap{}; ///< of the mean above the lower bound, as a share of it
    double secondsToBest = 0;    ///< the mean
    double evaluationsPerSecond = 0;

    const Progress& best() const { return trials[bestTrial]->improvements.back(); }
};

/// Whether the leader's lead is more than chance.
struct Verdict {
    enum class Kind { NoContest, Tie, TooFewRuns, NotSignificant, Significant };
    static constexpr double level = 0.05;

    Kind kind = Kind::NoContest;
    int leader = 0;
    int rival = 0; ///< the entry that the test finds hardest to tell from the leader
    double p = 1;
};

/// Trials rank as plans do: by the part area placed, then by cost or sheets, then by the gauge.
struct Standings {
    std::vector<EntryResult> entries{};
    /// The seeds that every entry has finished. Only they count; if there are none, the first seed's plans so far do.
    int seeds = 0;
    Gauge::Kind kind = Gauge::Kind::Sheets;
    bool byCost = false; ///< figures are costs, whatever `kind` says
    double bound = 0;
    Verdict verdict{};

    /// Takes the measure and the bound from a trial that has a plan.
    void noteMeasureOf(const Trial& trial);
};

Standings standingsOf(const Comparison& comparison);

/// Over several jobs. A job counts only if all the entries that ran on any job ran on it.
struct Overall {
    struct Result {
        int wins = 0; ///< first places, shared ones too
        double meanPlace = 0;
        std::optional<double> meanGap{};
    };

    int jobs = 0;
    std::vector<std::optional<Result>> entries{};
    Verdict verdict{}; ///< by the sign test
};

Overall overallOf(const std::vector<Standings>& jobs);

enum class CurveAxis { Seconds, Evaluations };

/// The trials' mean figure, step by step, from where all have a plan. A trial that has ended keeps its last figure.
std::vector<std::pair<double, double>> meanCurve(const std::vector<std::shared_ptr<const Trial>>& trials,
                                                 CurveAxis axis);

} // namespace sheetwise
