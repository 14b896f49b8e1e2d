#pragma once

namespace sheetwise {

enum class Theme { System, Light, Dark };

/// In the user's preferences.
Theme chosenTheme();
void applyTheme(Theme theme);

} // namespace sheetwise
