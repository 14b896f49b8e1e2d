#pragma once

#include "core/optimizer/control/engine.h"
#include "core/search/random.h"

#include <memory>

namespace sheetwise {

/// How many turns an engine gets.
struct Claim {
    double share = 1;
    double halvedAfter = std::numeric_limits<double>::infinity(); ///< turns without a saving
    double delay = 0;                                             ///< turns that one with a share of 1 has first
    bool awaited = false; ///< it is worth waiting for, even where another sees no hope
};

struct CrewMember {
    std::unique_ptr<Engine> engine;
    Claim claim;
};

/// The engines that suit a problem, judged by a first solution.
std::vector<CrewMember> crewFor(const Problem& problem, const Run& run, const Incumbent& first, int threads,
                                Random& random);

} // namespace sheetwise
