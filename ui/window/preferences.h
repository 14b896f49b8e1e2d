#pragma once

#include <QString>

class QWidget;

namespace sheetwise {

enum class Theme { System, Light, Dark };

/// What holds for the user, whichever job is open.
struct Preferences {
    QString language{}; ///< empty: the system's
    Theme theme = Theme::System;
    int threads = 0; ///< 0: one for each core

    static Preferences load();
    void save() const;
};

void applyTheme(Theme theme);

/// Shows the dialog, and stores and applies what the user accepts.
void editPreferences(QWidget* parent);

} // namespace sheetwise
