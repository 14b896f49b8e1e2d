#pragma once

#include "core/costing/price_list.h"

#include <QStringList>

namespace sheetwise {

struct PriceListFile {
    PriceList prices{};
    QStringList skipped{}; ///< "prices.csv, row 7: the cause", for each row that names something but gives no price
};

/// A supplier's or the shop's own list, in any format that the import of cut lists reads. It needs headings, with a
/// name or a material and a price among them. `units` are those of sizes that name none. Throws InputError.
PriceListFile readPriceList(const QByteArray& bytes, const QString& fileName, Unit units);

/// Throws InputError if the two name different currencies, so that no price may pass between them.
void requireSameCurrency(const Job& job, const Job& library);

/// One for each price that storePrices() had no place for.
QStringList unusedPriceNotes(const PriceList& unused);

} // namespace sheetwise
