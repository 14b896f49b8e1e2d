#include "core/optimizer/patterns/pattern_programme.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

constexpr int fewestProgrammeSheets = 4;
constexpr int mostProgrammePartsPerSheet = 60;
constexpr std::size_t mostProgrammeTypes = 200;
/// Columns tried in one search, which grows while it ends for lack of patience.
constexpr std::int64_t firstProgrammePatience = 100'000;
constexpr std::int64_t programmePatienceGrowth = 50'000;
/// A search that may lose little has few ways to go, so that comes first.
constexpr std::array sparedShares{1.0 / 256, 1.0 / 32, 1.0 / 4, 1.0};
/// Of a pattern that the mix cuts often, so many copies are left to the search.
constexpr double copiesLeftOpen = 1;
/// So many times the patterns that a mix usually keeps.
constexpr int patternsKept = 5;
constexpr double leanToArea = 0.05;
constexpr double programmeMargin = 1e-5;
constexpr Ticks ticksPerTriedColumn = 20;
constexpr Ticks ticksPerMetPattern = 600;
constexpr std::int64_t columnsBetweenYields = 1000;

} // namespace

bool PatternProgramme::suits(const Problem& problem, const Solution& first) {
    const int sheets = sheetCountOf(first);
    return PatternPricer::suits(problem) && !problem.hasRules() && problem.parts.size() <= mostProgrammeTypes &&
           sheets >= fewestProgrammeSheets && problem.partCount() <= mostProgrammePartsPerSheet * sheets;
}

Steps PatternProgramme::search() {
    while (best().score.unplaced > 0)
        co_yield awaitSaving();
    std::int64_t known = 0;
    for (std::int64_t patience = firstProgrammePatience;; patience += programmePatienceGrowth) {
        const std::deque<Layout>& met = shift().pool().layouts();
        const std::int64_t fresh = std::min(shift().pool().added() - known, std::ssize(met));
        known = shift().pool().added();
        std::for_each(met.end() - fresh, met.end(), [this](const Layout& layout) { mix_.add(layout); });
        for (const Layout& layout : best().solution.layouts)
            mix_.add(layout);
        co_yield ticksPerMetPattern*(fresh + std::ssize(best().solution.layouts));
        co_yield mix_.optimize();
        mix_.forgetPoorPatterns(patternsKept);

        // With one stock type, a saving is at least a sheet.
        const double spare = mix_.scaled(bestScore().cost - mix_.cost()) -
                             (problem_.stock.size() == 1 ? 1 - programmeMargin : programmeMargin);
        PartialPlan start{problem_};
        start.cutWholeCopies(mix_, copiesLeftOpen);
        const double blur = spare >= 0 ? choosePrices() : 0;
        const Score before = bestScore();
        for (std::size_t i = 0; spare >= 0 && i < sparedShares.size() && !bestScore().savesOver(before); ++i)
            co_yield branchAndBound(start, sparedShares[i] * spare + blur + programmeMargin, patience);
        co_yield passTurn();
    }
}

/// The mix's own prices often let most patterns lose nothing, so they lean a little towards area. Says how much more
/// every plan then loses.
double PatternProgramme::choosePrices() {
    const PatternMix::Duals byArea = mix_.dualsByArea();
    duals_ = mix_.duals();
    duals_.moveTowards(byArea, leanToArea);
    double waste = mix_.scaled(mix_.cost());
    for (std::size_t part = 0; part < problem_.parts.size(); ++part)
        waste -= byArea.prices[part] * problem_.parts[part].quantity;
    return leanToArea * std::max(0.0, waste);
}

void PatternProgramme::listColumns(double spare) {
    columns_.assign(problem_.parts.size(), {});
    for (int i = 0; i < std::ssize(mix_.patterns()); ++i) {
        const Pattern& pattern = mix_.patterns()[i];
        double loss = duals_.thresholds[pattern.layout.stock];
        for (const auto& [part, places] : pattern.contents)
            loss -= places * duals_.prices[part];
        for (std::size_t k = 0; loss <= spare && k < pattern.contents.size(); ++k)
            columns_[pattern.contents[k].first].push_back({i, std::max(0.0, loss)});
    }
    for (std::vector<Column>& columns : columns_)
        std::stable_sort(columns.begin(), columns.end(),
                         [](const Column& a, const Column& b) { return a.loss < b.loss; });
    order_.resize(problem_.parts.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_sort(order_.begin(), order_.end(),
                     [this](int a, int b) { return duals_.prices[a] > duals_.prices[b]; });
}

/// With the parts that it would make in vain. Infinite if its stock is used up.
double PatternProgramme::lossOf(const Column& column) const {
    const Pattern& pattern = mix_.patterns()[column.pattern];
    double loss = stockLeft_[pattern.layout.stock] > 0 ? column.loss : std::numeric_limits<double>::infinity();
    for (const auto& [part, places] : pattern.contents)
        loss += std::max(0.0, places - std::max(0, wanted_[part])) * duals_.prices[part];
    return loss;
}

void PatternProgramme::take(const Branch& branch, int copies) {
    const Pattern& pattern = mix_.patterns()[columns_[order_[branch.rank]][branch.column].pattern];
    stockLeft_[pattern.layout.stock] -= copies;
    for (const auto& [part, places] : pattern.contents)
        wanted_[part] -= copies * static_cast<int>(places);
}

Steps PatternProgramme::branchAndBound(PartialPlan start, double spare, std::int64_t patience) {
    listColumns(spare);
    wanted_ = quantitiesOf(start.rest);
    stockLeft_.clear();
    for (const StockType& stock : start.rest.stock)
        stockLeft_.push_back(stock.quantity);
    std::vector<Branch> path;
    Branch next{0, 0, spare};
    for (std::int64_t tried = 1; tried < patience; ++tried) {
        if (tried % columnsBetweenYields == 0)
            co_yield ticksPerTriedColumn* columnsBetweenYields;
        // While a part is still wanted, its columns come in their order, so no plan is met twice.
        for (; next.rank < order_.size() && wanted_[order_[next.rank]] <= 0; ++next.rank)
            next.column = 0;
        if (next.rank == order_.size()) {
            offerPath(std::move(start), path);
            co_return;
        }
        const std::vector<Column>& columns = columns_[order_[next.rank]];
        if (next.column < columns.size() && columns[next.column].loss <= next.spare) {
            if (const double loss = lossOf(columns[next.column]); loss <= next.spare) {
                take(path.emplace_back(next), 1);
                next.spare -= loss;
                continue;
            }
        } else if (path.empty()) {
            co_return;
        } else {
            next = path.back();
            path.pop_back();
            take(next, -1);
        }
        ++next.column;
    }
}

void PatternProgramme::offerPath(PartialPlan plan, const std::vector<Branch>& path) {
    for (const Branch& branch : path) {
        Layout layout = mix_.patterns()[columns_[order_[branch.rank]][branch.column].pattern].layout;
        std::vector<int> left = quantitiesOf(plan.rest);
        std::erase_if(layout.placements, [&left](const Placement& placed) { return --left[placed.part] < 0; });
        plan.cut(std::move(layout), 1);
    }
    offer(problem_, {std::move(plan.layouts)});
}

} // namespace sheetwise
