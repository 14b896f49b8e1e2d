#include "app/cli/application.h"

#include "core/io/user_settings.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QTranslator>

namespace sheetwise {

Application::Application(int& argc, char** argv) : argc_(argc), argv_(argv) {
    current = this;
    start<QCoreApplication>();
}

Application::~Application() {
    current = nullptr;
}

void Application::loadFonts() {
    if (qobject_cast<QGuiApplication*>(current->application_.get()))
        return;
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS) // whose own platforms need no display, and alone know the fonts
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    // Qt would take options such as --style for its own.
    current->argc_ = 1;
    // It also warns of a missing desktop session, which a script doesn't need.
    QLoggingCategory::setFilterRules("default.warning=false");
    current->start<QApplication>();
    QLoggingCategory::setFilterRules({});
}

template <typename QtApplication>
void Application::start() {
    application_.reset();
    application_ = std::make_unique<QtApplication>(argc_, argv_);
    // As the window has them, so that both find the same stock library and machines.
    QCoreApplication::setOrganizationName("Sheetwise");
    QCoreApplication::setApplicationName("sheetwise");
    QCoreApplication::setApplicationVersion(SHEETWISE_VERSION);
    if (const QString folder = qEnvironmentVariable("SHEETWISE_USER_FOLDER"); !folder.isEmpty())
        keepUserFilesIn(folder);
    // English has a catalogue for its plurals.
    auto* plurals = new QTranslator(application_.get());
    if (plurals->load(":/i18n/sheetwise_en.qm"))
        QCoreApplication::installTranslator(plurals);
}

} // namespace sheetwise
