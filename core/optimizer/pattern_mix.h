#pragma once

#include "core/model/problem.h"

#include <memory>
#include <set>

class ClpSimplex;

namespace sheetwise {

/// The linear program: how often to cut each known pattern, fractions allowed, to meet the demand at the least cost.
class PatternMix {
public:
    explicit PatternMix(const Problem& problem);
    ~PatternMix();

    /// False if a pattern with the same parts is known.
    bool add(const Layout& pattern);
    /// False if the solver failed. Forgets patterns that have long been of no use.
    bool solve();

    const std::vector<Layout>& patterns() const { return patterns_; }
    double copies(int pattern) const;
    double cost() const;
    /// What one more of each part would cost, and what a pattern on this stock must be worth to help; in one scale.
    const double* prices() const;
    double threshold(int stock) const;

private:
    using Key = std::vector<int>;

    static Key keyOf(const Layout& pattern);
    double scaledCost(int stock) const;
    void forgetPoorPatterns();

    const Problem& problem_;
    std::unique_ptr<ClpSimplex> model_;
    std::vector<Layout> patterns_;
    std::set<Key> known_;
    double costScale_ = 0;
    double areaScale_ = 0;
};

} // namespace sheetwise
