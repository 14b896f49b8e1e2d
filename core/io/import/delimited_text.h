#pragma once

#include "core/io/import/table.h"

namespace sheetwise {

/// Works out the separator, or takes it from a `Sep=` line. Throws InputError.
Table readDelimitedText(QStringView text, const QString& fileName);

} // namespace sheetwise
