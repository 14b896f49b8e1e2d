#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// What the work at the saw and the waste count for, in seconds. Lengths are in steps of a problem's grid.
struct EffortRates {
    double cut = 15;
    double setting = 20; ///< to move the fence or the stop
    double turn = 10;    ///< to turn a piece, or to pick up another
    double cycle = 0;    ///< to load and clear the saw
    double waste = 0;    ///< for a unit of area
    double kerf = 0;
    double offcutLength = 0; ///< the least that a leftover's longer side measures, without a kerf, to be an offcut
    double offcutWidth = 0;  ///< the same for its shorter side
    /// The job's. A problem has it only where it forbids layouts, but it always decides how they are cut.
    FirstCut firstCut = FirstCut::Any;

    /// The area of a leftover of this size with its kerfs, or 0 if it is too small to keep.
    double offcutArea(double length, double width) const {
        const double longer = (length > width ? length : width) - kerf;
        const double shorter = (length > width ? width : length) - kerf;
        return shorter > 0 && shorter >= offcutWidth && longer >= offcutLength ? longer * shorter : 0;
    }
};

/// What a width counts for where areas are weighed. A bar has none, so it stands in as a strip of a usual width.
constexpr Length faceWidth(Length width) {
    return width > 0 ? width : 100 * millimetre;
}

/// The job's own seconds, and the usual ones where it gives none. `grid` is the length of one step.
EffortRates effortRatesOf(const Cutting& cutting, Length grid = 1);

/// Only the seconds that the job gives, which are those that its hourly rate is paid for.
EffortRates statedRatesOf(const Cutting& cutting);

} // namespace sheetwise
