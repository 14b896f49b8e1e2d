#include "core/optimizer/pattern_mix.h"

#include <ClpSimplex.hpp>

#include <algorithm>

namespace sheetwise {

// The rows are the part types and then the stock types.
PatternMix::PatternMix(const Problem& problem) : problem_(problem), model_(std::make_unique<ClpSimplex>()) {
    model_->setLogLevel(0);
    model_->scaling(0);
    const int parts = static_cast<int>(problem.parts.size());
    model_->resize(parts + static_cast<int>(problem.stock.size()), 0);
    for (int part = 0; part < parts; ++part)
        model_->setRowBounds(part, problem.parts[part].quantity, COIN_DBL_MAX);
    for (int stock = 0; stock < std::ssize(problem.stock); ++stock) {
        const StockType& type = problem.stock[stock];
        model_->setRowBounds(parts + stock, -COIN_DBL_MAX, std::min(type.quantity, 2 * maxParts));
        costScale_ = std::max(costScale_, type.cost);
        areaScale_ = std::max(areaScale_, type.area());
    }
}

PatternMix::~PatternMix() = default;

/// Free stock costs a little here, or the parts would have no price.
double PatternMix::scaledCost(int stock) const {
    const StockType& type = problem_.stock[stock];
    return type.cost > 0 ? type.cost / costScale_ : 1e-3 * type.area() / areaScale_;
}

PatternMix::Key PatternMix::keyOf(const Layout& pattern) {
    Key key;
    key.reserve(pattern.placements.size() + 1);
    for (const Placement& placed : pattern.placements)
        key.push_back(placed.part);
    std::sort(key.begin(), key.end());
    key.push_back(pattern.stock);
    return key;
}

bool PatternMix::add(const Layout& pattern) {
    if (!known_.insert(keyOf(pattern)).second)
        return false;
    patterns_.push_back(pattern);
    return true;
}

bool PatternMix::solve() {
    forgetPoorPatterns();
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> rows;
    std::vector<double> counts;
    std::vector<double> costs;
    for (std::size_t i = model_->numberColumns(); i < patterns_.size(); ++i) {
        Key key = keyOf(patterns_[i]);
        key.back() += static_cast<int>(problem_.parts.size());
        for (auto row = key.begin(); row != key.end();) {
            const auto next = std::upper_bound(row, key.end(), *row);
            rows.push_back(*row);
            counts.push_back(static_cast<double>(next - row));
            row = next;
        }
        starts.push_back(static_cast<CoinBigIndex>(rows.size()));
        costs.push_back(scaledCost(patterns_[i].stock));
    }
    model_->addColumns(static_cast<int>(costs.size()), nullptr, nullptr, costs.data(), starts.data(), rows.data(),
                       counts.data());
    model_->primal();
    return model_->isProvenOptimal();
}

void PatternMix::forgetPoorPatterns() {
    const int columns = model_->numberColumns();
    const int kept = 100 + 3 * model_->numberRows();
    if (columns < 2 * kept)
        return;
    std::vector<double> losses(model_->dualColumnSolution(), model_->dualColumnSolution() + columns);
    std::nth_element(losses.begin(), losses.begin() + kept, losses.end());
    std::vector<int> poor;
    std::vector<Layout> patterns;
    for (int i = 0; i < std::ssize(patterns_); ++i)
        if (i < columns && model_->dualColumnSolution()[i] > std::max(1e-6, losses[kept])) {
            poor.push_back(i);
            known_.erase(keyOf(patterns_[i]));
        } else {
            patterns.push_back(std::move(patterns_[i]));
        }
    patterns_ = std::move(patterns);
    model_->deleteColumns(static_cast<int>(poor.size()), poor.data());
}

double PatternMix::copies(int pattern) const {
    return pattern < model_->numberColumns() ? model_->primalColumnSolution()[pattern] : 0;
}

double PatternMix::cost() const {
    double cost = 0;
    for (int i = 0; i < std::ssize(patterns_); ++i)
        cost += copies(i) * problem_.stock[patterns_[i].stock].cost;
    return cost;
}

const double* PatternMix::prices() const {
    return model_->dualRowSolution();
}

double PatternMix::threshold(int stock) const {
    return scaledCost(stock) - prices()[problem_.parts.size() + stock];
}

} // namespace sheetwise
