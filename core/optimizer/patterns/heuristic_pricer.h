#pragma once

#include "core/optimizer/patterns/candidates.h"
#include "core/optimizer/sheets/free_sheet.h"
#include "core/optimizer/sheets/strip_sheet.h"

namespace sheetwise {

/// Looks for the pattern that is worth the most at given prices for the parts, by ruining and refilling one sheet.
/// It keeps the stock's rules.
class HeuristicPricer {
public:
    struct Found {
        Layout layout; ///< its `cuts` are an estimate
        double worth;
    };

    /// Whether it also finds patterns that no saw can cut: for free cuts, with few parts to a sheet.
    static bool cutsFreely(const Problem& problem);

    HeuristicPricer(const Problem& problem, Random random);

    /// By part type: what a place is worth, and how many a pattern may have. Each cut takes `cutPrice` off its worth.
    void setPrices(std::vector<double> prices, std::vector<int> most, double cutPrice = 0);
    /// The best pattern found in so many steps from `start`. `usualWorth` is that of a good one.
    Found improve(Layout start, double usualWorth, int steps);
    /// Since the last call.
    Ticks takeWork() { return std::exchange(work_, 0); }

private:
    template <typename Geometry>
    struct Sheets {
        Geometry trial;
        Geometry current;
        Geometry best;
    };

    template <typename Geometry>
    double search(Sheets<Geometry>& sheets, const Layout& start, int steps);
    template <typename Geometry>
    void refill(Geometry& sheet);
    bool isWorth(StripSheet& sheet, double least, double& worth);
    bool isWorth(const FreeSheet& sheet, double least, double& worth) const;

    const Problem& problem_;
    bool ruled_;
    bool cutsFreely_;
    SheetContext context_;
    Random random_;
    Candidates candidates_;
    std::vector<double> prices_;
    std::vector<int> most_;
    double cutPrice_ = 0;
    const StockType* stock_ = nullptr;
    double usualWorth_ = 1;
    std::vector<int> removed_;
    std::vector<Placement> places_;
    Sheets<StripSheet> strips_;
    Sheets<FreeSheet> free_;
    Ticks work_ = 0;
};

} // namespace sheetwise
