#include "core/bounds/bounds.h"
#include "core/search/random.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sheetwise {
namespace {

PartType boundsPart(Coord length, Coord width, int quantity = 1, bool mayTurn = true) {
    return {length, width, quantity, mayTurn && length != width, areaOf(length, width)};
}

/// Tries every position of every part on a grid of at most 8 by 8.
bool fitsExhaustively(const std::vector<PartType>& parts, unsigned subset, Coord length, Coord width,
                      std::uint64_t taken = 0) {
    if (subset == 0)
        return true;
    int first = 0;
    while ((subset >> first & 1U) == 0)
        ++first;
    for (int turned = 0; turned <= int{parts[first].mayTurn}; ++turned) {
        const Coord alongX = parts[first].alongX(turned != 0);
        const Coord alongY = parts[first].alongY(turned != 0);
        std::uint64_t shape = 0;
        for (Coord y = 0; y < alongY; ++y)
            shape |= ((1ULL << alongX) - 1) << (8 * y);
        for (Coord x = 0; x + alongX <= length; ++x)
            for (Coord y = 0; y + alongY <= width; ++y)
                if (const std::uint64_t cells = shape << (x + 8 * y);
                    (cells & taken) == 0 &&
                    fitsExhaustively(parts, subset & (subset - 1), length, width, taken | cells))
                    return true;
    }
    return false;
}

Area subsetArea(const std::vector<PartType>& parts, unsigned subset) {
    Area area = 0;
    for (std::size_t i = 0; i < parts.size(); ++i)
        area += (subset >> i & 1U) != 0 ? parts[i].area() : 0;
    return area;
}

/// For each subset of the parts, the least that its stock costs.
std::vector<double> cheapestExhaustively(const Problem& problem) {
    const unsigned subsets = 1U << problem.parts.size();
    std::vector<double> cost(subsets, 1e9);
    for (unsigned subset = 1; subset < subsets; ++subset) {
        for (const StockType& stock : problem.stock)
            if (subsetArea(problem.parts, subset) <= stock.area() &&
                fitsExhaustively(problem.parts, subset, stock.length, stock.width))
                cost[subset] = std::min(cost[subset], stock.cost);
        for (unsigned some = (subset - 1) & subset; some > 0; some = (some - 1) & subset)
            cost[subset] = std::min(cost[subset], cost[some] + cost[subset ^ some]);
    }
    return cost;
}

Problem tinyProblem(Random& random, int parts) {
    Problem problem;
    problem.guillotine = false;
    const int length = random.between(3, 7);
    const int width = random.between(3, 7);
    problem.stock = {{length, width, StockType::unlimited, 1}};
    for (int i = 0; i < parts; ++i)
        problem.parts.push_back(boundsPart(random.between(1, length), random.between(1, width), 1, random.chance(0.5)));
    return problem;
}

TEST(Bounds, SquaresBoundOfTheWorkedExample) {
    EXPECT_EQ(squaresBound({boundsPart(18, 18, 2), boundsPart(12, 12, 2), boundsPart(11, 11, 5), boundsPart(7, 7, 6)},
                           23, 20),
              6);
}

TEST(Bounds, SeeMoreThanArea) {
    EXPECT_EQ(boundOf({{boundsPart(34, 34, 9)}, {{100, 100, StockType::unlimited, 1}}}).sheets, 3);
    EXPECT_EQ(boundOf({{boundsPart(10, 6, 3, false)}, {{1000, 10, 1, 0, true, 1}}}).length, 30);
    EXPECT_EQ(boundOf({{boundsPart(5, 5, 5)}, {{10, 10, 9, 60}, {5, 10, 9, 35}}}).cost, 95);
}

TEST(Bounds, NeverPassTheOptimumOfSheets) {
    Random random(7);
    int tight = 0;
    for (int i = 0; i < 400; ++i) {
        Problem problem = tinyProblem(random, 6);
        if (i % 3 == 0)
            problem.stock.push_back(
                {random.between(2, 7), random.between(2, 7), StockType::unlimited, 0.2 + random.unit()});
        const double optimum = cheapestExhaustively(problem).back();
        ASSERT_LE(boundOf(problem).cost, optimum + 1e-9) << i;
        tight += boundOf(problem).cost > optimum - 1e-9 ? 1 : 0;
    }
    EXPECT_GT(tight, 250);
}

TEST(Bounds, NeverPassTheOptimumOfARollOrOfOneSheet) {
    Random random(8);
    for (int i = 0; i < 400; ++i) {
        Problem problem = tinyProblem(random, 4);
        StockType& stock = problem.stock[0];
        stock.quantity = 1;
        const Bound sheet = boundOf(problem);
        for (unsigned subset = 1; subset < 16; ++subset)
            if (subsetArea(problem.parts, subset) > sheet.placedValue + 1e-9) {
                ASSERT_FALSE(fitsExhaustively(problem.parts, subset, stock.length, stock.width)) << i;
            }
        stock = {100, stock.width, 1, 0, true, 1};
        ASSERT_FALSE(fitsExhaustively(problem.parts, 15, std::min<Coord>(8, boundOf(problem).length - 1), stock.width))
            << i;
    }
}

} // namespace
} // namespace sheetwise
