#pragma once

#include "core/model/plan.h"

#include <array>

namespace sheetwise {

/// What a comparison can judge a plan by.
enum class Measure {
    Sheets,
    RollLength, ///< in the job's units
    StockCost,
    TotalCost,   ///< of stock and saw time
    NewArea,     ///< m² of stock that is no offcut
    StockArea,   ///< m² of all stock
    FillingRate, ///< part area in percent of the stock area
    Placed,      ///< in percent of the area of all parts
    Offcut,      ///< m² of the largest strip left along or across a sheet, summed over the materials
    Effort,      ///< in minutes; 0 with free cuts, and in runs that were kept without it
};

constexpr bool higherIsBetter(Measure measure) {
    return measure == Measure::FillingRate || measure == Measure::Placed || measure == Measure::Offcut;
}

/// A plan by every measure.
struct Figures {
    std::array<double, static_cast<std::size_t>(Measure::Effort) + 1> values{};

    double& operator[](Measure measure) { return values[static_cast<std::size_t>(measure)]; }
    double operator[](Measure measure) const { return values[static_cast<std::size_t>(measure)]; }
    bool operator==(const Figures&) const = default;
};

Figures figuresOf(const Job& job, const Plan& plan);

/// What the job's plans are there to save, or for a job of one sheet to fill. `summary` is that of any of its plans.
Measure stockMeasureOf(const Job& job, const Summary& summary);

/// The figure that no plan can beat, as far as this plan's run has proved one.
std::optional<double> limitOf(Measure measure, const Plan& plan, const Figures& figures);

/// The bound on sheets that the literature divides by, that of Dell'Amico, Martello and Vigo. None unless each
/// material has one size of sheet.
std::optional<int> classicSheetBound(const Job& job);

} // namespace sheetwise
