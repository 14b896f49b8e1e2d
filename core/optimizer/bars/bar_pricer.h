#pragma once

#include "core/optimizer/exact/profit.h"
#include "core/optimizer/exact/steps.h"

namespace sheetwise {

/// Finds the most valuable ways to cut a bar: a bounded knapsack, solved by a table over the bar's length. Where the
/// grid is too fine for a table, lengths are rounded to cells.
class BarPricer {
public:
    /// Up gives patterns that can be cut, and down gives a worth that none can pass.
    enum class Rounding { Up, Down };

    /// The problem must outlive this. Its quantities may change meanwhile.
    explicit BarPricer(const Problem& problem);

    bool isExact() const { return cell_ == 1; }

    Steps fill(const Prices& prices, Rounding rounding);
    /// These tell of the last fill().
    Profit mostWorth(int stock) const { return worth_[cellsOf(stock)]; }
    /// The best patterns that are worth more than `floor`, each with another part as its longest.
    std::vector<Layout> patterns(int stock, Profit floor, std::size_t most) const;

private:
    /// 1, 2, 4... copies of a part, which go in or stay out together.
    struct Bundle {
        int part;
        int copies;
        int cells;
        Profit worth;
    };

    int cellsOf(int stock) const { return static_cast<int>(problem_.stock[stock].length / cell_); }
    void makeBundles(const Prices& prices, Rounding rounding);
    Layout patternEndingWith(int stock, std::size_t last) const;

    const Problem& problem_;
    std::vector<int> shortestFirst_;
    Coord longestBar_ = 0;
    Coord cell_ = 1;
    std::vector<Bundle> bundles_;
    std::vector<Profit> worth_; ///< by length in cells
    std::vector<Profit> spare_;
    std::vector<std::uint8_t> taken_; ///< by bundle and length
    std::vector<Profit> endingWith_;  ///< by bundle and stock: the best of the patterns that have no later bundle
};

} // namespace sheetwise
