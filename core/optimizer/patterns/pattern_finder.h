#pragma once

#include "core/optimizer/patterns/offers.h"
#include "core/optimizer/sheets/strip_sheet.h"

namespace sheetwise {

/// Looks for the pattern that is worth the most at given prices for the parts, by ruining and refilling one sheet.
/// It keeps the stock's rules.
class PatternFinder {
public:
    struct Found {
        Layout layout; ///< its `cuts` are an estimate
        double worth;
    };

    PatternFinder(const Problem& problem, Random random);

    /// By part type: what a place is worth, and how many a pattern may have. Each cut takes `cutPrice` off its worth.
    void setPrices(std::vector<double> prices, std::vector<int> most, double cutPrice = 0);
    /// The best pattern found in so many steps from `start`. `usualWorth` is that of a good one.
    Found improve(Layout start, double usualWorth, int steps);
    /// Since the last call.
    Ticks takeWork() { return std::exchange(work_, 0); }

private:
    void refill();
    double worthOfSheet() const;
    bool keepsRules(double leastWorth, double& worth);

    const Problem& problem_;
    bool ruled_;
    SheetContext context_;
    Random random_;
    Offers offers_;
    std::vector<double> prices_;
    std::vector<int> most_;
    double cutPrice_ = 0;
    const StockType* stock_ = nullptr;
    double usualWorth_ = 1;
    std::vector<int> removed_;
    std::vector<Placement> places_;
    StripSheet sheet_;
    StripSheet current_;
    StripSheet best_;
    Ticks work_ = 0;
};

} // namespace sheetwise
