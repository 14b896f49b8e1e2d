#include "core/io/user_settings.h"

#include <QApplication>
#include <QTemporaryDir>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    // Each test process gets its own folder, so tests touch neither the user's files nor each other's.
    const QTemporaryDir home;
    sheetwise::keepUserFilesIn(home.path());
    // For Qt itself, and for the programs that tests start.
    for (const char* variable : {"SHEETWISE_USER_FOLDER", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");

    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Sheetwise");
    QApplication::setApplicationName("sheetwise-tests");
    QLocale::setDefault(QLocale::c());
    return RUN_ALL_TESTS();
}
