#pragma once

#include "core/model/plan.h"

namespace sheetwise {

// Cut and half-cut sheets stay in a plan whatever becomes of the job. So they may hold more of a row than the job asks
// for, and take more of a stock row than it has. A part whose size has changed since is on a row of quantity 0.

/// Whether any sheet is cut or half cut.
bool hasProgress(const Plan& plan);

/// In sheets, with each bar and each length of roll as one.
struct SheetCount {
    int cut = 0;
    int halfCut = 0;
    int all = 0;

    bool operator==(const SheetCount&) const = default;
};

SheetCount countSheets(const Plan& plan);

/// What has become of one row of the job's parts, in pieces.
struct PartTally {
    int made = 0;    ///< on all the plan's sheets
    int started = 0; ///< of those, on cut and half-cut sheets
    int cut = 0;     ///< of those, on cut sheets
    int spoiled = 0;
    int surplus = 0; ///< started and sound, but no longer asked for, or of a matched group that has changed

    /// What counts towards the row's quantity and extra copies.
    int useful() const { return made - spoiled - surplus; }
    /// The useful ones that are cut.
    int ready() const { return cut > spoiled + surplus ? cut - spoiled - surplus : 0; }
};

/// By row. It passes over rows that the job lacks, so the plan need not be valid.
std::vector<PartTally> tallyParts(const Job& job, const Plan& plan);

/// madeCopies() without the spoiled and the surplus. This is what to compare with Part::pieces().
std::vector<int> usefulCopies(const Job& job, const Plan& plan);

/// By row, the spoiled pieces for which the plan has no replacement yet.
std::vector<int> piecesToRecut(const Job& job, const Plan& plan);

/// The row with its cut size as its size, under any rules, and with each stave or section as a part of its own.
Part asCutPieces(Part part, const Cutting& cutting);

/// How far a customer's order is, in whole parts and without extra copies.
struct OrderProgress {
    std::string order;
    int ready = 0;
    int wanted = 0;

    bool operator==(const OrderProgress&) const = default;
};

/// In the order of their first rows. Parts without an order have an entry with an empty name.
std::vector<OrderProgress> orderProgress(const Job& job, const Plan& plan);

/// The index of the pattern that has this patternNumber(), or -1. No two have the same.
int patternWithNumber(const Plan& plan, int number);

/// The highest patternNumber() that the plan has or has had.
int lastPatternNumber(const Plan& plan);

/// Writes each pattern's number into it, so that it outlasts a change of place. In a plan that has numbers already,
/// a pattern without one is new, and gets one that was never used.
void fixPatternNumbers(Plan& plan);

} // namespace sheetwise
