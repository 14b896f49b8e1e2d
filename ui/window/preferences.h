#pragma once

class QWidget;

namespace sheetwise {

/// Shows the dialog, and stores and applies what the user accepts.
void editPreferences(QWidget* parent);

} // namespace sheetwise
