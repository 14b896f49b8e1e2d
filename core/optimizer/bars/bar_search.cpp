#include "core/optimizer/bars/bar_search.h"

#include "core/bounds/stock_cover.h"
#include "core/optimizer/patterns/stand_ins.h"
#include "core/search/first_plan.h"

#include <algorithm>

namespace sheetwise {
namespace {

constexpr std::size_t mostBarLengths = 1000;
constexpr std::size_t mostBarKinds = 200;
constexpr int patternsPerBarTable = 20;
/// A pattern must pass its threshold by this share, and a plan must save this share.
constexpr double leastBarGain = 1e-7;
/// A dive tries so many patterns at a step, and ends after so many dead ends.
constexpr std::size_t choicesPerStep = 3;
constexpr int deadEndsPerDive = 2;
constexpr double choiceNoise = 0.1;
/// A dive gives up a share in this range of the patterns that it builds on. Its own take their place unless they are
/// up to so many bars fewer.
constexpr double leastReleased = 0.4;
constexpr double mostReleased = 0.8;
constexpr double mostBarsLost = 15;
constexpr int divesPerStart = 100;
constexpr double mostBarsHeldBack = 2;
/// The mix is set up anew when only this share of its lengths is still wanted.
constexpr double shrunkShare = 0.7;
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
    std::vector<Layout> base;
    for (; maySave(mix.wholeCost()); ++dives_) {
        if (dives_ % divesPerStart == 0)
            base.clear();
        startDive(mix, base);
        co_yield descend(mix);
        while (!plan_.layouts.empty())
            plan_.takeBack();
        if (sheetCountOf({deepest_}) + mostBarsLost * random_.unit() >= sheetCountOf({base}))
            base = deepest_;
        co_yield mix.followQuantities();
        co_yield improveMix(mix, true);
        co_yield ticksPerEvaluation;
    }
}

void BarSearch::startDive(const SimplexMaster& mix, const std::vector<Layout>& base) {
    deadEndsLeft_ = deadEndsPerDive;
    deepest_.clear();
    const double released = leastReleased + (mostReleased - leastReleased) * random_.unit();
    for (const Layout& layout : base)
        plan_.cut(layout, layout.count - int{random_.chance(released)});
    if (!base.empty())
        return;
    // Where patterns repeat, this settles most of the plan at a stroke.
    plan_.cutWholeCopies(mix, dives_ == 0 ? 0 : mostBarsHeldBack * random_.unit());
    Solution quick = firstPlan(plan_.rest);
    quick.layouts.insert(quick.layouts.begin(), plan_.layouts.begin(), plan_.layouts.end());
    offer(problem_, std::move(quick));
}

bool BarSearch::maySave(double costOfRest) const {
    return plan_.cost + costOfRest < bestScore().cost * (1 - leastBarGain);
}

/// Short of the end, it stops as soon as the mix is cheap enough.
Steps BarSearch::improveMix(SimplexMaster& mix, bool toTheEnd) {
    co_yield mix.optimize();
    while (toTheEnd || !maySave(mix.wholeCost())) {
        const SimplexMaster::Duals duals = mix.duals();
        const double scale = profitScale(problem_, duals.prices);
        const Prices prices = scaledPrices(duals.prices, scale);
        co_yield pricer_.fill(prices, BarPricer::Rounding::Up);
        // A table is quick, and a pivot is slowed by every pattern that it looks at.
        if (const int kept = patternsPerBarTable + mix.partRows() * 9 / 8; std::ssize(mix.patterns()) > kept * 4 / 3)
            mix.keepBestPatterns(kept);
        bool helped = false;
        for (int stock = 0; stock < std::ssize(problem_.stock); ++stock) {
            const Profit floor = scaledProfit(duals.thresholds[stock] * (1 + leastBarGain), scale);
            for (const Layout& layout : pricer_.patterns(stock, floor, patternsPerBarTable))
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
    if (maySave(cost) && plan_.layouts.size() >= deepest_.size())
        deepest_ = plan_.layouts;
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
        claims.emplace_back(std::min(mix.copies(i), 1.0) * (dives_ == 0 ? 1 : 1 + choiceNoise * random_.unit()), i);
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
