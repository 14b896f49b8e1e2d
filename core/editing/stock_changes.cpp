#include "core/editing/stock_changes.h"

#include "core/cutting/offcuts.h"
#include "core/model/text.h"
#include "core/planning/stock_after.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace sheetwise {
namespace {

bool hasOnlyDefectsOf(const Stock& row, const Stock& other) {
    return std::ranges::all_of(row.defects, [&](const Rect& defect) {
        return std::ranges::find(other.defects, defect) != other.defects.end();
    });
}

/// Of the rows of the same kind, the one most like `wanted`.
std::vector<Stock>::iterator closestStockRow(std::vector<Stock>& stock, const Stock& wanted, bool orSounder = false) {
    const auto suits = [&](const Stock& row) {
        return orSounder ? sameButForDefects(row, wanted) && hasOnlyDefectsOf(row, wanted)
                         : sameKindOfStock(row, wanted);
    };
    const auto likeness = [&wanted](const Stock& row) {
        return std::tuple(row == wanted, row.defects.size(), row.name == wanted.name, row.cost == wanted.cost,
                          row.trim == wanted.trim);
    };
    auto best = stock.end();
    for (auto row = stock.begin(); row != stock.end(); ++row)
        if (suits(*row) && (best == stock.end() || likeness(*row) > likeness(*best)))
            best = row;
    return best;
}

/// The stock row once the plan has been cut from it.
Stock rowAfterCutting(const Job& job, const Plan& plan, int row) {
    Stock stock = job.stock[row];
    for (const Sheet& sheet : plan.sheets)
        if (sheet.stock == row)
            stock = stockAfter(job, sheet, sheet.count, std::move(stock));
    return stock;
}

std::map<int, int> sheetsUsed(const Plan& plan) {
    std::map<int, int> used;
    for (const Sheet& sheet : plan.sheets)
        used[sheet.stock] += sheet.count;
    return used;
}

/// `row` with what differs between `before` and `after`, and all else as it is.
Stock withDifference(Stock row, const Stock& before, const Stock& after) {
    const auto follow = [&](auto Stock::*field) {
        if (before.*field != after.*field)
            row.*field = after.*field;
    };
    follow(&Stock::name);
    follow(&Stock::material);
    follow(&Stock::cost);
    follow(&Stock::trim);
    follow(&Stock::defects);
    if (!before.quantity || !after.quantity)
        follow(&Stock::quantity);
    else if (row.quantity)
        row.quantity = std::max(0, *row.quantity + *after.quantity - *before.quantity);
    return row;
}

/// Returns the change that was really made, backwards.
StockChange applyChange(std::vector<Stock>& stock, const StockChange& change) {
    const auto row = closestStockRow(stock, change.before.value_or(change.after.value_or(Stock{})), change.orSounder);
    if (!change.before && change.after) {
        Stock sum = *change.after;
        if (row != stock.end())
            sum.quantity = row->quantity;
        if (row == stock.end() || *row != sum || !sum.quantity || !change.after->quantity) {
            stock.push_back(*change.after);
            return {change.after, {}};
        }
        sum.quantity = *sum.quantity + *change.after->quantity;
        return {sum, std::exchange(*row, sum)};
    }
    if (row == stock.end() || !change.before)
        return {};
    Stock none = *change.before;
    none.quantity = 0;
    const Stock changed = withDifference(*row, *change.before, change.after.value_or(none));
    if (changed.quantity == 0 && (!change.after || (changed.offcut && row->quantity != 0))) {
        StockChange undo{{}, *row};
        stock.erase(row);
        return undo;
    }
    return {changed, std::exchange(*row, changed)};
}

} // namespace

bool sameButForDefects(const Stock& a, const Stock& b) {
    return a.length == b.length && a.width == b.width && a.offcut == b.offcut && materialOf(a) == materialOf(b);
}

bool sameKindOfStock(const Stock& a, const Stock& b) {
    return sameButForDefects(a, b) && hasOnlyDefectsOf(a, b) && hasOnlyDefectsOf(b, a);
}

std::vector<StockChange> applyChanges(std::vector<Stock>& stock, const std::vector<StockChange>& changes) {
    std::vector<StockChange> undo;
    for (const StockChange& change : changes)
        if (StockChange made = applyChange(stock, change); made.before != made.after)
            undo.push_back(std::move(made));
    std::reverse(undo.begin(), undo.end());
    return undo;
}

