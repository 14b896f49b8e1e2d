#include "core/optimizer/exact/rest_table.h"

#include "core/optimizer/control/wide_loops.h"

namespace sheetwise {
namespace {

constexpr double mostRestCells = 1.1e6;
constexpr int restCellsPerTick = 6;

SHEETWISE_WIDE_LOOPS void raiseToSums(Profit* __restrict to, const Profit* first, const Profit* second, int count) {
    for (int i = 0; i < count; ++i)
        to[i] = std::max(to[i], first[i] + second[i]);
}

SHEETWISE_WIDE_LOOPS void raiseBy(Profit* __restrict to, const Profit* from, Profit gain, int count) {
    for (int i = 0; i < count; ++i)
        to[i] = std::max(to[i], from[i] + gain);
}

} // namespace

RestTable::RestTable(const Problem& problem)
    : pieces_(problem, 0, 0, mostRestCells), stride_(pieces_.grid().count(0) + 1) {}

/// A block grows to the whole sheet by pieces that join it, above or beside.
Steps RestTable::fill(Prices prices) {
    co_yield pieces_.fill(std::move(prices), 0);
    const int length = static_cast<int>(stride_);
    const int width = pieces_.grid().count(1) + 1;
    std::vector<Profit> worth(stride_ * width);
    std::vector<int> rises; ///< the widths at which some piece gains, and 1 for growing by nothing
    for (int y = 0; y < width; ++y) {
        Profit* row = &worth[y * stride_];
        for (int x = 0; x < length; ++x)
            row[x] = pieces_.most(x, y);
        if (y == 1 || (y > 1 && !std::equal(row, row + length, row - length)))
            rises.push_back(y);
        co_yield 3 * length;
    }
    rest_.assign(worth.size(), 0);
    std::vector<Profit> above(stride_);
    for (int y = width - 1; y >= 0; --y) {
        Ticks cells = 0;
        std::fill(above.begin(), above.end(), 0);
        for (std::size_t i = 0; i < rises.size() && y + rises[i] < width; ++i, cells += length)
            raiseToSums(above.data(), &rest_[(y + rises[i]) * stride_], &worth[rises[i] * stride_], length);
        // Growing by nothing along the length, too.
        for (int x = length - 1; x > 0; --x)
            above[x - 1] = std::max(above[x - 1], above[x]);
        const Profit* beside = &worth[y * stride_];
        for (int x = 0; x < length; ++x)
            if (x == 0 || beside[x] > beside[x - 1]) {
                raiseBy(&rest_[y * stride_], &above[x], beside[x], length - x);
                cells += length - x;
            }
        co_yield length + cells / restCellsPerTick;
    }
}

} // namespace sheetwise
