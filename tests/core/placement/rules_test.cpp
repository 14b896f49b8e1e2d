#include "core/genetic/operators.h"
#include "core/model/score.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;

/// Across and along the stock, for a size and for a position.
using AcrossAlong = std::pair<Coord, Coord>;

/// Where the rule puts pieces of these sizes, given in this order, on a roll. The positions are in the same order.
std::vector<AcrossAlong> placedOnRoll(RuleMaker rule, Coord width, const std::vector<AcrossAlong>& sizes,
                                      bool mayTurn = false) {
    const StockType roll{.length = 1000, .width = width, .quantity = 1, .roll = true};
    Filling filling{Watch(nullptr), &roll};
    for (const auto& [across, along] : sizes)
        filling.waiting.push_back({across, along, static_cast<int>(filling.waiting.size()), 0, false, mayTurn});
    rule(sizes.size())->fill(filling);
    std::vector<AcrossAlong> positions(sizes.size(), {-1, -1});
    for (const Spot& spot : filling.spots)
        positions[spot.piece.id] = {spot.left, spot.bottom};
    return positions;
}

AcrossAlong corner(Coord left, Coord bottom) {
    return {left, bottom};
}

// Figure 2 of Liu and others: the line right of P3 is too narrow for P4, so it rises to the top of P2, though the
// two are not neighbours. P4 goes on P2, and a fifth piece finds the raised line.
TEST(FrontLineRule, FollowsThePapersFigure) {
    EXPECT_THAT(placedOnRoll(frontLineRule, 20, {{5, 9}, {7, 3}, {5, 5}, {5, 4}, {3, 1}}),
                ElementsAre(corner(0, 0), corner(5, 0), corner(12, 0), corner(5, 3), corner(17, 3)));
}

TEST(FrontLineRule, MergesARaisedLineWithItsNeighbour) {
    EXPECT_THAT(placedOnRoll(frontLineRule, 10, {{4, 6}, {4, 2}, {6, 1}}),
                ElementsAre(corner(0, 0), corner(4, 0), corner(4, 2)));
}

// The second piece spans the roll and leaves a hole under itself, which the third would fit.
TEST(PlacementRules, OnlyTheFillingOnesReachAHole) {
    const std::vector<AcrossAlong> sizes{{6, 4}, {10, 2}, {3, 3}};
    EXPECT_EQ(placedOnRoll(frontLineRule, 10, sizes)[2], corner(0, 6));
    EXPECT_EQ(placedOnRoll(bottomLeftRule, 10, sizes)[2], corner(0, 6));
    EXPECT_EQ(placedOnRoll(emptyBlockRule, 10, sizes)[2], corner(6, 0));
    EXPECT_EQ(placedOnRoll(horizontalLineRule, 10, sizes)[2], corner(6, 0));
}

TEST(HorizontalLineRule, PrefersTheNarrowestHollowToTheLowest) {
    const std::vector<AcrossAlong> sizes{{5, 2}, {10, 1}, {7, 2}, {10, 1}, {2, 2}};
    EXPECT_EQ(placedOnRoll(emptyBlockRule, 10, sizes)[4], corner(5, 0));
    EXPECT_EQ(placedOnRoll(horizontalLineRule, 10, sizes)[4], corner(7, 3));
}

TEST(GapFillRule, TakesAnExactFitOutOfTurn) {
    EXPECT_THAT(placedOnRoll(gapFillRule, 10, {{6, 5}, {3, 3}, {4, 2}}),
                ElementsAre(corner(0, 0), corner(6, 2), corner(6, 0)));
}

TEST(BestFitRule, TakesTheWidestPieceToTheChosenSide) {
    const std::vector<AcrossAlong> sizes{{2, 1}, {3, 2}, {6, 5}};
    EXPECT_EQ(placedOnRoll(bestFitLeftRule, 10, sizes)[1], corner(6, 0));
    EXPECT_EQ(placedOnRoll(bestFitTallRule, 10, sizes)[1], corner(7, 0));
    EXPECT_EQ(placedOnRoll(bestFitShortRule, 10, sizes)[1], corner(6, 0));
}

TEST(BestFitRule, LaysATowerDown) {
    EXPECT_THAT(placedOnRoll(bestFitLeftRule, 10, {{9, 2}, {8, 1}}, true), ElementsAre(corner(0, 0), corner(0, 2)));
}

TEST(RecursionRule, FillsALayerBeforeItOpensTheNext) {
    EXPECT_THAT(placedOnRoll(recursionRule, 10, {{6, 4}, {7, 3}, {4, 1}, {2, 3}}),
                ElementsAre(corner(0, 0), corner(0, 4), corner(6, 0), corner(6, 1)));
}

Problem fiveSquares(std::vector<StockType> stock) {
    return {{{5, 5, 5, false, 25}}, std::move(stock), false};
}

TEST(Packing, TakesFreeStockFirstAndEndsOnTheSmallerSheet) {
    const Problem problem =
        fiveSquares({{.length = 15, .width = 5, .cost = 30}, {.length = 5, .width = 5, .cost = 20}, {5, 5, 1, 0}});
    Packing packing(problem, frontLineRule);
    packing.pack(plainOrder(packing.pieces()));
    std::vector<int> stock;
    for (const Layout& layout : packing.solution().layouts)
        stock.push_back(layout.stock);
    EXPECT_THAT(stock, ElementsAre(2, 0, 1));
    EXPECT_EQ(packing.outcome().cost, 50);
}

TEST(Packing, MeasuresAsTheScoreDoes) {
    const Problem problem = fiveSquares({{12, 7, 2, 3}});
    Packing packing(problem, emptyBlockRule);
    packing.pack(plainOrder(packing.pieces()));
    EXPECT_EQ(packing.outcome().unplacedValue, 25);
    EXPECT_EQ(packing.outcome().usage, scoreOf(problem, packing.solution()).usage);
}

TEST(GuillotineRule, KeepsALaneForTheWidestPieceOnARippedRoll) {
    const StockType roll{100, 10, 1, 0, true, 1, 2, FirstCut::Rip};
    const Problem problem{{{20, 3, 3, false, 60}, {4, 8, 1, false, 32}}, {roll}, true};
    Packing packing(problem, guillotineRule);
    packing.pack(plainOrder(packing.pieces()));
    EXPECT_EQ(packing.outcome().unplacedValue, 0);
}

} // namespace
} // namespace sheetwise
