#pragma once

#include "core/optimizer/patterns/partial_plan.h"
#include "core/optimizer/patterns/pattern_finder.h"
#include "core/optimizer/patterns/rough_mix.h"

namespace sheetwise {

/// Turns a RoughMix into a plan. It cuts the book that the mix is surest of, high ones first, finds patterns for what
/// is left, and goes on so until all is cut.
class RoughDive {
public:
    struct Aim {
        int sheets = 0; ///< of the main stock, which the rest should not pass; where saw time counts, they are paid for
        double toBeat = 0; ///< it gives up when the rest would cost more
        int rounds = 1;    ///< of finding patterns, for each book
        double noise = 0;  ///< in the choice of books
    };

    /// The problem must outlive this.
    RoughDive(const Problem& problem, Random random);

    /// Finds patterns at the mix's prices, so many times. `rest` is what the mix wants.
    Steps improve(RoughMix& mix, const Problem& rest, int rounds);
    /// Adds books to the plan, in the order in which it settles them. It has given up if parts are left.
    Steps run(RoughMix mix, Aim aim, PartialPlan& plan);

private:
    Steps findPatterns(RoughMix& mix, const Problem& rest, int height);
    double cutBooks(RoughMix& mix, double noise, PartialPlan& plan);

    const Problem& problem_;
    Random random_;
    PatternFinder finder_;
    int main_;
    std::vector<int> heights_;
};

} // namespace sheetwise
