#pragma once

#include "core/model/geometry.h"

#include <functional>

namespace sheetwise {

/// The part of a problem that one term of the objective is about, and the way between the two. Engines know no
/// priorities or extra copies: they see parts that must stay in, and perhaps one kind more that should get in.
class Subproblem {
public:
    /// By the whole problem's part types. Where there are `kept` parts, any of them outweighs the `wanted` ones.
    Subproblem(const Problem& whole, const std::vector<int>& wanted, const std::vector<int>& kept = {});

    Problem& problem() { return problem_; }
    const Problem& problem() const { return problem_; }

    /// Leaves only the stock that the solution uses, or that is paid for. Lengths of roll become sheets.
    void confineTo(const Solution& solution);
    /// Leaves only the stock that suits, and of that one sheet in every `divisor`.
    void keepStock(const std::function<bool(const StockType&)>& suits, int divisor);

    /// Leaves out the copies that the subproblem lacks, and the sheets that can't be cut without them.
    Solution fromWhole(const Solution& solution) const;
    Solution toWhole(Solution solution) const;

private:
    void addParts(const std::vector<int>& quantities, int tier, double weight);
    int ownStockOf(const Layout& layout) const;

    const Problem& whole_;
    Problem problem_;
    std::vector<int> parts_; ///< the whole problem's, by own type
    std::vector<int> stock_;
};

} // namespace sheetwise
