#pragma once

#include "core/model/job.h"

#include <QList>
#include <QString>

namespace sheetwise {

struct Example {
    QString title;
    QString path;
};

/// The jobs built into the program. The first one greets a new user.
QList<Example> examples();

/// With its names in the user's language.
Job readExample(const QString& path);

} // namespace sheetwise
