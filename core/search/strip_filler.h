#pragma once

#include "core/search/part_index.h"

namespace sheetwise {

/// The part that starts a first strip: the one that makes the strip widest, or that reaches furthest along it.
enum class StripOpener { Widest, Longest };

/// Fills one sheet, or so much of a roll, with strips of the largest parts that fit. The first strips lie side by
/// side along `firstAxis`. It keeps the stock's rules, and leaves the index as it was.
std::vector<Placement> fillWithStrips(const Problem& problem, const StockType& stock, Coord length, int firstAxis,
                                      PartIndex& index, StripOpener opener = StripOpener::Widest);

/// The parts that the same strips get into the waste beside `placements`, which stay where they are. It takes them for
/// a pattern whose first strips lie side by side along `firstAxis`.
std::vector<Placement> fillWaste(const Problem& problem, const StockType& stock, Coord length, int firstAxis,
                                 const std::vector<Placement>& placements, PartIndex& index);

} // namespace sheetwise
