#pragma once

class QWidget;

namespace sheetwise {

void showGettingStarted(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace sheetwise
