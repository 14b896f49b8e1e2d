#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// The raw length that a sheet takes: its stock's, or for a roll up to the end of the last part plus the right trim.
Length takenLength(const Job& job, const Sheet& sheet);

/// For one copy of the pattern. Unpriced stock costs 0.
double sheetCost(const Job& job, const Sheet& sheet);

/// Part area over stock area, 0 to 1. On a bar, lengths stand for areas.
double utilization(const Job& job, const Sheet& sheet);

/// What a piece takes of its stock: square metres, or on a bar metres.
double extentOf(const Rect& piece);

/// The raw sheet, or as much of a roll as the sheet takes.
Rect rawRect(const Job& job, const Sheet& sheet);

/// How many sheets of the stock the saw cuts at once.
int bookSize(const Cutting& cutting, const Stock& stock);

/// How often the saw is loaded for the pattern.
int cyclesOf(const Job& job, const Sheet& sheet);

/// Whether the job says how long the saw takes.
bool countsSawTime(const Cutting& cutting);

/// What a plan takes of one stock row.
struct StockTotal {
    int stock = 0;
    int sheets = 0;
    Length length = 0; ///< all of them end to end: for a roll, the length to buy, with a kerf between its lengths
    double cost = 0;
    double utilization = 0;
};

/// For each row that the plan uses, in their order.
std::vector<StockTotal> stockTotals(const Job& job, const Plan& plan);

/// What a plan costs. All that is shown, printed or compared comes from here.
struct PlanCost {
    int sheets = 0;
    int unpricedSheets = 0; ///< bought, but without a price, so `stock` leaves them out
    int patterns = 0;
    int cycles = 0;
    std::int64_t cuts = 0; ///< that the saw makes: one through a whole book counts once
    double sawSeconds = 0; ///< by the seconds that the job gives, which `saw` is the price of
    double stock = 0;
    double saw = 0;
    std::int64_t settings = 0;   ///< cuts for which the fence moves
    std::int64_t turns = 0;      ///< cuts for which a piece is turned or picked up
    double estimatedSeconds = 0; ///< at the saw, by the usual seconds where the job gives none
    double effort = 0;           ///< that time, and the seconds that the waste counts for, the largest offcut excepted
    /// total() with banding, a merchant's cuts, items and the credit for offcuts. Only costAsWorked() fills these in.
    std::optional<double> whole{};
    int otherGaps = 0; ///< prices that `whole` lacks, beside those of `unpricedSheets`

    double total() const { return stock + saw; }
};

/// Works out every pattern's cuts, so keep the result.
PlanCost costOf(const Job& job, const Plan& plan);

/// Quick, for it leaves out the cuts and all that follows from them.
PlanCost stockCostOf(const Job& job, const Plan& plan);

/// For all copies of the pattern.
PlanCost costOf(const Job& job, const Sheet& sheet);

} // namespace sheetwise