std::vector<StockChange> changesBetween(std::vector<Stock> before, const std::vector<Stock>& after) {
    std::vector<Stock> changed;
    for (const Stock& row : after)
        if (const auto same = std::find(before.begin(), before.end(), row); same != before.end())
            before.erase(same);
        else
            changed.push_back(row);
    std::vector<StockChange> changes;
    for (const Stock& row : changed) {
        StockChange& change = changes.emplace_back(StockChange{{}, row});
        if (const auto old = closestStockRow(before, row); old != before.end()) {
            change.before = *old;
            before.erase(old);
        }
    }
    for (const Stock& row : before)
        changes.push_back({row, {}});
    return changes;
}

std::vector<Stock> withStock(std::vector<Stock> stock, const std::vector<Stock>& rows) {
    std::vector<Stock> unclaimed = stock;
    for (const Stock& row : rows) {
        const auto old = closestStockRow(unclaimed, row);
        if (old == unclaimed.end()) {
            stock.push_back(row);
            continue;
        }
        stock[old - unclaimed.begin()] = row;
        old->width = -1;
    }
    return stock;
}

std::vector<Stock> offcutStock(const Job& job, const Plan& plan, const std::vector<std::vector<Rect>>& offcuts) {
    std::map<std::tuple<MaterialKey, double, Length, Length, std::vector<Rect>>, Stock> kinds;
    for (std::size_t i = 0; i < plan.sheets.size(); ++i) {
        const Stock& source = job.stock[plan.sheets[i].stock];
        for (const Rect& rect : offcuts[i]) {
            const std::vector<Rect> defects = defectsIn(rect, source.defects);
            Stock& row =
                kinds[{materialOf(source), -squareMetres(rect.length, rect.width), -rect.length, rect.width, defects}];
            const int quantity = row.quantity.value_or(0) + plan.sheets[i].count;
            row = {{}, source.material, source.thickness, rect.length, rect.width, quantity, {}, {}, true, defects};
            row.rough = source.rough;
            row.density = source.density;
        }
    }
    std::vector<Stock> rows;
    rows.reserve(kinds.size());
    for (auto& kind : kinds)
        rows.push_back(std::move(kind.second));
    return rows;
}

std::vector<Stock> offcutsOfPattern(const Job& job, const Plan& plan, int index) {
    Sheet one = plan.sheets[index];
    one.count = 1;
    std::vector<Stock> rows = offcutStock(job, {.sheets = {one}}, {offcuts(job, one)});
    const std::string number = std::to_string(patternNumber(plan, index));
    for (Stock& row : rows)
        row.name = job.name.empty() ? fillIn(translate("Core", "From pattern %1"), {number})
                                    : fillIn(translate("Core", "From %1, pattern %2"), {job.name, number});
    return rows;
}

std::vector<StockChange> changesFromCutting(const Job& job, const Plan& plan, const std::vector<Stock>& offcuts) {
    std::vector<StockChange> changes;
    for (const auto& [row, count] : sheetsUsed(plan)) {
        Stock before = job.stock[row];
        Stock after = rowAfterCutting(job, plan, row);
        // The job may count on unlimited sheets of which the library has a number.
        if (!before.isRoll() && !before.quantity) {
            before.quantity = count;
            after.quantity = 0;
        }
        if (before != after)
            changes.push_back({before, after, true});
    }
    for (const Stock& offcut : offcuts)
        changes.push_back({{}, offcut});
    return changes;
}

std::vector<Stock> stockLeftAfter(const Job& job, const Plan& plan, const std::vector<Stock>& offcuts) {
    std::vector<Stock> stock = job.stock;
    for (const auto& used : sheetsUsed(plan))
        stock[used.first] = rowAfterCutting(job, plan, used.first);
    std::erase_if(stock, [](const Stock& row) { return row.offcut && row.quantity == 0; });
    for (const Stock& offcut : offcuts)
        applyChange(stock, {{}, offcut});
    return stock;
}

std::vector<Part> partsLeftAfter(const Job& job, const Plan& plan) {
    std::vector<Part> left;
    for (const Unplaced& unplaced : plan.unplaced) {
        left.push_back(job.parts[unplaced.part]);
        Part& part = left.back();
        part.quantity = (unplaced.quantity + part.piecesEach() - 1) / part.piecesEach();
    }
    return left;
}

} // namespace sheetwise
