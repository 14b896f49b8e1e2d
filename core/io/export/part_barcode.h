#pragma once

#include "core/model/job.h"

#include <QStringList>

namespace sheetwise {

/// The barcode that the part came with. Empty if it has none.
QString ownBarcode(const Part& part);

/// What a part's barcode says, on our labels and on a saw's: its own, or else `1041-3` for its order and its number.
/// Any further text is a shorter one, for a label that is too small for the first.
QStringList barcodeTexts(const Job& job, int row);

} // namespace sheetwise
