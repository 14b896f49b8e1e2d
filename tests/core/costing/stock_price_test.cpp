#include "core/model/stock_price.h"

#include "core/model/field.h"
#include "core/planning/solve.h"
#include "tests/support/jobs_in_mm.h"
#include "tests/support/shorthand.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

constexpr Unit inMm = Unit::Millimetre;

Stock pricedPer(Stock stock, double cost, CostPer per) {
    stock.cost = cost;
    stock.costPer = per;
    return stock;
}

TEST(StockPrice, CountsTheWholePieceInTheJobsMeasure) {
    Stock board = sheetInMm(2500, 200);
    board.thickness = 40 * millimetre;
    board.trim.left = 50 * millimetre;
    EXPECT_EQ(priceOf(pricedPer(board, 7, CostPer::Piece), inMm), 7);
    EXPECT_EQ(priceOf(pricedPer(board, 4, CostPer::UnitLength), inMm), 10);
    EXPECT_EQ(priceOf(pricedPer(board, 20, CostPer::UnitArea), Unit::Centimetre), 10);
    EXPECT_EQ(priceOf(pricedPer(board, 1400, CostPer::UnitVolume), inMm), 28);

    const Stock walnut{.thickness = 2 * inch, .length = 96 * inch, .width = 6 * inch};
    EXPECT_EQ(pricedQuantity(pricedPer(walnut, 1, CostPer::UnitLength), Unit::Inch), 8);
    EXPECT_EQ(pricedQuantity(pricedPer(walnut, 1, CostPer::UnitArea), Unit::Inch), 4);
    EXPECT_EQ(pricedQuantity(pricedPer(walnut, 1, CostPer::UnitVolume), Unit::Inch), 8);
}

TEST(StockPrice, ABarHasBoardFeetByItsNominalSizeAndWeightByItsRealOne) {
    const Stock stud{.material = "SPF 2x4", .length = 144 * inch, .density = 30};
    EXPECT_EQ(priceOf(pricedPer(stud, 1.5, CostPer::UnitVolume), Unit::Inch), 12);
    const double pounds = 1.5 * 3.5 * 144 / 1728 * 30;
    EXPECT_NEAR(weightOf(stud, Unit::Inch, 144 * inch, 0, 0).value_or(0), pounds * 0.45359237, 1e-9);
    const Stock tube{.material = "Tube 40x40x2", .length = 6 * metre, .density = 7850};
    EXPECT_NEAR(weightOf(tube, inMm, metre, 0, 0).value_or(0), (1600 - 1296) * 7850e-6, 1e-9);
}

TEST(StockPrice, IsMissingWhereItsMeasureIsUnknown) {
    EXPECT_TRUE(lacksPrice(pricedPer(sheetInMm(2000, 1000), 900, CostPer::UnitVolume), inMm));
    EXPECT_TRUE(lacksPrice(pricedPer({.material = "Moulding", .length = metre}, 9, CostPer::UnitArea), inMm));
    EXPECT_FALSE(lacksPrice({.length = metre, .width = metre, .offcut = true}, inMm));
}

TEST(StockPrice, ARollIsPaidAsFarAsItIsTaken) {
    const Stock roll{.width = 24 * inch, .cost = 3};
    EXPECT_EQ(priceOf(roll, Unit::Inch, 2 * metre), 6);
    EXPECT_EQ(priceOf(pricedPer(roll, 3, CostPer::UnitLength), Unit::Inch, 24 * inch), 6);
    EXPECT_EQ(priceOf(pricedPer(roll, 3, CostPer::UnitArea), Unit::Inch, 24 * inch), 12);

    const Job whole{.stock = {pricedPer({.width = metre}, 50, CostPer::Piece)}, .parts = {partInMm(500, 500, 4)}};
    const Plan plan = solveWithin(whole, 300);
    EXPECT_EQ(plan.summary.cost, 50);
    EXPECT_EQ(plan.summary.rollLength, metre);
}

TEST(StockPrice, GuidesTheSolver) {
    Job job{.stock = {pricedPer(sheetInMm(2000, 1000), 20, CostPer::UnitArea), sheetInMm(1000, 1000, {}, 25)},
            .parts = {partInMm(900, 900)}};
    EXPECT_EQ(solveWithin(job, 100).summary.cost, 25);
    job.stock[0].cost = 12;
    EXPECT_EQ(solveWithin(job, 100).summary.cost, 24);
}

TEST(StockPrice, KeepsItsMeaningInOtherUnitsAndComesBackAsTyped) {
    Job job{.units = Unit::Inch,
            .stock = {pricedPer({.thickness = inch, .length = 96 * inch, .width = 6 * inch, .density = 38}, 8.35,
                                CostPer::UnitVolume)},
            .pricing = {.banding = {{"Oak", 0.3}}, .cut = 0.45}};
    const Job metric = inOtherUnits(job, inMm);
    EXPECT_NEAR(priceOf(metric.stock[0], inMm).value_or(0), 4 * 8.35, 1e-9);
    EXPECT_NEAR(metric.pricing.banding.at("Oak"), 0.3 / 0.3048, 1e-9);
    EXPECT_EQ(inOtherUnits(metric, Unit::Inch), job);
}

TEST(StockPrice, MakesAPlanStaleOnlyWhereItWeighsOneChoiceAgainstAnother) {
    Job job{.stock = {sheetInMm(2000, 1000), sheetInMm(500, 500, 1)}, .parts = {partInMm(900, 900)}};
    job.stock[1].offcut = true;
    Job priced = job;
    priced.stock[0].cost = 40;
    priced.pricing = {.banding = {{"ABS", 1}}, .markup = 30};
    EXPECT_TRUE(cutAlike(job, priced));

    job = priced;
    priced.stock[1].cost = 30;
    EXPECT_FALSE(cutAlike(job, priced));

    job.cutting.secondsPerCut = 10;
    job.cutting.hourlyRate = 60;
    priced = job;
    priced.stock[0].cost = 45;
    EXPECT_FALSE(cutAlike(job, priced));
}

} // namespace
} // namespace sheetwise
