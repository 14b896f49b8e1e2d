#include "core/model/score.h"

#include "core/model/geometry.h"
#include "core/model/objective.h"

#include <algorithm>
#include <map>

namespace sheetwise {
namespace {

Area offcutOf(const StockType& stock, const Extent& reach) {
    return std::max(areaOf(stock.length - reach[0], stock.width), areaOf(stock.length, stock.width - reach[1]));
}

} // namespace

bool Score::savesOver(const Score& other) const {
    const std::optional<Term> term = winsBy(*this, other);
    return term && *term <= Term::Money;
}

bool Score::betterThan(const Score& other) const {
    return winsBy(*this, other).has_value();
}

Coord usedLength(const Problem& problem, const Layout& layout) {
    return reachOf(problem, layout.placements)[0];
}

Score scoreOf(const Problem& problem, const Solution& solution) {
    Score score;
    const std::vector<int> made = madeCopies(problem, solution);
    for (const Layout& layout : solution.layouts) {
        const StockType& stock = problem.stock[layout.stock];
        const Extent reach = reachOf(problem, layout.placements);
        const Coord length = reach[0];
        score.cost += layout.count * (stock.cost + stock.costPerLength * static_cast<double>(length));
        score.stockArea += layout.count * areaOf(stock.roll ? length : stock.length, stock.width);
        const int cycles = (layout.count + stock.book - 1) / stock.book;
        if (problem.sawTimePriced)
            score.sawCost += cycles * (problem.cycleCost + problem.cutCost * layout.cuts +
                                       problem.settingCost * layout.settings + problem.turnCost * layout.turns);
        score.paidArea += stock.paidFor ? layout.count * stock.area() : 0;
        if (stock.usedFirst)
            score.rackArea += layout.count * stock.area();
        else if (!stock.roll)
            score.offcut = std::max(score.offcut, offcutOf(stock, reach));
    }
    score.patterns = static_cast<int>(solution.layouts.size());
    score.usage = score.stockArea - score.offcut;
    score.effort = solution.effort;
    int top = 0;
    for (const PartType& part : problem.parts)
        top = std::max(top, part.tier);
    score.missing.resize(top > 0 ? top + 1 : 0);
    for (std::size_t i = 0; i < made.size(); ++i) {
        const PartType& part = problem.parts[i];
        const int placed = std::min(made[i], part.quantity);
        score.placedValue += part.value * placed;
        score.extraValue += part.value * (made[i] - placed);
        score.unplaced += part.quantity - placed;
        score.usage += part.area() * (part.quantity - placed);
        if (top > 0)
            score.missing[top - part.tier] += part.value * (part.quantity - placed);
    }
    return score;
}

void mergeEqualLayouts(Solution& solution) {
    if (solution.layouts.size() < 2)
        return;
    std::map<std::pair<int, std::vector<Placement>>, std::size_t> seen;
    std::vector<Layout> merged;
    for (Layout& layout : solution.layouts) {
        std::vector<Placement> sorted = layout.placements;
        std::sort(sorted.begin(), sorted.end());
        const auto entry = seen.try_emplace({layout.stock, std::move(sorted)}, merged.size());
        if (entry.second)
            merged.push_back(std::move(layout));
        else
            merged[entry.first->second].count += layout.count;
    }
    solution.layouts = std::move(merged);
}

std::vector<int> likenessOf(const Layout& layout) {
    std::vector<int> key;
    key.reserve(layout.placements.size() + 1);
    for (const Placement& placed : layout.placements)
        key.push_back(placed.part);
    std::sort(key.begin(), key.end());
    key.push_back(layout.stock);
    return key;
}

void mergeLikeLayouts(const Problem& problem, Solution& solution) {
    const auto rank = [&problem](const Layout& layout) {
        return std::pair(layout.cuts, -offcutOf(problem.stock[layout.stock], reachOf(problem, layout.placements)));
    };
    std::map<std::vector<int>, std::size_t> seen;
    std::vector<Layout> merged;
    for (Layout& layout : solution.layouts) {
        const auto entry = seen.try_emplace(likenessOf(layout), merged.size());
        if (entry.second) {
            merged.push_back(std::move(layout));
            continue;
        }
        Layout& first = merged[entry.first->second];
        if (rank(layout) < rank(first))
            std::swap(layout, first);
        first.count += layout.count;
    }
    solution.layouts = std::move(merged);
}

} // namespace sheetwise
