#pragma once

#include "core/model/job.h"

#include <QByteArray>
#include <QString>

namespace sheetwise {

/// A known list, and a file that holds it as somebody might have written it.
struct GeneratedList {
    std::vector<Part> parts;
    QByteArray bytes;
    bool plain = false; ///< it leaves nothing in doubt, so that a question is needless
    QString text;       ///< the file's rows, for a failure's message
};

/// The seed picks the parts, the language, the structure, the noise and the type of file.
GeneratedList generateList(unsigned seed);

} // namespace sheetwise
