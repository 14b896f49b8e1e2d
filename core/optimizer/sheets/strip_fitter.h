#pragma once

#include "core/optimizer/sheets/strip_sheet.h"

namespace sheetwise {

/// Gives the sheet's parts places that keep the stock's rules, by reordering its rows and sharing out their slack.
/// It soon gives up, so false doesn't prove that there are none. Lists the cut tree's `pieces` if asked to.
bool fitStrips(const Problem& problem, const StockType& stock, const StripSheet& sheet, std::vector<Placement>& places,
               std::vector<Rect>* pieces = nullptr);

} // namespace sheetwise
