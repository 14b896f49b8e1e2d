#include "core/model/stock_price.h"

#include "core/model/effort.h"
#include "core/model/materials.h"
#include "core/model/section.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr Length footLength = 12 * inch;
/// Of one lb/ft³.
constexpr double kilogramsPerCubicMetre = 16.018463373960138;

constexpr double metresOf(Length length) {
    return static_cast<double>(length) / metre;
}

/// In metres, m² or m³.
double sizeOfUnit(PriceUnit unit) {
    constexpr double squareFoot = squareMetres(footLength, footLength);
    return unit == PriceUnit::Foot         ? metresOf(footLength)
           : unit == PriceUnit::SquareFoot ? squareFoot
           : unit == PriceUnit::BoardFoot  ? squareFoot * metresOf(inch)
                                           : 1;
}

/// Without the error of a float in its last digits, so that 4 board feet are 4.
double tidied(double number, int digits) {
    if (number <= 0 || !std::isfinite(number))
        return number;
    const double scale = std::pow(10, std::clamp(digits - std::ceil(std::log10(number)), 0.0, 22.0));
    return std::round(number * scale) / scale;
}

/// A figure that was typed has few digits, and gets just those back when it returns to its own units.
double converted(double figure) {
    const double brief = tidied(figure, 7);
    return std::abs(brief - figure) <= 1e-12 * figure ? brief : figure;
}

double densityUnit(Unit units) {
    return units == Unit::Inch ? kilogramsPerCubicMetre : 1;
}

/// What one metre of the stock has of an area or a volume, as the trade counts it; 0 if that is unknown.
double crossMeasure(const Stock& stock, Unit units, CostPer per) {
    if (!stock.isBar())
        return per == CostPer::UnitArea ? metresOf(stock.width) : squareMetres(stock.width, stock.thickness);
    const std::optional<Section> section = sectionIn(stock.material, units);
    if (!section)
        return 0;
    if (per == CostPer::UnitArea)
        return metresOf(section->nominalWidth);
    return section->isNominal() ? squareMetres(section->nominalThickness, section->nominalWidth) : section->area();
}

/// The rows that are planned together.
std::map<MaterialKey, std::vector<int>> competingRows(const std::vector<Stock>& stock) {
    const Materials materials(stock);
    std::map<MaterialKey, std::vector<int>> groups;
    for (int row = 0; row < std::ssize(stock); ++row)
        groups[materials.familyOf(materialOf(stock[row]))].push_back(row);
    return groups;
}

} // namespace

PriceUnit priceUnitOf(CostPer per, Unit units) {
    using enum PriceUnit;
    constexpr PriceUnit metric[] = {Piece, Metre, SquareMetre, CubicMetre};
    constexpr PriceUnit imperial[] = {Piece, Foot, SquareFoot, BoardFoot};
    return (units == Unit::Inch ? imperial : metric)[static_cast<int>(per)];
}

PriceUnit priceUnitOf(const Stock& stock, Unit units) {
    return stock.costPer ? priceUnitOf(*stock.costPer, units) : stock.isRoll() ? PriceUnit::Metre : PriceUnit::Piece;
}

CostPer costPerOf(PriceUnit unit) {
    for (const CostPer per : {CostPer::UnitLength, CostPer::UnitArea, CostPer::UnitVolume})
        if (unit == priceUnitOf(per, Unit::Millimetre) || unit == priceUnitOf(per, Unit::Inch))
            return per;
    return CostPer::Piece;
}

double priceFor(PriceUnit wanted, double price, PriceUnit given) {
    return wanted == given ? price : converted(price * sizeOfUnit(wanted) / sizeOfUnit(given));
}

Length pricedLength(Unit units) {
    return units == Unit::Inch ? footLength : metre;
}

bool isPaidWhole(const Stock& stock) {
    return !stock.isRoll() || stock.costPer == CostPer::Piece;
}

std::optional<double> pricedQuantity(const Stock& stock, Unit units, Length taken) {
    const PriceUnit unit = priceUnitOf(stock, units);
    if (unit == PriceUnit::Piece)
        return 1;
    const CostPer per = stock.costPer.value_or(CostPer::UnitLength);
    const double across = per == CostPer::UnitLength ? 1 : crossMeasure(stock, units, per);
    if (across <= 0)
        return {};
    return tidied(metresOf(stock.length.value_or(taken)) * across / sizeOfUnit(unit), 13);
}

std::optional<double> priceOf(const Stock& stock, Unit units, Length taken) {
    const std::optional<double> quantity = stock.cost ? pricedQuantity(stock, units, taken) : std::nullopt;
    return quantity ? std::optional(*quantity * stock.cost.value_or(0)) : std::nullopt;
}

