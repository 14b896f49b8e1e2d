#pragma once

#include "core/model/effort.h"
#include "core/model/plan.h"
#include "core/model/problem.h"

#include <memory>
#include <span>

namespace sheetwise {

/// What one cycle of a pattern takes at the saw, and what one sheet of it leaves. With free cuts, each part's outline
/// is one cut, and nothing is set or turned.
struct PatternCost {
    int cuts = 0;     ///< trims included
    int settings = 0; ///< cuts whose fence differs from that of the cut before
    int turns = 0;    ///< cuts that don't go on, the same way, in a side of the cut before
    Area waste = 0;   ///< all that is no part, offcuts too
    Area offcut = 0;  ///< the largest

    double seconds(const EffortRates& rates) const {
        return rates.cycle + cuts * rates.cut + settings * rates.setting + turns * rates.turn;
    }

    /// Of so many sheets in books of this size. A plan's effort is the sum of these, less its largest offcut.
    double effort(const EffortRates& rates, int sheets, int book) const {
        const int cycles = (sheets + book - 1) / book;
        return cycles * seconds(rates) + sheets * waste * rates.waste;
    }
};

/// The exact count, from the cut sequence. Areas are in square nanometres.
PatternCost patternCost(const Job& job, const Sheet& sheet);

class SlicingChoice;

/// The quick estimate, in a problem's terms. It weighs the likeliest of the trees that cutTree() weighs, so the real
/// pattern is as easy or a little easier. Its waste leaves out the first trims, and a matched block without
/// `members` counts as one part. Keep one for many patterns.
class PatternEstimator {
public:
    PatternEstimator(const Problem& problem, const EffortRates& rates);
    PatternEstimator(PatternEstimator&&) noexcept;
    ~PatternEstimator();

    /// None if edge-to-edge cuts can't free the parts within the stock's stages and saw rules. Defects are not looked
    /// at. With an `axis`, the first slices lie side by side along that one, which halves the work.
    std::optional<PatternCost> estimate(const StockType& stock, std::span<const Placement> placements,
                                        std::span<const Rect> pieces = {}, std::optional<int> axis = {});

    /// For a layout that is known to be sound.
    PatternCost estimate(const Layout& layout);

private:
    PatternCost estimateBar(const StockType& bar, std::span<const Placement> placements) const;

    const Problem& problem_;
    EffortRates rates_;
    std::vector<Rect> boxes_;
    std::unique_ptr<SlicingChoice> choice_;
};

/// The effort of a whole solution by the estimate, in seconds.
double effortOf(const Problem& problem, const EffortRates& rates, const Solution& solution);

} // namespace sheetwise
