#include "core/optimizer/bars/bar_pricer.h"

#include "core/optimizer/control/wide_loops.h"

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// Part types times cells. A table takes a few bytes for each, and a millisecond in all.
constexpr Coord mostBarTableEntries = 2'000'000;
constexpr Coord mostBarCells = 100'000;
constexpr int barCellsPerTick = 3;
constexpr Ticks ticksPerTableStep = 50'000;

SHEETWISE_WIDE_LOOPS void offerBundle(const Profit* __restrict without, int cells, Profit worth, int count,
                                      Profit* __restrict best) {
    std::copy_n(without, std::min(cells, count), best);
    for (int i = cells; i < count; ++i)
        best[i] = std::max(without[i], without[i - cells] + worth);
}

} // namespace

BarPricer::BarPricer(const Problem& problem) : problem_(problem) {
    longestBar_ = std::ranges::max_element(problem.stock, {}, &StockType::length)->length;
    cell_ =
        1 + longestBar_ / std::min(mostBarCells, mostBarTableEntries / std::max<Coord>(1, std::ssize(problem.parts)));
}

void BarPricer::makeBundles(const Prices& prices, Rounding rounding) {
    bundles_.clear();
    for (int part = 0; part < std::ssize(prices); ++part) {
        const PartType& type = problem_.parts[part];
        auto left = prices[part] > 0 ? static_cast<int>(std::min<Coord>(type.quantity, longestBar_ / type.length)) : 0;
        for (int copies = 1; left > 0; left -= copies, copies = std::min(2 * copies, left))
            if (const Coord cells = (copies * type.length + (rounding == Rounding::Up ? cell_ - 1 : 0)) / cell_;
                cells <= longestBar_ / cell_)
                bundles_.push_back({part, copies, static_cast<int>(cells), copies * prices[part]});
    }
    std::ranges::stable_sort(bundles_, {}, &Bundle::cells);
}

Steps BarPricer::fill(const Prices& prices, Rounding rounding) {
    makeBundles(prices, rounding);
    const auto rowLength = [this](const Bundle& bundle) {
        return static_cast<int>(longestBar_ / cell_) + 1 - bundle.cells;
    };
    std::size_t entries = 0;
    for (Bundle& bundle : bundles_)
        bundle.row = std::exchange(entries, entries + rowLength(bundle));
    table_.resize(std::max(table_.size(), entries));
    std::fill_n(table_.begin(), bundles_.empty() ? 0 : rowLength(bundles_.front()), 0);
    Ticks work = 0;
    for (std::size_t i = 1; i < bundles_.size(); ++i) {
        const Bundle& before = bundles_[i - 1];
        offerBundle(&table_[before.row], before.cells, before.worth, rowLength(bundles_[i]), &table_[bundles_[i].row]);
        work += rowLength(bundles_[i]) / barCellsPerTick;
        if (work > ticksPerTableStep)
            co_yield std::exchange(work, 0);
    }
    co_yield work;
}

Profit BarPricer::worthEndingWith(int stock, const Bundle& last) const {
    return last.cells <= cellsOf(stock) ? last.worth + table_[last.row + cellsOf(stock) - last.cells] : 0;
}

Profit BarPricer::mostWorth(int stock) const {
    Profit most = 0;
    for (const Bundle& bundle : bundles_)
        most = std::max(most, worthEndingWith(stock, bundle));
    return most;
}

Layout BarPricer::patternEndingWith(int stock, std::size_t last) const {
    Layout layout{stock};
    Coord x = 0;
    int room = cellsOf(stock);
    for (std::size_t i = last + 1; i-- > 0;) {
        const Bundle& bundle = bundles_[i];
        if (i < last && table_[bundles_[i + 1].row + room] == table_[bundle.row + room])
            continue;
        room -= bundle.cells;
        for (int copy = 0; copy < bundle.copies; ++copy, x += problem_.parts[bundle.part].length)
            layout.placements.push_back({bundle.part, false, x, 0});
    }
    return layout;
}

std::vector<Layout> BarPricer::patterns(int stock, Profit floor, std::size_t most) const {
    std::vector<std::pair<Profit, std::size_t>> ranked;
    for (std::size_t i = 0; i < bundles_.size(); ++i)
        if (const Profit worth = worthEndingWith(stock, bundles_[i]); worth > floor)
            ranked.emplace_back(worth, i);
    std::sort(ranked.begin(), ranked.end(), std::greater<>());
    std::vector<Layout> found;
    for (std::size_t i = 0; i < std::min(most, ranked.size()); ++i)
        found.push_back(patternEndingWith(stock, ranked[i].second));
    return found;
}

} // namespace sheetwise
