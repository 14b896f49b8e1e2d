#include "core/optimizer/patterns/simplex_dive.h"

#include "core/optimizer/patterns/stand_ins.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

/// With more stock types, the number of each is left to the patterns.
constexpr std::size_t mostBoughtTypes = 6;
/// How many sheets more or fewer than the mix has of a stock type may be bought.
constexpr double mostStraying = 24;
constexpr double mostHeldBack = 2;
/// Rounds of pricing at each step: so many in any case, and up to so many while the mix is too dear.
constexpr int fewestDivePricings = 3;
constexpr int mostDivePricings = 60;
constexpr int diveBeam = 8;
/// The pool may grow to this many times the patterns that it was given.
constexpr std::size_t poolGrowth = 2;
constexpr Ticks ticksPerPooledPart = 60;

} // namespace

void SimplexDive::startFrom(const SimplexMaster& mix, SimplexMaster::Duals steady) {
    pool_.clear();
    for (const Pattern& pattern : mix.patterns())
        pool_.push_back(pattern.layout);
    givenPatterns_ = pool_.size();
    path_.assign(1, {{problem_}, std::move(steady), std::vector<bool>(problem_.stock.size())});
}

Steps SimplexDive::run(double toBeat, Solution& plan) {
    path_.resize(1 + random_.below(path_.size()));
    if (pool_.size() > poolGrowth * givenPatterns_)
        pool_.erase(pool_.begin() + static_cast<std::ptrdiff_t>(givenPatterns_),
                    pool_.end() - static_cast<std::ptrdiff_t>(givenPatterns_ / 2));
    plan.layouts.clear();
    for (bool alive = true; alive;) {
        Stage next = path_.back();
        co_yield takeStep(next, toBeat, alive);
        if (!alive) {
            path_.resize(std::max<std::size_t>(1, path_.size() - 1));
        } else if (next.plan.rest.partCount() == 0) {
            plan.layouts = std::move(next.plan.layouts);
            alive = false;
        } else {
            path_.push_back(std::move(next));
        }
    }
    ++dives_;
}

const PartialPlan& SimplexDive::before(int steps) const {
    return path_[std::max<std::ptrdiff_t>(0, std::ssize(path_) - 1 - steps)].plan;
}

Steps SimplexDive::takeStep(Stage& stage, double toBeat, bool& alive) {
    const Problem rest = stage.plan.rest;
    SimplexMaster mix(rest, stage.bought);
    co_yield fillMix(mix, rest);
    const std::size_t pooled = mix.patterns().size();
    co_yield mix.optimize();
    const auto saves = [&] { return stage.plan.cost + mix.wholeCost() < toBeat; };
    bool helped = true;
    for (int round = 0; helped && round < (saves() ? fewestDivePricings : mostDivePricings); ++round) {
        co_yield source_.addStrips(mix, stage.steady, diveBeam, helped);
        co_yield mix.optimize();
    }
    for (const int i : mix.inUse())
        if (static_cast<std::size_t>(i) >= pooled)
            pool_.push_back(mix.patterns()[i].layout);
    alive = saves() && decide(stage, mix);
}

Steps SimplexDive::fillMix(SimplexMaster& mix, const Problem& rest) const {
    StandIns standIns(rest);
    for (const Layout& layout : pool_) {
        if (const Layout wanted = standIns.adapt(layout); !wanted.placements.empty())
            mix.add(wanted);
        co_yield ticksPerPooledPart* std::ssize(layout.placements);
    }
}

/// False if the mix offers nothing to cut.
bool SimplexDive::decide(Stage& stage, const SimplexMaster& mix) {
    if (stage.bought.size() <= mostBoughtTypes && std::count(stage.bought.begin(), stage.bought.end(), false) > 1) {
        buy(stage, mix);
        return true;
    }
    const bool likeliest = dives_ == 0;
    const std::size_t settled = stage.plan.layouts.size();
    if (!std::exchange(stage.wholeCut, true))
        stage.plan.cutWholeCopies(mix, likeliest || random_.chance(0.5) ? 0 : mostHeldBack * random_.unit());
    if (stage.plan.layouts.size() > settled)
        return true;

    std::vector<std::pair<double, int>> claims;
    for (const int i : mix.inUse())
        claims.emplace_back(std::min(mix.copies(i), 1.0) * (likeliest ? 1 : 1 + random_.unit()), i);
    if (const auto chosen = std::max_element(claims.begin(), claims.end()); chosen != claims.end())
        stage.plan.cut(mix.patterns()[chosen->second].layout,
                       std::max(1, static_cast<int>(mix.copies(chosen->second))));
    return stage.plan.layouts.size() > settled;
}

/// Rounding up the last sheet of each stock type would cost more than the choice of patterns can gain.
void SimplexDive::buy(Stage& stage, const SimplexMaster& mix) {
    int stock = 0;
    do
        stock = random_.below(static_cast<int>(stage.bought.size()));
    while (stage.bought[stock]);
    const double straying = dives_ == 0 ? 0 : mostStraying * (2 * random_.unit() - 1) * random_.unit() * random_.unit();
    int& quantity = stage.plan.rest.stock[stock].quantity;
    quantity = std::clamp(static_cast<int>(std::floor(mix.sheets(stock) + 0.5 + straying)), 0, quantity);
    stage.bought[stock] = true;
}

} // namespace sheetwise
