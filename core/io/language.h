#pragma once

#include <QList>
#include <QString>

namespace sheetwise {

struct KnownLanguage {
    QString code;
    QString name; ///< in that language
};

/// English first.
QList<KnownLanguage> knownLanguages();

/// The known language that a code such as `de`, `de_AT` or `zh-Hans` asks for; empty if there is none.
QString matchLanguage(const QString& code);

/// Makes Qt and the core speak the language and write numbers its way. An empty code follows the system.
/// Needs a QCoreApplication. Throws InputError for an unknown code.
void useLanguage(const QString& code);

} // namespace sheetwise
