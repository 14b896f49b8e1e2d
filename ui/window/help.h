#pragma once

class QWidget;

namespace sheetwise {

void showManual(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace sheetwise
