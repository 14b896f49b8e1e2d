#pragma once

#include "core/optimizer/patterns/simplex_master.h"

#include <deque>

namespace sheetwise {

/// Finds real patterns of up to three stages for a mix, quickly and without proof.
class PatternSource {
public:
    /// The problem must outlive this.
    explicit PatternSource(const Problem& problem) : problem_(problem) {}

    /// Whether its patterns are all that the stock allows. After addStrips().
    bool knowsAll() const;

    /// The mix may be for fewer parts and sheets than the problem has. Its prices swing wildly, so `steady` follows
    /// them slowly, and is asked first. Says whether a pattern was found that lowers the cost.
    Steps addStrips(SimplexMaster& mix, SimplexMaster::Duals& steady, int width, bool& helped);

private:
    const Problem& problem_;
    std::deque<PatternPricer> pricers_; ///< by stock type
};

} // namespace sheetwise
