#include "core/bounds/bounds.h"

#include "core/bounds/rounding.h"
#include "core/bounds/side_scales.h"
#include "core/bounds/stock_cover.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// With more stock types, finding what parts can reach of each takes too long.
constexpr std::size_t mostReducedStock = 16;

/// The stock cut down to what parts can reach.
std::vector<StockType> reachableStock(const Problem& problem) {
    std::vector<StockType> stock = problem.stock;
    if (stock.size() <= mostReducedStock)
        for (StockType& type : stock) {
            type.width = reachableSide(problem.parts, false, type.width);
            type.length = type.roll ? type.length : reachableSide(problem.parts, true, type.length);
        }
    return stock;
}

/// Fills the stock's area with the parts that are worth the most for theirs.
Area mostValue(const Problem& problem, const std::vector<StockType>& stock) {
    Area room = 0;
    for (const StockType& type : stock)
        room += type.area() * type.quantity;
    if (room >= problem.partArea())
        return problem.partValue();
    std::vector<PartType> parts = problem.parts;
    std::stable_sort(parts.begin(), parts.end(),
                     [](const PartType& a, const PartType& b) { return a.value / a.area() > b.value / b.area(); });
    Area value = 0;
    for (const PartType& part : parts) {
        const Area taken = std::min(room, part.area() * part.quantity);
        value += taken * (part.value / part.area());
        room -= taken;
    }
    return value;
}

/// The cheapest choice of stock whose area covers the parts'.
double costByArea(const Problem& problem, const std::vector<StockType>& stock) {
    std::vector<Holder> holders;
    bool rolls = false;
    // A roll's cost for opening it is below 0 where its trims are less than a kerf.
    double credit = 0;
    for (const StockType& type : stock) {
        const double cost = type.roll ? type.costPerLength * static_cast<double>(type.length) : type.cost;
        holders.push_back({type.area(), cost, type.quantity});
        rolls = rolls || type.roll;
        credit += std::min(0.0, type.cost);
    }
    if (rolls)
        return std::max(0.0, cheapestFractionalCover(std::move(holders), problem.partArea()) + credit);
    return cheapestCover(std::move(holders), problem.partArea() * (1 - roundingMargin));
}

/// Any sheet fits into one as long as the longest and as wide as the widest.
int fewestSheets(const Problem& problem, const std::vector<StockType>& stock) {
    StockType envelope;
    Area largest = 0;
    for (const StockType& type : stock) {
        if (type.roll)
            return 1;
        envelope.length = std::max(envelope.length, type.length);
        envelope.width = std::max(envelope.width, type.width);
        largest = std::max(largest, type.area());
    }
    return std::max({squaresBound(problem.parts, envelope.length, envelope.width),
                     rescaledAreaBound(problem.parts, envelope),
                     static_cast<int>(roundUp(problem.partArea() / largest))});
}

Coord shortestRoll(const Problem& problem, const StockType& roll) {
    Coord length = rescaledLengthBound(problem.parts, roll);
    for (const PartType& part : problem.parts)
        length = std::max(length, std::min(part.alongX(!roll.holds(part, false)), part.alongX(roll.holds(part, true))));
    return length;
}

} // namespace

bool Bound::reachedBy(const Score& score) const {
    // With parts left over, the value is reached only by filling all the stock, so the cost can't be less either.
    // It knows no priorities, so it says nothing while a part above the lowest tier is missing.
    if (score.unplaced > 0)
        return leavesParts && score.placedValue >= placedValue * (1 - 1e-12) &&
               (score.missing.empty() ||
                std::all_of(score.missing.begin(), score.missing.end() - 1, [](Area value) { return value == 0; }));
    return score.cost <= cost * (1 + 2 * roundingMargin);
}

Bound tighterOf(const Bound& a, const Bound& b) {
    return {std::min(a.placedValue, b.placedValue), std::max(a.cost, b.cost), std::max(a.sheets, b.sheets),
            std::max(a.length, b.length), a.leavesParts || b.leavesParts};
}

Bound boundOf(const Problem& problem) {
    if (problem.hasExtras())
        return boundOf(withoutExtras(problem));
    Bound bound;
    if (problem.parts.empty() || problem.stock.empty())
        return bound;
    const std::vector<StockType> stock = reachableStock(problem);
    bound.placedValue = mostValue(problem, stock);
    bound.leavesParts = bound.placedValue < problem.partValue() * (1 - 1e-9);
    bound.sheets = fewestSheets(problem, stock);
    if (stock.size() == 1 && stock[0].roll) {
        bound.length = shortestRoll(problem, stock[0]);
        bound.cost = stock[0].cost + stock[0].costPerLength * static_cast<double>(bound.length);
        return bound;
    }
    double cheapest = stock[0].cost;
    for (const StockType& type : stock)
        cheapest = std::min(cheapest, type.cost);
    bound.cost = std::max(costByArea(problem, stock), cheapest * bound.sheets);
    return bound;
}

} // namespace sheetwise
