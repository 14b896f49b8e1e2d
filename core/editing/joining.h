#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// How a part that fits no stock could be put together from pieces that do.
struct Joining {
    int row = 0;
    int staves = 1;
    int sections = 1;

    bool operator==(const Joining&) const = default;
};

/// For the first part that is too large for all stock that suits it: the fewest pieces that fit.
std::optional<Joining> firstJoiningNeeded(const Job& job);

} // namespace sheetwise
