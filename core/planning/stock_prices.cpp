#include "core/planning/stock_prices.h"

#include "core/cutting/plan_cost.h"
#include "core/model/stock_price.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// What only breaks ties costs about this share of the cheapest stock.
constexpr double tieBreakShare = 1e-4;
/// For a saw that stacks sheets but names no times.
constexpr double cutsPerUntimedCycle = 5;

void setPrice(StockType& type, const Stock& stock, Length kerf, double price) {
    // A roll that is paid whole should still be used sparingly.
    const double forMetre = isPaidWhole(stock) ? tieBreakShare * price : price;
    type.costPerLength = type.roll ? forMetre / metre : 0;
    // A roll's only length needs no kerf after its last part.
    const Length ends = stock.trim.left + stock.trim.right - (type.quantity == 1 ? kerf : 0);
    type.cost = type.costPerLength * static_cast<double>(ends) + (isPaidWhole(stock) ? price : 0);
}

/// Without a rate or without prices, the saw's time only guides the search for books.
void priceSawTime(Problem& problem, const Cutting& cutting, bool inMoney, double cheapest) {
    constexpr double secondsPerHour = 3600;
    problem.sawTimePriced = inMoney && pricesSawTime(cutting);
    if (!problem.sawTimePriced && !problem.stacksSheets())
        return;
    const EffortRates seconds =
        countsSawTime(cutting) ? statedRatesOf(cutting) : EffortRates{1, 0, 0, cutsPerUntimedCycle};
    const double perSecond = problem.sawTimePriced ? cutting.hourlyRate / secondsPerHour
                                                   : tieBreakShare * cheapest / std::max(1, problem.partCount()) /
                                                         (seconds.cycle + seconds.cut + seconds.setting + seconds.turn);
    problem.cycleCost = seconds.cycle * perSecond;
    problem.cutCost = seconds.cut * perSecond;
    problem.settingCost = seconds.setting * perSecond;
    problem.turnCost = seconds.turn * perSecond;
}

} // namespace

bool pricesSawTime(const Cutting& cutting) {
    return countsSawTime(cutting) && cutting.hourlyRate > 0;
}

bool priceProblem(Problem& problem, const Job& job, const std::vector<int>& rows) {
    const RankingPrices ranking = rankingPrices(job, rows);
    bool inMoney = ranking.allListed;
    std::vector<double> prices;
    std::optional<double> cheapest;
    Area freeArea = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const StockType& type = problem.stock[i];
        prices.push_back(type.usedFirst ? 0 : ranking.prices[i]);
        inMoney = inMoney && prices.back() == ranking.prices[i] && !(type.roll && isPaidWhole(job.stock[rows[i]]));
        if (prices.back() > 0)
            cheapest = std::min(cheapest.value_or(prices.back()), prices.back());
        else if (!type.usedFirst)
            freeArea += type.area() * type.quantity;
    }

    // If free stock may hold everything, every such plan would cost 0 and be optimal. So it costs a little by area.
    const bool freeMayDo = freeArea >= problem.partArea() || !cheapest;
    const double partSquareMetres =
        problem.partArea() * squareMetres(1, job.stock[rows.front()].isBar() ? faceWidth(0) : 1);
    const double freePrice = !freeMayDo ? 0
                             : cheapest ? tieBreakShare * *cheapest / std::max(1.0, partSquareMetres)
                                        : 1;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Stock& stock = job.stock[rows[i]];
        StockType& type = problem.stock[i];
        setPrice(type, stock, job.cutting.kerf,
                 prices[i] > 0 || type.usedFirst ? prices[i] : freePrice * unitExtent(stock));
    }
    priceSawTime(problem, job.cutting, ranking.anyListed, cheapest.value_or(unitExtent(job.stock[rows.front()])));
    return inMoney && !freeMayDo;
}

} // namespace sheetwise
