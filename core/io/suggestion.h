#pragma once

#include <QStringList>

namespace sheetwise {

/// "Did you mean “length”?" if the word is a slip of the pen for one of the choices; else a sentence that lists them.
QString suggestion(const QString& word, const QStringList& choices);

} // namespace sheetwise
