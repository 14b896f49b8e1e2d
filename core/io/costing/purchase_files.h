#pragma once

#include "core/costing/purchases.h"

#include <QByteArray>

namespace sheetwise {

/// For programs: English headings, plain numbers, and no total. A missing price is an empty cell.
QByteArray purchasesCsv(const Job& job, const PurchaseList& list);

/// For people: in the user's language, with a total.
QByteArray purchasesXlsx(const Job& job, const PurchaseList& list);

} // namespace sheetwise
