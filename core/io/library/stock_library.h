#pragma once

#include "core/editing/stock_changes.h"
#include "core/io/library/cut_record.h"

#include <QString>

namespace sheetwise {

/// The stock that all jobs share is a job file without parts, in the user's data folder.
QString stockLibraryPath();

/// Empty if there is no library yet. Throws std::runtime_error with a message for the user.
std::vector<Stock> loadStockLibrary();

/// Changes the library as it is now, under a lock, so that no window overwrites what another has done. Returns the
/// changes that undo it. Throws std::runtime_error with a message for the user, leaving the file whole.
std::vector<StockChange> changeStockLibrary(const std::vector<StockChange>& changes);

/// When the same parts were taken from the library before, the latest last. Throws as loadStockLibrary() does.
std::vector<CutRecord> earlierCuts(const CutRecord& cut);
/// changeStockLibrary(), noting the cut in the same write. Refuses if it has an earlier one that is not among `known`.
std::vector<StockChange> cutFromLibrary(const std::vector<StockChange>& changes, const CutRecord& cut,
                                        const std::vector<CutRecord>& known);
/// changeStockLibrary(), forgetting the cut in the same write.
std::vector<StockChange> returnToLibrary(const std::vector<StockChange>& changes, const CutRecord& cut);

} // namespace sheetwise
