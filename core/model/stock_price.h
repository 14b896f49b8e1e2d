#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// What a price is for.
enum class PriceUnit { Piece, Metre, SquareMetre, CubicMetre, Foot, SquareFoot, BoardFoot, Hour };

PriceUnit priceUnitOf(CostPer per, Unit units);
PriceUnit priceUnitOf(const Stock& stock, Unit units);
CostPer costPerOf(PriceUnit unit);
/// For another unit of the same kind, such as a foot for a metre.
double priceFor(PriceUnit wanted, double price, PriceUnit given);
/// A metre, or in an inch job a foot: what banding and cuts are priced by.
Length pricedLength(Unit units);

/// All but a roll that is paid as far as it is used.
bool isPaidWhole(const Stock& stock);

/// How many of its price's units one piece of the stock has. `taken` is the length that is taken of a roll. None where
/// the price is for an area or a volume, and the stock lacks the thickness or the section to work that out.
std::optional<double> pricedQuantity(const Stock& stock, Unit units, Length taken = metre);

/// Of one sheet, board or bar, or of the length that is taken of a roll. None if it is unknown.
std::optional<double> priceOf(const Stock& stock, Unit units, Length taken = metre);

/// An offcut without a cost is free, and lacks nothing.
bool lacksPrice(const Stock& stock, Unit units);

/// The kilograms of a piece of the stock's material. A bar's section stands in for `width` and `thickness`.
std::optional<double> weightOf(const Stock& stock, Unit units, Length length, Length width, Length thickness);

/// The square metres of a sheet, a bar or a metre of roll.
double unitExtent(const Stock& stock);

/// What a search weighs some rows of stock by: those of one material.
struct RankingPrices {
    /// By row, as priceOf() gives them. Where there is none, an offcut is free, and other stock costs as much for its
    /// size as the priced stock does.
    std::vector<double> prices;
    bool anyListed = false; ///< some row has a price above 0
    bool allListed = false; ///< and none lacks one
};
RankingPrices rankingPrices(const Job& job, const std::vector<int>& rows);

/// For two jobs that differ in nothing but prices: whether the same plans are the best for both. They are if each
/// material's prices keep their proportions, unless these are weighed against the saw's time.
bool pricesRankAlike(const Job& first, const Job& second);

/// Prices and densities go by metres in some jobs and by feet in others. These give the figures that mean the same in
/// the other units.
Stock withPricesIn(Stock stock, Unit from, Unit to);
Job inOtherUnits(Job job, Unit units);

} // namespace sheetwise
