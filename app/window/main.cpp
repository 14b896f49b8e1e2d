#include "core/io/language.h"
#include "core/io/user_settings.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/screen_fit.h"
#include "ui/widgets/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>
#include <iostream>

namespace {

/// Returns the exit status.
int refuseCall(const QString& reason) {
    constexpr int badCall = 2;
    std::cerr << reason.toStdString() << '\n';
    // There, a program with windows has no console.
    if (qobject_cast<QApplication*>(QCoreApplication::instance()) && QGuiApplication::platformName() == "windows")
        sheetwise::PlainMessage(QMessageBox::Warning, reason, QMessageBox::Ok, nullptr).exec();
    return badCall;
}

void describeCall(QCommandLineParser& parser) {
    parser.setApplicationDescription(QCoreApplication::translate(
        "Main", "Lays rectangular parts out on sheets, rolls and bars with the least waste."));
    parser.addPositionalArgument("JOB", QCoreApplication::translate("Main", "A job to open, or a table to import."),
                                 "[JOB]");
    parser.addOption({"run", QCoreApplication::translate("Main", "Plan the job at once.")});
    parser.addOption(
        {"language", QCoreApplication::translate("Main", "Speak this language: en, de, es, fr or zh_CN."), "CODE"});
    parser.addHelpOption();
    parser.addVersionOption();
}

bool onlyAsksForText(int argc, char** argv) {
    return std::any_of(argv + 1, argv + argc, [](std::string_view argument) {
        return argument == "-h" || argument.starts_with("--help") || argument == "-v" || argument == "--version";
    });
}

} // namespace

int main(int argc, char** argv) {
    using namespace sheetwise;
    // The help and the version need no display.
    const std::unique_ptr<QCoreApplication> application = onlyAsksForText(argc, argv)
                                                              ? std::make_unique<QCoreApplication>(argc, argv)
                                                              : std::make_unique<QApplication>(argc, argv);
    QCoreApplication::setOrganizationName("Sheetwise");
    QCoreApplication::setApplicationName("sheetwise");
    QCoreApplication::setApplicationVersion(SHEETWISE_VERSION);
    if (const QString folder = qEnvironmentVariable("SHEETWISE_USER_FOLDER"); !folder.isEmpty())
        keepUserFilesIn(folder);

    // Read twice: the first reading gives the language in which the second one speaks.
    QCommandLineParser early;
    describeCall(early);
    early.parse(QCoreApplication::arguments());
    try {
        useLanguage(early.isSet("language") ? early.value("language") : matchLanguage(userSettings().language.get()));
    } catch (const InputError& error) {
        return refuseCall(QString::fromUtf8(error.what()));
    }
    QCommandLineParser parser;
    describeCall(parser);
    const bool understood = parser.parse(QCoreApplication::arguments());
    if (understood)
        parser.process(*application);
    if (!understood || parser.positionalArguments().size() > 1 || onlyAsksForText(argc, argv))
        return refuseCall(understood ? parser.helpText() : parser.errorText());

    QApplication::setApplicationDisplayName("Sheetwise");
    QApplication::setDesktopFileName("sheetwise");
    QApplication::setWindowIcon(themedIcon("sheetwise"));
    applyTheme(chosenTheme());
    keepWindowsOnScreen();
    Workspace workspace;
    MainWindow window(workspace);
    window.show();
    QTimer::singleShot(0, &window, [&] { window.start(parser.positionalArguments().value(0), parser.isSet("run")); });
    return QApplication::exec();
}
