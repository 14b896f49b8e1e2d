#pragma once

#include "core/optimizer/exact/pattern_pricer.h"
#include "core/optimizer/exact/stepped_engine.h"
#include "core/search/random.h"

namespace sheetwise {

/// For stock that can't hold all parts. Refills one sheet at a time with the best of its own parts and those that
/// are left over. Where one sheet is all the stock, it proves what can be placed at most.
class SheetFilling : public SteppedEngine {
public:
    static bool suits(const Problem& problem, const Incumbent& first);
    static bool excels(const Problem& problem, const Incumbent& first);

    SheetFilling(const Problem& problem, Random random);

private:
    Steps search() override;
    Steps refill(Solution solution, std::size_t sheet, int width, double discountShare);
    Steps discountScarceParts(PatternPricer& pricer, const StripSearch::Request& request);
    Steps proveBySets();
    PatternPricer& pricerFor(int stock);
    Profit worthOf(const Layout& layout) const;

    const Problem& problem_;
    Random random_;
    bool oneSheet_;
    double scale_ = 0;
    Prices prices_;
    std::vector<std::optional<PatternPricer>> pricers_; ///< by stock type
    /// By part type: what the table takes off the price, so that it doesn't count on more copies than there are.
    std::vector<double> discounts_;
    bool exhausted_ = false; ///< no sheet that was refilled since this was set can gain by a wider beam
};

} // namespace sheetwise
