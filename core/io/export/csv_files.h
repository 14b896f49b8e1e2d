#pragma once

#include "core/io/export/batch.h"

#include <QByteArray>

namespace sheetwise {

/// A row for each part of each pattern, and one without a place for each unplaced part. These files are for other
/// programs, so their headings and words are the same in every language.
QByteArray placementsCsv(const Batch& batch);

/// A row for each cut of each pattern, in cutting order. With free cuts, a row for each side of each part.
QByteArray cutsCsv(const Batch& batch);

} // namespace sheetwise
