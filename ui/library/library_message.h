#pragma once

#include <functional>

class QWidget;

namespace sheetwise {

/// Runs something that reads or writes the stock library. If it fails, tells the user why and returns false.
bool tryStockLibrary(QWidget* parent, const std::function<void()>& work);

} // namespace sheetwise
