#pragma once

namespace sheetwise {

class MainWindow;

/// Arranges the window's actions in its menus and its tool bar.
void addMenusAndToolBar(MainWindow& window);

} // namespace sheetwise
