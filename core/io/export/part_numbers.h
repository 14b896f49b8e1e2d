#pragma once

#include "core/model/plan.h"

#include <set>

namespace sheetwise {

/// Numbers each order's parts for sorting and packing, row by row as the job lists them. So a number doesn't depend on
/// what is cut, on what is printed, or on how the rest is planned.
class PartNumbers {
public:
    /// Which piece of which part a place on a sheet gives.
    struct Place {
        int number = 0;     ///< within the order, from 1; 0 for a copy beyond the quantity
        int piece = 0;      ///< among the part's staves and sections, from 0
        bool recut = false; ///< it replaces a spoiled piece, and has a number only if the row has no other
    };

    /// The copies of one of the job's rows.
    struct Row {
        int firstNumber = 1;
        int orderTotal = 0;       ///< the parts of its whole order
        std::set<int> patterns{}; ///< their numbers
        int planned = 0;          ///< pieces, without extra copies and spoiled ones
        int cut = 0;
    };

    PartNumbers(const Job& job, const Plan& plan);

    Place placeOf(int pattern, int copy, int placed) const { return places_[pattern][copy][placed]; }
    const Row& row(int part) const { return rows_[part]; }

private:
    std::vector<Row> rows_;
    std::vector<std::vector<std::vector<Place>>> places_;
};

} // namespace sheetwise
