#pragma once

#include "core/watching/fitness_scale.h"

#include <map>

namespace sheetwise {

/// What became of the members at one rank of the population.
struct RankFate {
    std::int64_t chosen = 0; ///< as a parent
    std::int64_t survived = 0;
};

/// What came of the children that were made in one way.
struct OperatorTally {
    std::int64_t children = 0;
    std::int64_t fitter = 0; ///< than all that they were made of
    std::int64_t records = 0;
};

/// One generation, as it is kept for a look back.
struct KeptGeneration {
    /// The key of the tally for layouts without parents. That of plain copies is 0.
    static constexpr GeneOperators newcomers = ~0U;

    std::int64_t generation = 0;
    bool improved = false;                  ///< on the best figure so far
    std::vector<PedigreePointer> members{}; ///< fittest first
    std::vector<RankFate> fates{};          ///< of the generation before
    std::vector<RankFate> allFates{};       ///< summed over `selections` generations, up to this one
    std::int64_t selections = 0;
    std::map<GeneOperators, OperatorTally> operators{}; ///< up to this generation
};

/// The fitter parent's index. The member must have a parent.
std::size_t fitterParent(const Pedigree& member, const FitnessScale& scale);

/// The member, its fitter parent, that one's, and so on, as far as they are kept.
std::vector<PedigreePointer> mainLine(PedigreePointer member, const FitnessScale& scale);

/// One search's generations, thinned out so that they stay within a size.
class Snapshots {
public:
    /// Takes the members out of the generation.
    void add(std::int64_t number, Generation& generation, const FitnessScale& scale);
    /// Past the size, keeps every second generation, then every fourth, and so on. The first and the latest stay, and
    /// while there is room so do those that improved and the main lines of the winner and the living.
    void limitTo(std::size_t bytes, const FitnessScale& scale);

    /// Ends with the latest.
    const std::vector<std::shared_ptr<const KeptGeneration>>& kept() const { return kept_; }
    /// The fittest member that any generation had.
    const PedigreePointer& winner() const { return winner_; }
    /// An estimate, on the high side.
    std::size_t bytes() const { return bytes_; }

private:
    void keepMainLines(std::size_t bytes, const FitnessScale& scale);
    void measure();

    std::vector<std::shared_ptr<const KeptGeneration>> kept_;
    std::vector<PedigreePointer> elders_;
    PedigreePointer winner_;
    double record_ = std::numeric_limits<double>::infinity();
    std::int64_t stride_ = 1;
    std::size_t bytes_ = 0;
};

} // namespace sheetwise
