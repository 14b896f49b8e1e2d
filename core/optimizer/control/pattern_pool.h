#pragma once

#include "core/model/problem.h"

#include <deque>
#include <set>

namespace sheetwise {

/// The patterns that the engines have met lately, one for each stock and set of parts.
class PatternPool {
public:
    void add(Layout layout);

    /// Oldest first.
    const std::deque<Layout>& layouts() const { return layouts_; }
    /// All that it has ever taken.
    std::int64_t added() const { return added_; }

private:
    std::deque<Layout> layouts_;
    std::set<std::vector<int>> known_;
    std::size_t parts_ = 0;
    std::int64_t added_ = 0;
};

} // namespace sheetwise
