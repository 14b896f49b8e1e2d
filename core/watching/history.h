#pragma once

#include "core/watching/fitness_scale.h"

namespace sheetwise {

/// One generation on a FitnessScale.
struct GenerationFigures {
    std::int64_t generation = 0;
    std::int64_t evaluations = 0;
    double seconds = 0;
    double best = 0; ///< so far
    double mean = 0;
    double worst = 0;
    double diversity = 0;
    std::vector<double> traits{}; ///< some may be missing at the end
    bool cutShort = false;        ///< the run ended in it, so the population is that of the one before
};

/// The figures of one search's generations. A long history keeps every second, then every fourth, and so on.
class History {
public:
    explicit History(std::size_t most) : most_(most) {}

    void add(std::int64_t number, const Generation& generation, const FitnessScale& scale);
    /// Ends with the latest.
    const std::vector<GenerationFigures>& rows() const { return rows_; }

private:
    std::size_t most_;
    std::vector<GenerationFigures> rows_;
    std::int64_t added_ = 0;
    std::int64_t stride_ = 1;
    bool lastIsOnStride_ = true;
};

/// The rows of a rerun, which has no clock, with the times of the run itself, and then those that only the run has.
std::vector<GenerationFigures> joinHistories(std::vector<GenerationFigures> rerun,
                                             const std::vector<GenerationFigures>& run);

} // namespace sheetwise
