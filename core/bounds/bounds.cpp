#include "core/bounds/bounds.h"

#include "core/bounds/rounding.h"
#include "core/bounds/side_scales.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// The stock cut down to what parts can reach.
std::vector<StockType> reachableStock(const Problem& problem) {
    std::vector<StockType> stock = problem.stock;
    if (stock.size() <= 16)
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

/// The cheapest choice of stock whose area covers the parts', by branch and bound.
class CheapestCover {
public:
    explicit CheapestCover(std::vector<StockType> stock) : stock_(std::move(stock)) {
        std::stable_sort(stock_.begin(), stock_.end(),
                         [](const StockType& a, const StockType& b) { return rate(a) < rate(b); });
    }

    double cost(Area area) {
        const bool sheetsOnly = std::none_of(stock_.begin(), stock_.end(), [](const StockType& s) { return s.roll; });
        if (sheetsOnly && stock_.size() <= 64)
            branch(0, area * (1 - roundingMargin), 0);
        if (steps_ <= maxSteps && best_ < none)
            return best_;
        double credit = 0;
        for (const StockType& type : stock_)
            credit += std::min(0.0, type.cost);
        return std::max(0.0, fractionalCost(0, area) + credit);
    }

private:
    static constexpr int maxSteps = 50'000;
    static constexpr double none = std::numeric_limits<double>::infinity();

    static double rate(const StockType& stock) {
        return stock.roll ? stock.costPerLength / static_cast<double>(stock.width) : stock.cost / stock.area();
    }

    double fractionalCost(std::size_t first, Area area) const {
        double cost = 0;
        for (std::size_t i = first; i < stock_.size() && area > 0; ++i) {
            const Area taken = std::min(area, stock_[i].area() * stock_[i].quantity);
            cost += taken * rate(stock_[i]);
            area -= taken;
        }
        return cost;
    }

    void branch(std::size_t index, Area area, double cost) {
        if (area <= 0)
            best_ = std::min(best_, cost);
        if (++steps_ > maxSteps || area <= 0 || index == stock_.size() || cost + fractionalCost(index, area) >= best_)
            return;
        const StockType& type = stock_[index];
        const double most = std::min<double>(type.quantity, std::ceil(area / type.area()));
        for (int count = static_cast<int>(most); count >= 0 && steps_ <= maxSteps; --count)
            branch(index + 1, area - count * type.area(), cost + count * type.cost);
    }

    std::vector<StockType> stock_;
    double best_ = none;
    int steps_ = 0;
};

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
    if (score.unplaced > 0)
        return leavesParts && score.placedValue >= placedValue * (1 - 1e-12);
    return score.cost <= cost * (1 + 2 * roundingMargin);
}

Bound boundOf(const Problem& problem) {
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
    bound.cost = std::max(CheapestCover(stock).cost(problem.partArea()), cheapest * bound.sheets);
    return bound;
}

} // namespace sheetwise
