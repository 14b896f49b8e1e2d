#include "core/optimizer/exact/sheet_filling.h"

#include "core/cutting/layout_cuts.h"

#include <algorithm>

namespace sheetwise {
namespace {

constexpr double mostFillingCells = 2e6;
constexpr int firstFillingWidth = 16;
/// With more sheets, the time goes further in the engines that move parts between them.
constexpr std::size_t mostRefilledLayouts = 12;
constexpr std::size_t mostRefilledParts = 400;
/// Passes at the widest beam, each with other discounts.
constexpr int widestPasses = 12;
constexpr int discountSteps = 60;
constexpr double discountSlowing = 0.95;
/// A pass leaves out up to this share of the discounts, to lead the beam another way.
constexpr double discountNoise = 0.5;

} // namespace

bool SheetFilling::suits(const Problem& problem, const Incumbent& first) {
    const std::vector<Layout>& layouts = first.solution.layouts;
    return PatternPricer::suits(problem) && first.score.unplaced > 0 &&
           std::all_of(layouts.begin(), layouts.end(),
                       [](const Layout& layout) { return layout.placements.size() <= mostRefilledParts; });
}

bool SheetFilling::excels(const Problem& problem, const Incumbent& first) {
    return problem.guillotine && !problem.hasRules() && first.solution.layouts.size() <= mostRefilledLayouts;
}

SheetFilling::SheetFilling(const Problem& problem, Random random)
    : problem_(problem), random_(random), oneSheet_(problem.stock.size() == 1 && problem.stock[0].quantity == 1),
      scale_(profitScale(problem, valuesOf(problem))), prices_(scaledPrices(valuesOf(problem), scale_)),
      pricers_(problem.stock.size()) {}

PatternPricer& SheetFilling::pricerFor(int stock) {
    std::optional<PatternPricer>& pricer = pricers_[stock];
    return pricer ? *pricer : pricer.emplace(problem_, stock, mostFillingCells);
}

Profit SheetFilling::worthOf(const Layout& layout) const {
    Profit worth = 0;
    for (const Placement& placed : layout.placements)
        worth += prices_[placed.part];
    return worth;
}

Steps SheetFilling::search() {
    int width = firstFillingWidth;
    for (int passes = 0; passes < widestPasses && !exhausted_; passes += width == StripSearch::widestBeam ? 1 : 0) {
        exhausted_ = true;
        const double discountShare = 1 - discountNoise * random_.unit();
        // A sheet that gains moves down the order, and the next takes its place.
        for (std::size_t i = 0; i < best().solution.layouts.size() && bestScore().unplaced > 0;) {
            const Score before = bestScore();
            co_yield refill(slice().found.value_or(best().solution), i, width, discountShare);
            i += oneSheet_ || !bestScore().savesOver(before) ? 1 : 0;
        }
        width = std::min(2 * width, StripSearch::widestBeam);
    }
    if (oneSheet_ && !(pricerFor(0).hasStrips() && pricerFor(0).stripsAreAll()))
        co_yield proveBySets();
}

/// The sheets count from the emptiest.
Steps SheetFilling::refill(Solution solution, std::size_t sheet, int width, double discountShare) {
    const auto room = [this](const Layout& layout) {
        return problem_.stock[layout.stock].area() - filledArea(problem_, layout.placements);
    };
    std::stable_sort(solution.layouts.begin(), solution.layouts.end(),
                     [&](const Layout& a, const Layout& b) { return room(a) > room(b); });
    const Layout old = solution.layouts[sheet % solution.layouts.size()];
    --solution.layouts[sheet % solution.layouts.size()].count;
    std::erase_if(solution.layouts, [](const Layout& layout) { return layout.count == 0; });
    PatternPricer& pricer = pricerFor(old.stock);
    co_yield 0;
    if (!pricer.hasStrips())
        co_return;

    StripSearch::Request request{prices_, quantitiesOf(problem_), worthOf(old), width};
    for (const Layout& layout : solution.layouts)
        for (const Placement& placed : layout.placements)
            request.quantities[placed.part] -= layout.count;
    if (!oneSheet_ || discounts_.empty())
        co_yield discountScarceParts(pricer, request);
    Prices tablePrices = prices_;
    for (std::size_t part = 0; part < prices_.size(); ++part)
        tablePrices[part] -= static_cast<Profit>(discountShare * discounts_[part]);

    PatternPricer::Answer answer;
    co_yield pricer.byStrips(std::move(request), std::move(tablePrices), answer);
    exhausted_ = exhausted_ && answer.complete;
    for (const Pattern& pattern : answer.patterns) {
        solution.layouts.push_back(pattern.layout);
        if (!problem_.hasRules() || settleCuts(problem_, solution.layouts.back()))
            offer(problem_, solution);
        solution.layouts.pop_back();
    }
    if (oneSheet_ && answer.most)
        prove(boundOnOneSheet(problem_, prices_, scale_, *answer.most));
}

/// Lagrangian relaxation of the quantities, by subgradient steps. Any discounts give a valid bound; these a tight one.
Steps SheetFilling::discountScarceParts(PatternPricer& pricer, const StripSearch::Request& request) {
    CutTable& table = pricer.stripTable();
    const std::vector<int> axes = pricer.stripAxes();
    std::vector<double> discounts(prices_.size());
    discounts_ = discounts;
    double lowest = std::numeric_limits<double>::max();
    double pace = 1;
    for (int step = 0; step < discountSteps; ++step, pace *= discountSlowing) {
        Prices prices(prices_.size());
        double premium = 0;
        for (std::size_t part = 0; part < prices.size(); ++part) {
            prices[part] = request.quantities[part] > 0 ? prices_[part] - static_cast<Profit>(discounts[part]) : 0;
            premium += discounts[part] * request.quantities[part];
        }
        Profit most = 0;
        std::vector<Contents> best;
        for (const int axis : axes) {
            co_yield table.fill(prices, axis);
            if (table.most() > most)
                best = table.bestContents(std::exchange(most, table.most()), 1);
        }
        if (most + premium < lowest) {
            lowest = most + premium;
            discounts_ = discounts;
        }
        std::vector<double> excess(prices.size());
        for (std::size_t i = 0; !best.empty() && i < best[0].size(); ++i)
            excess[best[0][i].first] = best[0][i].second;
        double norm = 0;
        for (std::size_t part = 0; part < prices.size(); ++part) {
            excess[part] -= request.quantities[part];
            norm += excess[part] > 0 || discounts[part] > 0 ? excess[part] * excess[part] * prices_[part] : 0;
        }
        if (norm == 0 || lowest <= request.floor)
            break;
        for (std::size_t part = 0; part < prices.size(); ++part) {
            const double change = pace * (lowest - request.floor) * excess[part] * prices_[part] / norm;
            discounts[part] = std::clamp<double>(discounts[part] + change, 0, prices_[part]);
        }
    }
}

Steps SheetFilling::proveBySets() {
    PatternPricer& pricer = pricerFor(0);
    while (bestScore().unplaced > 0) {
        const Score before = bestScore();
        const Profit floor = worthOf(slice().found.value_or(best().solution).layouts[0]);
        PatternPricer::Answer answer;
        co_yield pricer.bySets(prices_, floor, answer);
        if (answer.most) {
            prove(boundOnOneSheet(problem_, prices_, scale_, *answer.most));
            break;
        }
        if (!pricer.sets().refine() && !bestScore().savesOver(before))
            co_yield awaitSaving();
    }
}

} // namespace sheetwise
