#pragma once

#include <QIcon>

class QToolButton;

namespace sheetwise {

/// resources/icons/NAME.svg, drawn at any scale with the palette's text colour for `currentColor`.
QIcon themedIcon(const QString& name);

/// A flat button that Tab reaches. `help` is its tool tip, and its name for a screen reader.
QToolButton* iconButton(const QString& icon, const QString& help);

} // namespace sheetwise
