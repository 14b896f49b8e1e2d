#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// What lies of the defects in a piece, measured from its corner.
std::vector<Rect> defectsIn(const Rect& piece, const std::vector<Rect>& defects);

/// How much shorter a roll is for one copy of the pattern: its length, and the kerf that parts it off.
Length unrolledLength(const Job& job, const Sheet& sheet);

/// The roll once `length` has been taken from its start, which brings its defects nearer. One that is used up has a
/// quantity of 0.
Stock unrolled(Stock roll, Length length);

/// `stock` once so many copies of the pattern have been cut from it.
Stock stockAfter(const Job& job, const Sheet& sheet, int copies, Stock stock);

/// Takes so many copies of the pattern from a row that a search is to go on with. Unlike in store, a roll's quantity
/// counts its lengths here, and one with defects has only one.
void holdStock(const Job& job, const Sheet& sheet, int copies, Stock& stock);

} // namespace sheetwise
