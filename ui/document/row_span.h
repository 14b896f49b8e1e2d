#pragma once

#include <algorithm>
#include <vector>

namespace sheetwise {

/// Where two lists differ: from `first` on, `removed` rows of the old list became `added` rows of the new one.
struct RowSpan {
    int first = 0;
    int removed = 0;
    int added = 0;

    bool empty() const { return removed == 0 && added == 0; }
};

template <typename Row>
RowSpan differingRows(const std::vector<Row>& before, const std::vector<Row>& after) {
    const auto [oldFirst, newFirst] = std::ranges::mismatch(before, after);
    const auto [oldLast, newLast] = std::mismatch(before.rbegin(), std::make_reverse_iterator(oldFirst), after.rbegin(),
                                                  std::make_reverse_iterator(newFirst));
    return {static_cast<int>(oldFirst - before.begin()), static_cast<int>(oldLast.base() - oldFirst),
            static_cast<int>(newLast.base() - newFirst)};
}

} // namespace sheetwise
