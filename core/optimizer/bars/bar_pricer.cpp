#include "core/optimizer/bars/bar_pricer.h"

#include "core/optimizer/control/wide_loops.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

/// Part types times cells. A table takes a few bytes for each, and a millisecond in all.
constexpr Coord mostBarTableEntries = 4'000'000;
constexpr Coord mostBarCells = 100'000;
constexpr int barCellsPerTick = 5;

SHEETWISE_WIDE_LOOPS void offerBundle(const Profit* __restrict without, const Profit* __restrict rest, Profit worth,
                                      int count, Profit* __restrict best, std::uint8_t* __restrict taken) {
    for (int i = 0; i < count; ++i) {
        taken[i] = rest[i] + worth > without[i] ? 1 : 0;
        best[i] = std::max(without[i], rest[i] + worth);
    }
}

} // namespace

BarPricer::BarPricer(const Problem& problem) : problem_(problem), shortestFirst_(problem.parts.size()) {
    std::iota(shortestFirst_.begin(), shortestFirst_.end(), 0);
    std::ranges::stable_sort(shortestFirst_, {}, [&problem](int part) { return problem.parts[part].length; });
    longestBar_ = std::ranges::max_element(problem.stock, {}, &StockType::length)->length;
    cell_ =
        1 + longestBar_ / std::min(mostBarCells, mostBarTableEntries / std::max<Coord>(1, std::ssize(problem.parts)));
}

void BarPricer::makeBundles(const Prices& prices, Rounding rounding) {
    bundles_.clear();
    for (const int part : shortestFirst_) {
        const PartType& type = problem_.parts[part];
        auto left = prices[part] > 0 ? static_cast<int>(std::min<Coord>(type.quantity, longestBar_ / type.length)) : 0;
        for (int copies = 1; left > 0; left -= copies, copies = std::min(2 * copies, left))
            if (const Coord cells = (copies * type.length + (rounding == Rounding::Up ? cell_ - 1 : 0)) / cell_;
                cells <= longestBar_ / cell_)
                bundles_.push_back({part, copies, static_cast<int>(cells), copies * prices[part]});
    }
}

Steps BarPricer::fill(const Prices& prices, Rounding rounding) {
    makeBundles(prices, rounding);
    const auto lengths = static_cast<std::size_t>(longestBar_ / cell_) + 1;
    worth_.assign(lengths, 0);
    spare_.resize(lengths);
    taken_.resize(std::max(taken_.size(), bundles_.size() * lengths));
    endingWith_.clear();
    for (std::size_t i = 0; i < bundles_.size(); ++i) {
        const Bundle& bundle = bundles_[i];
        for (int stock = 0; stock < std::ssize(problem_.stock); ++stock)
            endingWith_.push_back(bundle.cells <= cellsOf(stock) ? bundle.worth + worth_[cellsOf(stock) - bundle.cells]
                                                                 : 0);
        std::copy_n(worth_.data(), bundle.cells, spare_.data());
        offerBundle(worth_.data() + bundle.cells, worth_.data(), bundle.worth, static_cast<int>(lengths) - bundle.cells,
                    spare_.data() + bundle.cells, taken_.data() + i * lengths + bundle.cells);
        worth_.swap(spare_);
        if (i % 32 == 0)
            co_yield 32 * static_cast<Ticks>(lengths) / barCellsPerTick;
    }
}

Layout BarPricer::patternEndingWith(int stock, std::size_t last) const {
    Layout layout{stock};
    Coord x = 0;
    int room = cellsOf(stock);
    for (std::size_t i = last + 1; i-- > 0;) {
        const Bundle& bundle = bundles_[i];
        if (i < last && (bundle.cells > room || taken_[i * worth_.size() + room] == 0))
            continue;
        room -= bundle.cells;
        for (int copy = 0; copy < bundle.copies; ++copy, x += problem_.parts[bundle.part].length)
            layout.placements.push_back({bundle.part, false, x, 0});
    }
    return layout;
}

std::vector<Layout> BarPricer::patterns(int stock, Profit floor, std::size_t most) const {
    std::vector<std::pair<Profit, std::size_t>> ranked;
    for (std::size_t i = 0; i < bundles_.size(); ++i) {
        const Profit worth = endingWith_[i * problem_.stock.size() + stock];
        if (worth <= floor)
            continue;
        if (ranked.empty() || bundles_[ranked.back().second].part != bundles_[i].part)
            ranked.emplace_back(worth, i);
        ranked.back() = std::max(ranked.back(), {worth, i});
    }
    std::sort(ranked.begin(), ranked.end(), std::greater<>());
    std::vector<Layout> found;
    for (std::size_t i = 0; i < std::min(most, ranked.size()); ++i)
        found.push_back(patternEndingWith(stock, ranked[i].second));
    return found;
}

} // namespace sheetwise
