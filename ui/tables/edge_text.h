#pragma once

#include "core/model/job.h"

#include <QStringList>

namespace sheetwise {

using Banding = decltype(Part::banding);

/// `L1`, `L2`, `W1` and `W2` in the user's language, by Edge.
QStringList edgeNames();

/// `L1 L2: Oak (2 mm); W1: ABS`, which reads back exactly.
QString editableEdges(const Banding& banding, Unit units);
/// Also takes edges without a band's name. Throws UnreadableText.
Banding readEdges(const QString& text, Unit units);

} // namespace sheetwise
