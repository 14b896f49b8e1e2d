#pragma once

#include "core/costing/cost_shares.h"
#include "core/costing/purchases.h"
#include "core/costing/size_choices.h"

#include <QStringList>

namespace sheetwise {

/// Worded once, for the window and for paper. A column that is empty in every row is not shown.
struct CostTable {
    QString heading{};
    QStringList titles{};
    int textColumns = 1; ///< the first ones; the others hold figures
    std::vector<QStringList> rows{};
    int sums = 0; ///< so many last rows are totals

    /// With the caption in the first column, and the figure in the last.
    void addSum(const QString& caption, const QString& figure);
};

/// A row for each line, and then the way from their sum to the price.
CostTable lineTable(const Job& job, const JobCost& cost);
enum LineColumn { LineName, LineOrder, LineSize, LinePieces, LineQuantity, LinePrice, LineAmount };

/// A row for each line, or for those with something to buy.
CostTable purchaseTable(const Job& job, const PurchaseList& list, bool withCovered = false);
enum PurchaseColumn { PurchaseName, PurchaseSize, PurchaseNeeded, PurchaseInStore, PurchaseToBuy };
/// What a reader of the list must know: prices that its total lacks, and parts that are not placed.
QString purchaseNote(const Job& job, const Plan& plan, const PurchaseList& list);

CostTable orderTable(const Job& job, const CostShares& shares, bool withMarkup = true);
/// The rows that the plan makes something of, and one for all the items.
CostTable partCostTable(const Job& job, const CostShares& shares);

/// How the two come about.
QString sharingText();

/// `cost` is that of the plan, with which each size is compared.
CostTable sizeTable(const Job& job, const JobCost& cost, const std::vector<SizeChoice>& choices);
QString sizeChoicesText();

/// The customer's lines, with the markup in them, for the order that the job's quote names. Throws std::runtime_error
/// with a message for the user if a price is missing or faulty, a part is not placed, or there is no such order.
CostTable quoteTable(const Job& job, const Plan& plan);

} // namespace sheetwise
