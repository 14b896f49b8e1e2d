#pragma once

#include "core/model/plan.h"

namespace sheetwise {

struct Violation {
    enum class Kind {
        UnknownRow,
        EmptySheet,
        WrongSize,
        WrongMaterial,
        AgainstGrain,
        OutsideTrim,
        Overlap, ///< or closer than the kerf
        NotGuillotine,
        TooManyStages,
        WrongQuantity,
        TooMuchStock,
        OnDefect,
        BrokenMatch,
        AgainstSawRules, ///< min_waste, min_strip or max_strip
    };

    Kind kind = Kind::UnknownRow;
    int sheet = -1;      ///< index in the plan, or -1
    int placed = -1;     ///< index among the sheet's parts, or -1
    std::string message; ///< the cause alone, without the sheet
    int number = 0;      ///< the sheet's Sheet::number
};

/// Everything that keeps the plan from being cut as the job asks. Shares no code with the placement rules.
std::vector<Violation> verify(const Job& job, const Plan& plan);

/// The checks that concern one sheet alone.
std::vector<Violation> verifySheet(const Job& job, const Sheet& sheet);

/// "Sheet 2: Side overlaps Shelf"
std::string describe(const Violation& violation);

} // namespace sheetwise
