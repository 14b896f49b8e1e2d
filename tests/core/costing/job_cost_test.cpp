#include "core/costing/band_prices.h"
#include "core/costing/cost_shares.h"
#include "core/model/job_faults.h"
#include "tests/support/priced_job.h"
#include "tests/support/random_job.h"
#include "tests/support/shorthand.h"

#include <gmock/gmock.h>

#include <numeric>

namespace sheetwise {
namespace {

using testing::ElementsAre;

std::vector<Money> amountsOf(const JobCost& cost) {
    std::vector<Money> amounts;
    amounts.reserve(cost.lines.size());
    for (const CostLine& line : cost.lines)
        amounts.push_back(line.amount);
    return amounts;
}

CostShares sharesOf(const Job& job, const Plan& plan) {
    return costSharesOf(job, plan, jobCostOf(job, plan));
}

TEST(Money, RoundsHalvesUpAndKnowsEachCurrencysSmallestUnit) {
    EXPECT_EQ(Currency("EUR").rounded(1.005), 101);
    EXPECT_EQ(Currency().rounded(-2.675), -268);
    EXPECT_EQ(Currency("jpy").rounded(1234.5), 1235);
    EXPECT_EQ(Currency("KWD").rounded(1.2345), 1235);
    EXPECT_THAT(apportioned(100, {1, 1, 1}), ElementsAre(33, 34, 33));
    EXPECT_THAT(apportioned(-5, {0, 2, 0}), ElementsAre(0, -5, 0));
}

TEST(JobCost, AddsBandingItemsMarkupAndTax) {
    const Job job = pricedDoors();
    const JobCost cost = jobCostOf(job, solveWithin(job, 100));
    EXPECT_THAT(amountsOf(cost), ElementsAre(4000, 564, 2000));
    EXPECT_EQ(cost.cost, 6564);
    EXPECT_EQ(cost.sale.net, 8205);
    EXPECT_EQ(cost.sale.price(), 9846);
    EXPECT_TRUE(cost.complete());
}

TEST(JobCost, ChargesAMerchantsCutsAndTheSawsTime) {
    const Job job{.cutting = {.kerf = 3 * millimetre, .secondsPerCut = 60, .hourlyRate = 90},
                  .stock = {sheetInMm(2003, 1000, {}, 40)},
                  .parts = {partInMm(1000, 1000, 4)},
                  .pricing = {.cut = 1.2}};
    EXPECT_THAT(amountsOf(jobCostOf(job, solveWithin(job, 100))), ElementsAre(8000, 240, 300));
}

TEST(JobCost, CreditsOffcutsOnlyWhenAsked) {
    Job job{.stock = {sheetInMm(2000, 1000, {}, 40)}, .parts = {partInMm(500, 1000)}};
    const Plan plan{.sheets = {{0, 1, {{0, rectInMm(0, 0, 500, 1000)}}}}};
    EXPECT_EQ(jobCostOf(job, plan).cost, 4000);
    job.pricing.creditOffcuts = true;
    EXPECT_THAT(amountsOf(jobCostOf(job, plan)), ElementsAre(4000, -3000));
}

TEST(JobCost, NamesWhatItLacksAndKeepsTheRest) {
    using Gap = CostLine::Gap;
    Job job = pricedDoors();
    const Plan plan = solveWithin(job, 100);
    job.pricing.banding.clear();
    job.pricing.items = {{"Hinge", 8, -2.5}, {"Gold", 1e6, 1e9}, {"Glue", 1, 0}};
    const JobCost cost = jobCostOf(job, plan);
    std::vector<Gap> gaps;
    gaps.reserve(cost.lines.size());
    for (const CostLine& line : cost.lines)
        gaps.push_back(line.gap);
    EXPECT_THAT(gaps, ElementsAre(Gap::None, Gap::NoPrice, Gap::Absurd, Gap::Absurd, Gap::None));
    EXPECT_EQ(cost.cost, 4000);
    ASSERT_EQ(findFaults(job).size(), 1U);
    EXPECT_EQ(describe(findFaults(job).front()), "“Hinge”: a price must be from 0 to 1,000,000,000");
}

TEST(JobCost, PricesEachThicknessOfABandByItself) {
    Job job = pricedDoors();
    job.parts[0].banding = {Band{"abs", millimetre}, Band{"ABS", 2 * millimetre}, {}, {}};
    job.pricing.bandOverhang = 0;
    setBandPrice(job, {"ABS", 2 * millimetre}, 3);
    EXPECT_THAT(amountsOf(jobCostOf(job, solveWithin(job, 100))), ElementsAre(4000, 1080, 360, 2000));
}

TEST(JobCost, BandsAndWeighsAGlueUpAsOnePart) {
    Job job{.stock = {sheetInMm(2000, 160, {}, 30)},
            .parts = {partInMm(900, 450, 2)},
            .pricing = {.banding = {{"Oak", 1}}}};
    job.stock[0].thickness = 26 * millimetre;
    job.stock[0].rough = true;
    job.stock[0].density = 700;
    job.parts[0].thickness = 20 * millimetre;
    job.parts[0].staves = 3;
    job.parts[0].banding[0] = Band{"Oak"};
    const CostShare top = sharesOf(job, solveWithin(job, 100)).parts[0];
    EXPECT_EQ(top.copies, 2);
    EXPECT_EQ(top.stock, 9000);
    EXPECT_EQ(top.banding, 180);
    EXPECT_NEAR(top.weight, 2 * 0.9 * 0.45 * 0.02 * 700, 1e-9);
}

TEST(CostShares, GoByLengthOnABar) {
    Job job{.stock = {sheetInMm(6000, 0, {}, 24)}, .parts = {partInMm(3000, 0), partInMm(1000, 0)}};
    job.parts[0].order = "A";
    job.parts[1].order = "B";
    const CostShares shares = sharesOf(job, solveWithin(job, 100));
    EXPECT_EQ(shares.orders[0].cost(), 1800);
    EXPECT_EQ(shares.orders[1].cost(), 600);
}

TEST(CostShares, OrdersPayForTheirSheetsAndTheirPartsAlikeForTheirSize) {
    Job job{.stock = {sheetInMm(1000, 500, {}, 20)}, .parts = std::vector(4, partInMm(500, 500))};
    job.parts[0].order = job.parts[1].order = "A";
    job.parts[2].order = "B";
    job.parts[3].quantity = 0;
    job.parts[3].extra = 1;
    job.pricing.items = {{"Handle", 1, 7, false, "B"}};
    const Rect left = rectInMm(0, 0, 500, 500);
    const Rect right = rectInMm(500, 0, 500, 500);
    const CostShares shares =
        sharesOf(job, {.sheets = {{0, 1, {{0, left}, {2, right}}}, {0, 1, {{1, left}, {3, right}}}}});
    EXPECT_EQ(shares.orders[0].cost(), 3000);
    EXPECT_DOUBLE_EQ(shares.orders[0].sheets, 1.5);
    EXPECT_EQ(shares.orders[1].cost(), 1700);
    EXPECT_EQ(shares.parts[0].cost(), 1500);
    EXPECT_EQ(shares.parts[1].cost(), 1500);
    EXPECT_EQ(shares.parts[3].cost(), 0) << "an extra copy costs nothing";
}

TEST(CostShares, AddUpToTheCentInAnyJob) {
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Job job = randomJob(seed);
        for (Stock& stock : job.stock) {
            stock.cost = random.between(1, 99999) / 1000.0;
            stock.costPer = static_cast<CostPer>(random.between(0, 2));
        }
        for (Part& part : job.parts) {
            part.order = std::to_string(random.between(1, 3));
            part.banding[random.between(0, 3)] = Band{"ABS"};
        }
        job.cutting.secondsPerCut = 7;
        job.cutting.hourlyRate = random.between(0, 1) * 83.0;
        job.pricing = {seed % 5 == 0 ? "JPY" : "EUR",
                       {{"ABS", 0.437}},
                       25 * millimetre,
                       1.13,
                       {{"Screw", 77, 0.037}},
                       33.3,
                       8.875,
                       seed % 2 == 0};
        const Plan plan = solveWithin(job, 20);
        const JobCost cost = jobCostOf(job, plan);
        const CostShares shares = costSharesOf(job, plan, cost);
        const std::vector<Money> amounts = amountsOf(cost);
        EXPECT_EQ(std::accumulate(amounts.begin(), amounts.end(), Money{0}), cost.cost);
        EXPECT_EQ(shares.all.cost(), cost.cost);
        EXPECT_EQ(shares.all.net, cost.sale.net);
        if (!job.pricing.creditOffcuts) {
            EXPECT_NEAR(cost.currency.amountOf(shares.all.stock), plan.summary.cost,
                        cost.currency.amountOf(std::ssize(job.stock)));
        }
        for (const CostShare& part : shares.parts)
            EXPECT_GE(part.net, 0);
    }
}

} // namespace
} // namespace sheetwise
