#pragma once

#include "core/search/random.h"

#include <algorithm>

namespace sheetwise {

/// A crossover or mutation rate that follows both the population's progress and the individual's fitness.
struct AdaptiveRate {
    double low = 0;
    double high = 0;
    double weight = 0; ///< of the global rate; the local rate has the rest
    double slope = 1;

    /// Rises from `low` towards `high` with the generations that have brought no gain.
    double global(int stalled) const { return low + (high - low) * (1 - decay(-stalled / slope)); }

    /// `high` below the mean fitness, falling to `low` for the fittest.
    double local(double fitness, double mean, double best) const {
        if (fitness < mean)
            return high;
        return best > mean ? high - (high - low) * std::min(1.0, (fitness - mean) / (best - mean)) : low;
    }

    double at(int stalled, double fitness, double mean, double best) const {
        return weight * global(stalled) + (1 - weight) * local(fitness, mean, best);
    }
};

} // namespace sheetwise
