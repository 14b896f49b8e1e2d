#pragma once

#include <QStringList>
#include <QVariant>

namespace sheetwise {

/// A stored value without its type. Use Setting.
QVariant storedSetting(const QString& key);
/// An invalid value removes the key. False if the settings can't be written.
bool storeSetting(const QString& key, const QVariant& value);

/// One thing that is remembered for the user. Keys stay from release to release.
template <typename T>
struct Setting {
    QString key;
    T usual{};

    T get() const { return getOr(usual); }
    T getOr(const T& otherwise) const {
        const QVariant stored = storedSetting(key);
        return stored.isValid() ? stored.value<T>() : otherwise;
    }
    bool set(const T& value) const { return storeSetting(key, QVariant::fromValue(value)); }
    void clear() const { storeSetting(key, {}); }
};

/// What holds for the user, whichever job is open, and where the user's own files are.
struct UserSettings {
    Setting<QString> language{"preferences/language"}; ///< empty: the system's
    Setting<int> theme{"preferences/theme"};
    Setting<int> threads{"preferences/threads"}; ///< 0: one for each core
    Setting<int> units{"preferences/units"};     ///< the last that were chosen for an empty job
    Setting<QStringList> recentFiles{"files/recent"};
    Setting<QVariantMap> machines{"machines/saved"}; ///< by name, each as the text of a job file without rows
    Setting<QString> importFolder{"import/folder"};
    Setting<QString> exportFolder{"export/folder"};
    Setting<QString> exportEnding{"export/ending"};
    Setting<bool> letterPaper{"export/letter"};
    Setting<int> reportLayout{"export/layout"};
    Setting<int> kerfOffset{"export/kerfOffset"};
    Setting<QString> labelSheet{"export/labelSheet"};
    Setting<bool> code128{"export/code128"};
    Setting<bool> offcutLabels{"export/offcutLabels", true};
    Setting<QString> routerEnding{"router/ending"};

    /// The saved state of the window or of one of its splitters.
    Setting<QByteArray> windowState(const QString& name) const { return {"window/" + name}; }

    /// For what follows the user from computer to computer, such as the stock library.
    QString dataFolder() const;
    QString recoveryFolder() const;
    /// Where a job or an export goes until the user has chosen a folder.
    QString documentsFolder() const;
};

const UserSettings& userSettings();

/// From now on the settings and all three folders lie in this one, on any system.
void keepUserFilesIn(const QString& folder);
void clearUserSettings();

} // namespace sheetwise
