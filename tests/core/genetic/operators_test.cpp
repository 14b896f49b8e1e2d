#include "core/genetic/adaptive_rate.h"
#include "core/genetic/assignment.h"
#include "core/genetic/combination_layers.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

/// One digit for each gene, and a minus before a turned one.
Order genesOf(std::string_view text) {
    Order order;
    for (std::size_t i = 0; i < text.size(); ++i)
        if (text[i] != '-')
            order.push_back({text[i] - '0', i > 0 && text[i - 1] == '-'});
    return order;
}

class GeneticOperators : public testing::Test {
protected:
    Order child = Order(8);
    Marks marks = Marks(10);
};

// Figures 3 to 5 of Liu and others.
TEST_F(GeneticOperators, PartiallyMappedCrossoverGivesThePapersChildren) {
    partiallyMapped(genesOf("74561283"), genesOf("36278541"), {2, 5}, child, marks);
    EXPECT_EQ(child, genesOf("64278513"));
    partiallyMapped(genesOf("36278541"), genesOf("74561283"), {2, 5}, child, marks);
    EXPECT_EQ(child, genesOf("37561248"));
}

TEST_F(GeneticOperators, PartiallyMappedCrossoverFollowsChainsAndCarriesTurns) {
    partiallyMapped(genesOf("1-2345"), genesOf("53-412"), {1, 3}, child, marks);
    EXPECT_EQ(child, genesOf("13-4-25"));
}

// Section 4.3 of Zhang and others.
TEST_F(GeneticOperators, AlternatingCrossoverGivesThePapersChildren) {
    alternating(genesOf("53267841"), genesOf("86517324"), child, marks);
    EXPECT_EQ(child, genesOf("58362174"));
    alternating(genesOf("86517324"), genesOf("53267841"), child, marks);
    EXPECT_EQ(child, genesOf("85631274"));
}

// Section 4.4 of Zhang and others.
TEST_F(GeneticOperators, InversionGivesThePapersMutant) {
    child = genesOf("24587136");
    invert(child, {2, 6});
    EXPECT_EQ(child, genesOf("24178536"));
}

// Figure 7 of Thomas and Chaudhari.
TEST_F(GeneticOperators, MaximalPreservativeCrossoverGivesThePapersChild) {
    maximalPreservative(genesOf("984567132"), genesOf("871293546"), {2, 6}, child, marks);
    EXPECT_EQ(child, genesOf("814567293"));
}

TEST_F(GeneticOperators, TurnsCrossByPieceAndNotByPosition) {
    child = genesOf("3210");
    crossTurns(genesOf("-0-123"), genesOf("1-3-20"), {1, 3}, child, marks);
    EXPECT_EQ(child, genesOf("3-21-0"));
}

TEST(InheritSheet, SendsThePiecesItPushesOutToWhereTheNewOnesWere) {
    const Assignment base{{0, 0, 1, 1, 2}, {0.8, 0.7, 0.2}};
    Random random(1);
    std::vector<int> child;
    inheritSheet(base, {{0, 1, 1, 2, 0}}, 0, child, random);
    EXPECT_THAT(child, testing::ElementsAre(0, 2, 1, 1, 0));
    inheritSheet(base, {{0, 1, 0, 2, 0}}, 0, child, random);
    EXPECT_THAT(child, testing::ElementsAre(0, 1, 0, 1, 0));
    inheritSheet(base, {{0, 1, 1, 2, 2}}, 0, child, random);
    EXPECT_THAT(child, testing::ElementsAre(0, testing::AnyOf(1, 2), 1, 1, 2));
}

TEST(AdaptiveRate, RisesWithTheStallAndFallsWithFitness) {
    const AdaptiveRate rate{0.6, 0.9, 0.5, 20};
    EXPECT_DOUBLE_EQ(rate.global(0), 0.6);
    EXPECT_NEAR(rate.global(20), 0.78964, 1e-5);
    EXPECT_DOUBLE_EQ(rate.local(0.7, 0.8, 1), 0.9);
    EXPECT_DOUBLE_EQ(rate.local(0.9, 0.8, 1), 0.75);
    EXPECT_DOUBLE_EQ(rate.local(1, 1, 1), 0.6);
    EXPECT_DOUBLE_EQ(rate.at(0, 0.7, 0.8, 1), 0.75);
}

TEST(CombinationLayers, SpanTheWidthExactlyAndMayStandPiecesUp) {
    // 7 x 4, then 4 x 3 on its end, fill a width of 10. The 9 x 5 finds no partner.
    const Problem problem{{{9, 5}, {7, 4}, {4, 3}}, {{.length = 100, .width = 10, .quantity = 1, .roll = true}}};
    const CombinationLayers layers(problem, piecesOf(problem));
    ASSERT_EQ(layers.count(), 1);
    EXPECT_EQ(layers.order(0), genesOf("-0-1-2"));
    EXPECT_EQ(layers.order(1), genesOf("-12-0"));
}

} // namespace
} // namespace sheetwise
