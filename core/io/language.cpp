#include "core/io/language.h"

#include "core/model/text.h"
#include "core/search/algorithm.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace sheetwise {

namespace {

constexpr auto ownTranslatorName = "sheetwise-language";

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        if (QString code = matchLanguage(wanted); !code.isEmpty())
            return code;
    return "en";
}

void installCatalogue(const QString& path) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(ownTranslatorName);
    if (translator->load(path))
        QCoreApplication::installTranslator(translator);
}

std::string translateThroughQt(const char* context, const char* text) {
    return QCoreApplication::translate(context, text).toStdString();
}

} // namespace

QList<KnownLanguage> knownLanguages() {
    return {{"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}, {"fr", "Français"}, {"zh_CN", "简体中文"}};
}

QString matchLanguage(const QString& code) {
    const QLocale wanted(code);
    for (const KnownLanguage& known : knownLanguages())
        if (QLocale(known.code).language() == wanted.language())
            return known.code;
    return {};
}

void useLanguage(const QString& code) {
    const QString language = code.isEmpty() ? systemLanguage() : matchLanguage(code);
    if (language.isEmpty()) {
        QStringList codes;
        for (const KnownLanguage& known : knownLanguages())
            codes.append(known.code);
        throw InputError(QCoreApplication::translate("Language", "There is no language “%1”. Choose one of: %2.")
                             .arg(code, codes.join(", "))
                             .toStdString());
    }
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(ownTranslatorName));
    installCatalogue(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language + ".qm");
    // English has a catalogue too, for its plurals.
    installCatalogue(":/i18n/sheetwise_" + language + ".qm");

    // The system's own locale knows the region and the user's changes, so it stays wherever the language allows.
    const bool systemFits = code.isEmpty() || QLocale(code).language() == QLocale::system().language();
    QLocale::setDefault(systemFits ? QLocale::system() : QLocale(code));
    setLanguage({translateThroughQt, QLocale().decimalPoint() == "," ? ',' : '.'});
}

} // namespace sheetwise
