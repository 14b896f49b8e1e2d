#pragma once

#include "core/cutting/cut_sequence.h"

#include <limits>

namespace sheetwise {

/// One pass of the blade: a cut through one piece, or through a stack of equal strips.
struct SawPass {
    int step = 0;
    int first = 0;  ///< among the step's cuts
    int layers = 1; ///< so many of them are made at once
};

/// A pattern's cuts as the job wants them worked. Without `ripAllFirst` and `stackStrips` it is its cutSequence().
struct SheetWork {
    CutSequence sequence{};
    std::vector<SawPass> passes{};
    int opening = 0; ///< how many passes at the start are made on the sheet itself: its trims and its strips

    /// The pass's cuts, as a step of their own.
    CutStep stepOf(const SawPass& pass) const;
};

SheetWork sheetWork(const Job& job, const Sheet& sheet);

/// Passes that are made on each stack of a pattern in turn, before anything else is taken up.
struct Stint {
    static constexpr int toTheEnd = std::numeric_limits<int>::max();

    int pattern = 0;
    int begin = 0;
    int end = toTheEnd;
    bool ripping = false; ///< of the round in which all sheets are ripped

    bool operator==(const Stint&) const = default;
};

/// The order of work across the sheets: pattern by pattern, or with `ripAllFirst` the opening passes of all of them
/// by fence setting, and then the rest. It always starts with the first pattern's first pass.
std::vector<Stint> workOrder(const Job& job, const Plan& plan);

/// What is done at the saw, counted as costOf() counts it.
struct Work {
    std::int64_t cuts = 0;
    std::int64_t settings = 0;
    std::int64_t turns = 0;
    double estimatedSeconds = 0; ///< by the usual seconds where the job gives none
    double sawSeconds = 0;       ///< by only those that it gives
};

/// In the job's order of work. Without `ripAllFirst` and `stackStrips`, these are the figures of costOf().
Work workOf(const Job& job, const Plan& plan);
/// For all copies of one pattern, as if it were ripped by itself.
Work workOf(const Job& job, const Sheet& sheet);

/// How much less the job's order of work takes than cutting strip by strip and sheet by sheet. Negative where it is
/// more: ripping all first takes up each sheet several times.
Work workSaving(const Job& job, const Plan& plan);

} // namespace sheetwise
