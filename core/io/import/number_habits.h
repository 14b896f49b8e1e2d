#pragma once

#include "core/io/import/row_reader.h"

namespace sheetwise {

/// Works out the unit and the decimal mark from the whole table, before any row is read. Takes the list's columns,
/// and gives it its units, its ambiguity and notes on what was guessed.
NumberHabits findNumberHabits(const Table& table, const ImportChoices& choices, CutList& list);

} // namespace sheetwise
