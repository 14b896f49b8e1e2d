#pragma once

#include "core/model/job.h"

#include <span>

// What a new row of a table starts with, so that little is left to type.

namespace sheetwise {

/// Of the material of the row above, or else of the other table's first row. A part has the grain that most parts of
/// that material have. After a single board comes another such board.
Part newRowAfter(std::span<const Part> above, const Job& job);
Stock newRowAfter(std::span<const Stock> above, const Job& job);

/// For a new row that has been given another material: drops what it took from the row above, and takes what the job
/// knows of this material. `row` is one of the job's.
void adoptMaterial(Part& row, const Job& job);
void adoptMaterial(Stock& row, const Job& job);

} // namespace sheetwise