bool lacksPrice(const Stock& stock, Unit units) {
    return stock.cost ? !priceOf(stock, units) : !stock.offcut;
}

std::optional<double> weightOf(const Stock& stock, Unit units, Length length, Length width, Length thickness) {
    if (!stock.density)
        return {};
    const double across =
        stock.isBar() ? sectionIn(stock.material, units).value_or(Section()).area() : squareMetres(width, thickness);
    if (across <= 0)
        return {};
    return across * metresOf(length) * *stock.density * densityUnit(units);
}

double unitExtent(const Stock& stock) {
    return squareMetres(stock.length.value_or(metre), faceWidth(stock.width));
}

RankingPrices rankingPrices(const Job& job, const std::vector<int>& rows) {
    // Rough boards of several thicknesses go by volume, or a thick one would be planed down where a thin one does.
    Length thinnest = maxSide;
    for (const int row : rows)
        thinnest = std::min(thinnest, job.stock[row].thickness);
    const auto bulkOf = [thinnest](const Stock& stock) {
        return unitExtent(stock) *
               (thinnest > 0 ? static_cast<double>(stock.thickness) / static_cast<double>(thinnest) : 1);
    };
    double cost = 0;
    double extent = 0;
    for (const int row : rows)
        if (const double price = priceOf(job.stock[row], job.units).value_or(0); price > 0) {
            cost += price;
            extent += bulkOf(job.stock[row]);
        }
    RankingPrices ranking{{}, extent > 0, extent > 0};
    const double forUnit = ranking.anyListed ? cost / extent : 1;
    for (const int row : rows) {
        const Stock& stock = job.stock[row];
        // Where nothing has a price, a cost of 0 counts as none.
        const std::optional<double> listed = ranking.anyListed ? priceOf(stock, job.units) : std::nullopt;
        ranking.prices.push_back(listed.value_or(stock.offcut ? 0 : forUnit * bulkOf(stock)));
        ranking.allListed = ranking.allListed && !lacksPrice(stock, job.units);
    }
    return ranking;
}

bool pricesRankAlike(const Job& first, const Job& second) {
    const auto samePrice = [&](const Stock& a, const Stock& b) {
        return a.cost == b.cost && a.costPer == b.costPer && (!a.costPer || first.units == second.units);
    };
    if (std::ranges::equal(first.stock, second.stock, samePrice))
        return true;
    const auto paidAlike = [](const Stock& a, const Stock& b) { return isPaidWhole(a) == isPaidWhole(b); };
    if (!std::ranges::equal(first.stock, second.stock, paidAlike))
        return false;
    const EffortRates timed = statedRatesOf(first.cutting);
    const bool againstTime = first.cutting.hourlyRate * (timed.cycle + timed.cut + timed.setting + timed.turn) > 0;
    return std::ranges::all_of(competingRows(first.stock), [&](const auto& group) {
        const RankingPrices before = rankingPrices(first, group.second);
        const RankingPrices after = rankingPrices(second, group.second);
        const double scaleBefore = againstTime ? 1 : std::ranges::max(before.prices);
        const double scaleAfter = againstTime ? 1 : std::ranges::max(after.prices);
        const auto inProportion = [&](double a, double b) {
            constexpr double slack = 1e-9;
            return std::abs(a * scaleAfter - b * scaleBefore) <= slack * a * scaleAfter;
        };
        return (scaleBefore > 0) == (scaleAfter > 0) && (!againstTime || before.anyListed == after.anyListed) &&
               std::ranges::equal(before.prices, after.prices, inProportion);
    });
}

Stock withPricesIn(Stock stock, Unit from, Unit to) {
    if ((from == Unit::Inch) == (to == Unit::Inch))
        return stock;
    if (stock.cost)
        stock.cost = priceFor(priceUnitOf(stock, to), *stock.cost, priceUnitOf(stock, from));
    if (stock.density)
        stock.density = converted(*stock.density * densityUnit(from) / densityUnit(to));
    return stock;
}

Job inOtherUnits(Job job, Unit units) {
    for (Stock& stock : job.stock)
        stock = withPricesIn(std::move(stock), job.units, units);
    const PriceUnit given = priceUnitOf(CostPer::UnitLength, job.units);
    const PriceUnit wanted = priceUnitOf(CostPer::UnitLength, units);
    for (auto& [name, price] : job.pricing.banding)
        price = priceFor(wanted, price, given);
    if (job.pricing.cut)
        job.pricing.cut = priceFor(wanted, *job.pricing.cut, given);
    job.units = units;
    return job;
}

} // namespace sheetwise
