#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// A change to one row of a list of stock. It can be made to a list that has changed meanwhile, as the shared library
/// may have: it finds its row by material and size, and moves the quantity by the difference.
struct StockChange {
    std::optional<Stock> before{}; ///< none: `after` is added
    std::optional<Stock> after{};  ///< none: `before` is taken away
    /// A defect may be found on a sheet that the list has as sound. Then a row that lacks some defects will do.
    bool orSounder = false;

    bool operator==(const StockChange&) const = default;
};

/// Equal in material and size, and both offcuts or neither.
bool sameButForDefects(const Stock& a, const Stock& b);
/// Equal in their defects too.
bool sameKindOfStock(const Stock& a, const Stock& b);

/// Returns the changes that undo it. Stock that the list doesn't have is not taken, and a used-up offcut's row goes.
std::vector<StockChange> applyChanges(std::vector<Stock>& stock, const std::vector<StockChange>& changes);

/// What turns one list into the other.
std::vector<StockChange> changesBetween(std::vector<Stock> before, const std::vector<Stock>& after);

/// `stock` with these rows, each in the place of one of the same kind or else at the end.
std::vector<Stock> withStock(std::vector<Stock> stock, const std::vector<Stock>& rows);

/// The plan's offcuts as rows of stock, by material and then largest first. `offcuts` has an entry for each sheet.
std::vector<Stock> offcutStock(const Job& job, const Plan& plan, const std::vector<std::vector<Rect>>& offcuts);

/// The offcuts of one sheet of the pattern at this index. Their name says where they come from.
std::vector<Stock> offcutsOfPattern(const Job& job, const Plan& plan, int index);

/// What cutting the plan does to another list of stock: its sheets go, and `offcuts` come. A roll stays,
/// and its defects come nearer to its start.
std::vector<StockChange> changesFromCutting(const Job& job, const Plan& plan, const std::vector<Stock>& offcuts);

/// The same for the job's own stock, where the plan says which rows it has used.
std::vector<Stock> stockLeftAfter(const Job& job, const Plan& plan, const std::vector<Stock>& offcuts);

/// The job's parts without those that the plan places, unless they were spoiled at the saw.
std::vector<Part> partsLeftAfter(const Job& job, const Plan& plan);

} // namespace sheetwise
