#include "core/io/user_settings.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace sheetwise {
namespace {

QString& standInFolder() {
    static QString folder;
    return folder;
}

QString userFolder(QStandardPaths::StandardLocation location) {
    return standInFolder().isEmpty() ? QStandardPaths::writableLocation(location) : standInFolder();
}

} // namespace

QVariant storedSetting(const QString& key) {
    return QSettings().value(key);
}

bool storeSetting(const QString& key, const QVariant& value) {
    QSettings settings;
    if (value.isValid())
        settings.setValue(key, value);
    else
        settings.remove(key);
    settings.sync();
    return settings.status() == QSettings::NoError;
}

QString UserSettings::dataFolder() const {
    return userFolder(QStandardPaths::AppDataLocation);
}

QString UserSettings::recoveryFolder() const {
    return userFolder(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

QString UserSettings::documentsFolder() const {
    const QString documents = userFolder(QStandardPaths::DocumentsLocation);
    return QDir(documents).exists() ? documents : QDir::homePath();
}

const UserSettings& userSettings() {
    static const UserSettings settings;
    return settings;
}

void keepUserFilesIn(const QString& folder) {
    standInFolder() = folder;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    for (const QSettings::Scope scope : {QSettings::UserScope, QSettings::SystemScope})
        QSettings::setPath(QSettings::IniFormat, scope, folder);
}

void clearUserSettings() {
    QSettings().clear();
}

} // namespace sheetwise
