#pragma once

#include "core/model/length.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace sheetwise {

/// Hardware, labour or anything else that a job needs beside its stock.
struct CostItem {
    std::string name{};
    double quantity = 1;
    std::optional<double> cost{}; ///< of one

    bool operator==(const CostItem&) const = default;
};

/// What a job costs beside its stock and saw time. It has no effect on a plan.
struct Pricing {
    std::string currency{};
    std::map<std::string, double> banding{}; ///< by name, for a metre; in an inch job for a foot
    Length bandOverhang = 0;                 ///< added for each banded edge
    std::optional<double> cut{};             ///< a merchant's charge for a metre, or a foot, of cut
    std::vector<CostItem> items{};
    double markup = 0; ///< percent
    double tax = 0;    ///< percent

    bool operator==(const Pricing&) const = default;
};

} // namespace sheetwise
