#pragma once

#include "core/editing/stock_changes.h"

#include <QString>

namespace sheetwise {

/// The stock that all jobs share is a job file without parts, in the user's data folder.
QString stockLibraryPath();

/// Empty if there is no library yet. Throws std::runtime_error with a message for the user.
std::vector<Stock> loadStockLibrary();

/// Changes the library as it is now, under a lock, so that no window overwrites what another has done. Returns the
/// changes that undo it. Throws std::runtime_error with a message for the user, leaving the file whole.
std::vector<StockChange> changeStockLibrary(const std::vector<StockChange>& changes);

} // namespace sheetwise
