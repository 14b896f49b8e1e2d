#include "core/optimizer/control/pattern_pool.h"

#include "core/model/score.h"

namespace sheetwise {

void PatternPool::add(Layout layout) {
    constexpr std::size_t mostPooledParts = 50'000;
    if (layout.placements.empty() || !known_.insert(likenessOf(layout)).second)
        return;
    layout.count = 1;
    parts_ += layout.placements.size();
    ++added_;
    for (layouts_.push_back(std::move(layout)); parts_ > mostPooledParts; layouts_.pop_front()) {
        parts_ -= layouts_.front().placements.size();
        known_.erase(likenessOf(layouts_.front()));
    }
}

} // namespace sheetwise
