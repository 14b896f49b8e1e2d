#pragma once

#include "core/model/objective.h"
#include "core/model/plan.h"

#include <array>
#include <map>

namespace sheetwise {

/// A figure of the objective, in a unit that people read. Kept runs list them in this order. Each priority has one too.
enum class Measure : std::int64_t {
    Sheets,
    RollLength, ///< in the job's units
    StockCost,
    TotalCost,   ///< of stock and saw time
    NewArea,     ///< m² of stock that is no offcut
    StockArea,   ///< m² of all stock
    FillingRate, ///< part area in percent of the stock area
    Placed,      ///< in percent of the area of all parts
    Offcut,      ///< m² of the largest strip left along or across a sheet, summed over the materials
    Effort,      ///< in minutes; 0 with free cuts
    UsedFirst,   ///< m² of the offcuts that are to be used first
    Extra,       ///< m² of extra copies
    Patterns,
    Bars,
    BarLength, ///< metres of bars that are no offcuts
    Rest,      ///< metres of the longest rest of a bar, summed over the materials
};

/// As Measure::Placed, among the parts of one priority.
Measure placedOfPriority(int priority);
std::optional<int> priorityOf(Measure measure);

bool higherIsBetter(Measure measure);
/// Whether a plan has a whole number of it.
bool isCount(Measure measure);

/// A plan by every measure. In an area, a bar counts as a strip of its faceWidth().
struct Figures {
    std::array<double, static_cast<std::size_t>(Measure::Rest) + 1> values{};
    std::map<int, double> byPriority{}; ///< only where the job has several

    double& operator[](Measure measure);
    double operator[](Measure measure) const;
    bool operator==(const Figures&) const = default;
};

Figures figuresOf(const Job& job, const Plan& plan);

/// What the job's plans are there to save, or for a job of one sheet to fill. `summary` is that of any of its plans.
Measure stockMeasureOf(const Job& job, const Summary& summary);

/// All that the job's plans are judged by, in the objective's order, up to and with the term `last`.
std::vector<Measure> measuresOf(const Job& job, const Summary& summary, Term last);

/// The figure that no plan can beat, as far as this plan's run has proved one.
std::optional<double> limitOf(Measure measure, const Plan& plan, const Figures& figures);

/// The bound on sheets that the literature divides by, that of Dell'Amico, Martello and Vigo. None unless each
/// material has one size of sheet.
std::optional<int> classicSheetBound(const Job& job);

} // namespace sheetwise
