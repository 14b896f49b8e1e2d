#include "core/io/export/part_barcode.h"

#include "core/io/ptx/ptx_labels.h"
#include "core/io/wording.h"

namespace sheetwise {

QString ownBarcode(const Part& part) {
    return plainText(labelText(part.label, "barcode"));
}

QStringList barcodeTexts(const Job& job, int row) {
    if (const QString own = ownBarcode(job.parts[row]); !own.isEmpty())
        return {own};
    const QString number = QString::number(row + 1);
    const QString order = plainText(job.parts[row].order).simplified();
    // Saws and most scanners know only ASCII.
    if (order.isEmpty() || order.toUtf8().size() != order.size())
        return {number};
    return {order + '-' + number, number};
}

} // namespace sheetwise
