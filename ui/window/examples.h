#pragma once

#include <QList>
#include <QString>

namespace sheetwise {

struct Example {
    QString title;
    QString path;
};

/// The jobs built into the program. The first one greets a new user.
QList<Example> examples();

} // namespace sheetwise
