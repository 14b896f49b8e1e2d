#include "core/optimizer/bars/bar_search.h"

#include "core/bounds/stock_cover.h"
#include "core/optimizer/patterns/stand_ins.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr std::size_t mostBarLengths = 1000;
constexpr std::size_t mostBarKinds = 200;
constexpr std::size_t patternsPerTable = 20;
/// A pattern must pass its threshold by this share, and a plan must save this share.
constexpr double leastBarGain = 1e-7;
/// A dive tries so many patterns at a step, and ends after so many dead ends.
constexpr std::size_t choicesPerStep = 3;
constexpr int deadEndsPerDive = 30;
/// The mix is set up anew when only this share of its lengths is still wanted.
constexpr double shrunkShare = 0.6;
constexpr int pricingsPerStep = 1;
constexpr double noise = 0.5;
constexpr double bySize = 0;
constexpr Ticks ticksPerAdaptedPiece = 100;

} // namespace

bool BarSearch::suits(const Problem& problem) {
    return problem.bars && !problem.hasRules() && problem.parts.size() <= mostBarLengths &&
           problem.stock.size() <= mostBarKinds;
}

BarSearch::BarSearch(const Problem& problem, Random random)
    : problem_(problem), random_(random), plan_{problem}, pricer_(plan_.rest) {}

Steps BarSearch::search() {
    while (best().score.unplaced > 0)
        co_yield awaitSaving();
    SimplexMaster mix(plan_.rest);
    for (const Layout& layout : best().solution.layouts)
        mix.add(layout);
    co_yield improveMix(mix, true);
    co_yield proveBound(mix);
    for (; maySave(mix.wholeCost()); ++dives_) {
        deadEndsLeft_ = deadEndsPerDive;
        co_yield descend(mix);
        co_yield mix.followQuantities();
        co_yield improveMix(mix, true);
    }
}

bool BarSearch::maySave(double costOfRest) const {
    return plan_.cost + costOfRest < bestScore().cost * (1 - leastBarGain);
}

/// Short of the end, it stops soon after the mix has become cheap enough.
Steps BarSearch::improveMix(SimplexMaster& mix, bool toTheEnd) {
    co_yield mix.optimize();
    for (int round = 0; toTheEnd || round < pricingsPerStep || !maySave(mix.wholeCost()); ++round) {
        const SimplexMaster::Duals duals = mix.duals();
        const double scale = profitScale(problem_, duals.prices);
        const Prices prices = scaledPrices(duals.prices, scale);
        co_yield pricer_.fill(prices, BarPricer::Rounding::Up);
        mix.forgetPoorPatterns();
        bool helped = false;
        for (int stock = 0; stock < std::ssize(problem_.stock); ++stock) {
            const Profit floor = scaledProfit(duals.thresholds[stock] * (1 + leastBarGain), scale);
            for (const Layout& layout : pricer_.patterns(stock, floor, patternsPerTable))
                helped = mix.add(layout) || helped;
        }
        if (!helped)
            break;
        co_yield mix.optimize();
    }
}

Steps BarSearch::proveBound(const SimplexMaster& mix) {
    const std::vector<double> duals = mix.duals().prices;
    const Prices prices = scaledPrices(duals, profitScale(problem_, duals));
    co_yield pricer_.fill(prices, BarPricer::Rounding::Down);
    std::int64_t allParts = 0;
    for (std::size_t part = 0; part < prices.size(); ++part)
        allParts += std::int64_t{prices[part]} * problem_.parts[part].quantity;
    std::vector<std::int64_t> mostWorth(problem_.stock.size());
    for (int stock = 0; stock < std::ssize(mostWorth); ++stock)
        mostWorth[stock] = std::max(1, pricer_.mostWorth(stock));
    prove(boundByWorth(problem_, allParts, mostWorth));
}

/// Leaves the plan as it found it.
Steps BarSearch::descend(SimplexMaster& mix) {
    const auto wanted = std::ranges::count_if(plan_.rest.parts, [](const PartType& part) { return part.quantity > 0; });
    if (wanted == 0) {
        offer(problem_, {plan_.layouts});
        co_return;
    }
    if (static_cast<double>(wanted) < shrunkShare * mix.partRows()) {
        co_yield descendWithFewerRows(mix);
        co_return;
    }
    co_yield mix.followQuantities();
    co_yield improveMix(mix, false);
    const double cost = mix.wholeCost();
    const std::size_t triedBefore = tried_.size();
    if (maySave(cost))
        for (const Layout& layout : choicesIn(mix)) {
            co_yield tryCutting(mix, layout);
            tried_.push_back(contentsOf(layout));
            if (deadEndsLeft_ <= 0 || !maySave(cost))
                break;
        }
    tried_.resize(triedBefore);
    --deadEndsLeft_;
}

Steps BarSearch::descendWithFewerRows(const SimplexMaster& mix) {
    SimplexMaster smaller(plan_.rest);
    StandIns standIns(plan_.rest);
    for (const Pattern& pattern : mix.patterns()) {
        if (const Layout wanted = standIns.adapt(pattern.layout);
            2 * wanted.placements.size() > pattern.layout.placements.size())
            smaller.add(wanted);
        co_yield ticksPerAdaptedPiece* std::ssize(pattern.layout.placements);
    }
    co_yield descend(smaller);
}

Steps BarSearch::tryCutting(SimplexMaster& mix, const Layout& layout) {
    if (plan_.cut(layout, layout.count) == 0)
        co_return;
    co_yield descend(mix);
    plan_.takeBack();
}

/// Those that the mix is surest of. The first dive takes them as they come, and the others shuffle them a little.
std::vector<Layout> BarSearch::choicesIn(const SimplexMaster& mix) {
    std::vector<std::pair<double, int>> claims;
    for (const int i : mix.inUse()) {
        double sz =
            problem_.parts[mix.patterns()[i].layout.placements[0].part].length / double(problem_.stock[0].length);
        claims.emplace_back(std::min(mix.copies(i), 1.0) * (dives_ == 0 ? 1 : 1 + noise * random_.unit()) + bySize * sz,
                            i);
    }
    std::sort(claims.begin(), claims.end(), std::greater<>());
    StandIns standIns(plan_.rest);
    std::vector<Layout> choices;
    for (auto claim = claims.begin(); claim != claims.end() && choices.size() < choicesPerStep; ++claim) {
        Layout layout = standIns.adapt(mix.patterns()[claim->second].layout);
        layout.count = std::max(1, static_cast<int>(mix.copies(claim->second) + SimplexMaster::leastCopies -
                                                    (dives_ > 0 ? random_.unit() : 0)));
        if (!layout.placements.empty() && std::ranges::find(tried_, contentsOf(layout)) == tried_.end())
            choices.push_back(std::move(layout));
    }
    return choices;
}

} // namespace sheetwise
