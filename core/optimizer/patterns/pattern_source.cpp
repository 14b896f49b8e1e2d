#include "core/optimizer/patterns/pattern_source.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// The tables only guide here, so they may be coarse.
constexpr double mostSourceCells = 2e6;
constexpr int patternsPerSourceBeam = 8;
/// How far the steady prices move towards the mix's, from one try to the next.
constexpr std::array sourceLeans{0.15, 0.5, 1.0};
/// A pattern must pass its threshold by this share.
constexpr double leastPatternGain = 1e-5;

} // namespace

bool PatternSource::knowsAll() const {
    return std::all_of(pricers_.begin(), pricers_.end(),
                       [](const PatternPricer& pricer) { return pricer.hasStrips() && pricer.stripsAreAll(); });
}

Steps PatternSource::addStrips(SimplexMaster& mix, SimplexMaster::Duals& steady, int width, bool& helped) {
    while (pricers_.size() < problem_.stock.size()) {
        pricers_.emplace_back(problem_, static_cast<int>(pricers_.size()), mostSourceCells);
        co_yield CellGrid::setUpTicks(problem_);
    }
    const Problem& wanted = mix.problem();
    const SimplexMaster::Duals duals = mix.duals();
    helped = false;
    for (std::size_t tries = 0; tries < sourceLeans.size() && !helped; ++tries) {
        steady.moveTowards(duals, sourceLeans[tries]);
        const double scale = profitScale(wanted, steady.prices);
        const Prices prices = scaledPrices(steady.prices, scale);
        StripSearch::Request request{prices, quantitiesOf(wanted), 0, width, patternsPerSourceBeam};
        for (std::size_t stock = 0; stock < pricers_.size(); ++stock) {
            if (!pricers_[stock].hasStrips() || wanted.stock[stock].quantity == 0)
                continue;
            request.floor = scaledProfit(steady.thresholds[stock] * (1 + leastPatternGain), scale);
            PatternPricer::Answer answer;
            co_yield pricers_[stock].byStrips(request, prices, answer);
            for (Pattern& pattern : answer.patterns)
                helped = mix.add(std::move(pattern)) || helped;
        }
    }
}

} // namespace sheetwise
