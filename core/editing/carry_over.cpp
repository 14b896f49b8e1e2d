#include "core/editing/carry_over.h"

#include "core/cutting/verifier.h"
#include "core/planning/figures.h"

#include <algorithm>
#include <limits>
#include <tuple>

namespace sheetwise {
namespace {

/// Finds the row that an old row has become: one of the same material and size, if possible of the same name and
/// at the same place, that has not been used up.
template <typename Row>
class RowFinder {
public:
    RowFinder(const std::vector<Row>& before, const std::vector<Row>& now) : before_(before), now_(now) {
        for (int row = 0; row < std::ssize(now); ++row) {
            rows_[keyOf(now[row])].push_back(row);
            left_.push_back(std::optional<int>(now[row].quantity).value_or(std::numeric_limits<int>::max()));
        }
    }

    /// Takes one from the row that it returns; -1 if there is none.
    int take(int oldRow) {
        const auto likeness = [&](int row) { return std::pair(now_[row].name == before_[oldRow].name, row == oldRow); };
        int best = -1;
        for (const int row : rows_[keyOf(before_[oldRow])])
            if (left_[row] > 0 && (best < 0 || likeness(row) > likeness(best)))
                best = row;
        if (best >= 0)
            --left_[best];
        return best;
    }

    void putBack(int row) { ++left_[row]; }

private:
    using Key = std::tuple<MaterialKey, Length, Length>;

    static Key keyOf(const Row& row) {
        return {materialOf(row), std::optional<Length>(row.length).value_or(0), row.width};
    }

    const std::vector<Row>& before_;
    const std::vector<Row>& now_;
    std::map<Key, std::vector<int>> rows_;
    std::vector<int> left_;
};

} // namespace

int fixedPartCount(const Plan& plan) {
    int count = 0;
    for (const Sheet& sheet : plan.sheets)
        for (const PlacedPart& placed : sheet.parts)
            count += sheet.locked || placed.pinned ? sheet.count : 0;
    return count;
}

Plan carryOver(const Job& plannedJob, const Plan& plan, const Job& job) {
    RowFinder<Part> parts(plannedJob.parts, job.parts);
    RowFinder<Stock> stock(plannedJob.stock, job.stock);
    Plan carried{plan.algorithm, plan.seed};
    for (const Sheet& old : plan.sheets)
        for (int copy = 0; copy < old.count; ++copy) {
            Sheet sheet{stock.take(old.stock), 1, {}, old.locked};
            if (sheet.stock < 0)
                break;
            for (const PlacedPart& placed : old.parts) {
                const int row = old.locked || placed.pinned ? parts.take(placed.part) : -1;
                if (row >= 0)
                    sheet.parts.push_back({row, placed.rect, placed.rotated, placed.pinned});
            }
            if (!verifySheet(job, sheet).empty()) {
                stock.putBack(sheet.stock);
                for (const PlacedPart& placed : sheet.parts)
                    parts.putBack(placed.part);
                break;
            }
            if (copy > 0 && carried.sheets.back().stock == sheet.stock && carried.sheets.back().parts == sheet.parts)
                ++carried.sheets.back().count;
            else
                carried.sheets.push_back(std::move(sheet));
        }
    refreshFigures(job, carried);
    return carried;
}

} // namespace sheetwise
