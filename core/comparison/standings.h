#pragma once

#include "core/comparison/contest.h"
#include "core/comparison/statistics.h"

namespace sheetwise {

/// Lower is better, and what differs only by rounding is equal.
double lossOf(Measure measure, double figure);

struct EntryResult {
    std::string refusal{};
    /// The trials that count. If there are none, the members below mean nothing.
    std::vector<std::shared_ptr<const Trial>> trials{};
    int bestTrial = 0;
    double place = 0;            ///< from 1; equals share the mean of their places
    std::optional<double> gap{}; ///< between the mean and the bound, as a share of the bound
    double secondsToBest = 0;    ///< the mean
    double evaluationsPerSecond = 0;

    const Trial& best() const { return *trials[bestTrial]; }
    bool untimed() const { return best().untimed; }
    /// Each trial's.
    std::vector<double> figures(Measure measure) const;
    Distribution distribution(Measure measure) const { return distributionOf(figures(measure)); }
};

/// Whether the leader's lead is more than chance.
struct Verdict {
    enum class Kind { NoContest, Tie, TooFewRuns, NotSignificant, Disputed, Significant };
    static constexpr double level = 0.05;

    Kind kind = Kind::NoContest; ///< Disputed: means and ranks disagree on which of leader and rival is the better
    int leader = 0;
    int rival = 0; ///< the entry that the test finds hardest to tell from the leader
    double p = 1;
    Estimate lead{};         ///< by how much the leader's mean is better than the rival's
    std::vector<int> tied{}; ///< for a Tie, all that share first place

    /// Hears each rival in turn, the nearest first. `test` has the leader first, and lower as better.
    void weigh(int entry, const RankTest& test, double meanLead);
};

/// Two entries against each other. `first` has the better place.
struct EntryPair {
    int first = 0;
    int second = 0;
    int wins = 0; ///< in jobs, or on one job in seeds
    int losses = 0;
    Estimate lead{}; ///< above 0 if `first` is the better
    RankTest test{}; ///< after Holm's correction
    double plainP = 1;
    Verdict::Kind answer = Verdict::Kind::Tie; ///< by the same rule as the verdict
    std::optional<Measure> measure{};          ///< on one job: the first in which their means differ
};

/// Entries are placed by their mean in the first measure, and by the next where that is equal.
struct Standings {
    std::vector<EntryResult> entries{};
    std::vector<int> order{}; ///< the entries that have a result, best first
    /// The seeds that every entry has finished. Only they count; if there are none, the first seed's plans so far do.
    int seeds = 0;
    /// As many as it takes to tell neighbours apart, and at least one.
    std::vector<Measure> measures{Measure::Sheets};
    std::optional<double> bound{};      ///< on the first measure
    Measure charted = Measure::Sheets;  ///< the first in which the entries are not all equal
    std::vector<int> level{};           ///< the entries that share the best mean in the first measure
    Measure deciding = Measure::Sheets; ///< the first in which the leader stands alone, or with fewest others
    Verdict verdict{};                  ///< by `deciding`, against those that were level until then
    std::vector<EntryPair> pairs{};     ///< only once pairsOf() has been asked

    Measure measure() const { return measures.front(); }
};

Standings standingsOf(const Comparison& comparison);

/// Every two entries that have a result, by the Mann-Whitney test.
std::vector<EntryPair> pairsOf(const Standings& standings);
/// Notes each pair's own p, and corrects that of its test for there being so many.
void correctForAllPairs(std::vector<EntryPair>& pairs);

/// For a comparison that is still running: one trial of each entry, the one under way, and no verdict.
Standings interimStandingsOf(const Comparison& comparison);

} // namespace sheetwise
