#pragma once

#include "core/optimizer/control/engine.h"
#include "core/optimizer/effort/effort_search.h"

namespace sheetwise {

/// Gives an EffortSearch its turns. Each keeps to its own solution, since a restart would cut its annealing short.
class EffortEngine : public Engine {
public:
    EffortEngine(const Problem& problem, Random random);

    bool work(const Incumbent& best, TimeSlice& slice) override;

private:
    const Problem& problem_;
    EffortSearch search_;
    std::optional<double> offered_; ///< the effort of the last solution that it gave
    std::int64_t sinceOffer_ = 0;
};

} // namespace sheetwise
