#include "core/optimizer/bars/bar_pricer.h"
#include "core/search/random.h"
#include "tests/support/jobs_in_mm.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

Profit bestKnapsack(const Problem& problem, const Prices& prices, std::size_t part, Coord room) {
    if (part == prices.size())
        return 0;
    Profit best = 0;
    const PartType& type = problem.parts[part];
    for (int copies = 0; copies <= type.quantity && copies * type.length <= room; ++copies)
        best = std::max(best,
                        copies * prices[part] + bestKnapsack(problem, prices, part + 1, room - copies * type.length));
    return best;
}

void fillTable(BarPricer& pricer, const Prices& prices, BarPricer::Rounding rounding) {
    for (Steps steps = pricer.fill(prices, rounding); steps.advance();) {
    }
}

TEST(BarPricer, FindsTheBestPatternAndOnAFineGridNeverClaimsTooLittle) {
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const int scale = seed % 2 == 0 ? 1 : 10'000;
        Problem problem{.stock = {{100 * Coord{scale}, 1}, {63 * Coord{scale}, 1}}, .bars = true};
        Prices prices;
        for (int part = 0; part < 6; ++part) {
            problem.parts.push_back({random.between(7 * scale, 70 * scale), 1, random.between(0, 5)});
            prices.push_back(random.between(0, 1000));
        }
        BarPricer pricer(problem);
        for (const int stock : {0, 1}) {
            const Profit best = bestKnapsack(problem, prices, 0, problem.stock[stock].length);
            fillTable(pricer, prices, BarPricer::Rounding::Down);
            EXPECT_GE(pricer.mostWorth(stock), best);
            fillTable(pricer, prices, BarPricer::Rounding::Up);
            Profit found = 0;
            for (const Layout& layout : pricer.patterns(stock, 0, 5)) {
                EXPECT_LE(usedLength(problem, layout), problem.stock[stock].length);
                Profit worth = 0;
                for (const auto& [part, copies] : contentsOf(layout)) {
                    EXPECT_LE(copies, problem.parts[part].quantity);
                    worth += prices[part] * static_cast<int>(copies);
                }
                found = std::max(found, worth);
            }
            EXPECT_EQ(found, scale == 1 ? best : pricer.mostWorth(stock));
        }
    }
}

TEST(BarSearch, PutsTripletsThatFillTheirBarsTogetherAgain) {
    Job job{.stock = {sheetInMm(1000, 0)}};
    Random random(5);
    for (int bar = 0; bar < 40; ++bar) {
        const int first = random.between(380, 490);
        const int second = random.between(250, (1000 - first) / 2);
        for (const int length : {first, second, 1000 - first - second})
            job.parts.push_back(partInMm(length, 0));
    }
    const Plan plan = solveWithin(job, 60'000);
    EXPECT_EQ(plan.summary.sheets, 40);
    EXPECT_TRUE(plan.summary.optimal);
}

TEST(BarSearch, ProvesMoreThanTheLengthsAddUpTo) {
    Job job{.stock = {sheetInMm(1000, 0)},
            .parts = {partInMm(430, 0, 60), partInMm(310, 0, 70), partInMm(290, 0, 20), partInMm(180, 0, 15)}};
    const Plan plan = solveWithin(job, 20'000);
    EXPECT_TRUE(plan.summary.optimal);
    EXPECT_GT(plan.summary.lowerBound, 57);
}

TEST(BarSearch, MixesLengthsByTheirPricesAndKeepsToLimitedStock) {
    const Job job{.stock = {sheetInMm(6000, 0, {}, 25), sheetInMm(2400, 0, 3, 8)},
                  .parts = {partInMm(2900, 0, 20), partInMm(2300, 0, 5)}};
    EXPECT_EQ(solveWithin(job, 10'000).summary.cost, 11 * 25 + 3 * 8);
}

} // namespace
} // namespace sheetwise
