#include "core/optimizer/books/ladder.h"

#include "core/optimizer/exact/worth.h"

namespace sheetwise {
namespace {

/// What one sheet of each book must hold, as a problem of its own.
struct Rung {
    Problem problem;
    std::vector<int> parts; ///< the whole problem's, by own type
    std::vector<int> stock;
};

Rung rungOf(const Problem& rest, int height) {
    Rung rung{{.guillotine = rest.guillotine}, {}, {}};
    for (int row = 0; row < std::ssize(rest.stock); ++row)
        if (StockType stock = rest.stock[row]; stock.quantity >= height && (height == 1 || !stock.roll)) {
            stock.quantity = stock.quantity == StockType::unlimited ? stock.quantity : stock.quantity / height;
            rung.problem.stock.push_back(std::move(stock));
            rung.stock.push_back(row);
        }
    for (int type = 0; type < std::ssize(rest.parts); ++type) {
        PartType part = rest.parts[type];
        part.quantity /= height;
        const auto holds = [&part](const StockType& stock) { return stock.holds(part); };
        if (part.quantity > 0 && std::any_of(rung.problem.stock.begin(), rung.problem.stock.end(), holds)) {
            rung.problem.parts.push_back(std::move(part));
            rung.parts.push_back(type);
        }
    }
    return rung;
}

} // namespace

Solution ladderPlan(Problem problem, double leastFill, const StockPlanner& planner, double share) {
    Solution solution;
    for (const int height : bookHeightsOf(problem)) {
        const Rung rung = rungOf(problem, height);
        if (rung.parts.empty())
            continue;
        // A rung gets the time that the sheets it decides are due.
        const double own = share * (height == 1 ? 1 : rung.problem.partArea() * height / problem.partArea() * 2 / 3);
        share -= own;
        for (Layout& layout : planner(rung.problem, own).layouts) {
            if (height > 1 &&
                filledArea(rung.problem, layout.placements) < leastFill * rung.problem.stock[layout.stock].area())
                continue;
            layout.count *= height;
            layout.stock = rung.stock[layout.stock];
            if (int& left = problem.stock[layout.stock].quantity; left != StockType::unlimited)
                left -= layout.count;
            for (Placement& placed : layout.placements) {
                placed.part = rung.parts[placed.part];
                problem.parts[placed.part].quantity -= layout.count;
            }
            solution.layouts.push_back(std::move(layout));
        }
    }
    return solution;
}

} // namespace sheetwise
