#include "core/comparison/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sheetwise {
namespace {

/// Counts the ways to pick `picked` of the ranks by their sum. Ranks are doubled, since ties give halves.
double exactRankSum(const std::vector<double>& ranks, std::size_t picked, double distance) {
    const std::size_t most = ranks.size() * (ranks.size() + 1);
    std::vector<std::vector<double>> ways(picked + 1, std::vector<double>(most + 1));
    ways[0][0] = 1;
    for (const double rank : ranks) {
        const auto doubled = static_cast<std::size_t>(2 * rank);
        for (std::size_t count = picked; count > 0; --count)
            for (std::size_t sum = doubled; sum <= most; ++sum)
                ways[count][sum] += ways[count - 1][sum - doubled];
    }
    const auto middle = static_cast<double>(picked * (ranks.size() + 1));
    double extreme = 0;
    double all = 0;
    for (std::size_t sum = 0; sum <= most; ++sum) {
        all += ways[picked][sum];
        extreme += std::abs(static_cast<double>(sum) - middle) >= 2 * distance ? ways[picked][sum] : 0;
    }
    return extreme / all;
}

} // namespace

Distribution distributionOf(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    const auto count = static_cast<double>(values.size());
    const auto quantile = [&](double share) {
        const double place = share * (count - 1);
        const auto below = static_cast<std::size_t>(place);
        return std::lerp(values[below], values[std::min(below + 1, values.size() - 1)], place - std::floor(place));
    };
    // Clamped, so that rounding gives equal values no spread.
    const double mean =
        std::clamp(std::accumulate(values.begin(), values.end(), 0.0) / count, values.front(), values.back());
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    const double deviation = std::sqrt(squares / std::max(1.0, count - 1));
    return {values.front(), quantile(0.25), quantile(0.5), quantile(0.75), values.back(), mean, deviation};
}

double rankSumTest(const std::vector<double>& first, const std::vector<double>& second) {
    std::vector<double> all = first;
    all.insert(all.end(), second.begin(), second.end());
    const std::vector<double> ranks = ranksOf(all);
    const auto count = static_cast<double>(all.size());
    const double meanRank = (count + 1) / 2;
    double excess = 0;
    double squares = 0;
    for (std::size_t i = 0; i < ranks.size(); ++i) {
        excess += i < first.size() ? ranks[i] - meanRank : 0;
        squares += (ranks[i] - meanRank) * (ranks[i] - meanRank);
    }
    if (excess == 0)
        return 1;
    if (all.size() <= 60)
        return exactRankSum(ranks, first.size(), std::abs(excess));
    const double variance = static_cast<double>(first.size() * second.size()) * squares / (count * (count - 1));
    return std::erfc((std::abs(excess) - 0.5) / std::sqrt(2 * variance));
}

double signTest(int wins, int losses) {
    // In logarithms, because 2 to the power of a few thousand jobs overflows.
    const int games = wins + losses;
    double logChance = -games * std::log(2.0);
    double tail = 0;
    for (int k = 0; k <= std::min(wins, losses); ++k) {
        tail += std::exp(logChance);
        logChance += std::log(static_cast<double>(games - k) / (k + 1));
    }
    return std::min(1.0, 2 * tail);
}

} // namespace sheetwise
