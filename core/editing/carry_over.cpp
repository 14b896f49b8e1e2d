#include "core/editing/carry_over.h"

#include "core/cutting/verifier.h"
#include "core/planning/figures.h"

#include <algorithm>
#include <limits>
#include <set>
#include <tuple>

namespace sheetwise {
namespace {

int copiesAllowed(const Part& part) {
    return part.pieces() + part.extra;
}

int copiesAllowed(const Stock& stock) {
    return stock.quantity.value_or(std::numeric_limits<int>::max());
}

bool underSameRules(const Part& a, const Part& b) {
    return a.match == b.match;
}

bool underSameRules(const Stock& a, const Stock& b) {
    return a.defects == b.defects;
}

/// Finds the row that an old row has become: one of the same material and size, if possible with the same group or
/// defects, of the same name and at the same place, that has not been used up.
template <typename Row>
class RowFinder {
public:
    RowFinder(const std::vector<Row>& before, const std::vector<Row>& now) : before_(before), now_(now) {
        for (int row = 0; row < std::ssize(now); ++row) {
            rows_[keyOf(now[row])].push_back(row);
            left_.push_back(copiesAllowed(now[row]));
        }
    }

    /// Takes one from the row that it returns; -1 if there is none.
    int take(int oldRow) {
        const auto likeness = [&](int row) {
            const Row& old = before_[oldRow];
            return std::tuple(underSameRules(now_[row], old), now_[row].name == old.name, row == oldRow);
        };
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

/// The parts that stay in place. One pin holds a whole matched group.
std::vector<PlacedPart> fixedPartsOf(const Job& job, const Sheet& sheet) {
    std::set<std::string> pinnedGroups;
    for (const PlacedPart& placed : sheet.parts)
        if (placed.pinned && !job.parts[placed.part].match.empty())
            pinnedGroups.insert(job.parts[placed.part].match);
    std::vector<PlacedPart> fixed;
    for (PlacedPart placed : sheet.parts) {
        placed.pinned = placed.pinned || pinnedGroups.contains(job.parts[placed.part].match);
        if (sheet.locked || placed.pinned)
            fixed.push_back(placed);
    }
    return fixed;
}

/// Takes off the parts that break a rule, or all if no single part is at fault. A locked sheet is kept whole or not at
/// all, since nothing could fill its gaps.
void dropUnsuited(const Job& job, Sheet& sheet, RowFinder<Part>& parts) {
    while (!sheet.parts.empty()) {
        std::set<int> faulty;
        for (const Violation& violation : verifySheet(job, sheet))
            faulty.insert(sheet.locked ? -1 : violation.placed);
        if (faulty.empty())
            return;
        const bool all = *faulty.rbegin() < 0;
        std::vector<PlacedPart> kept;
        for (int i = 0; i < std::ssize(sheet.parts); ++i)
            if (all || faulty.contains(i))
                parts.putBack(sheet.parts[i].part);
            else
                kept.push_back(sheet.parts[i]);
        sheet.parts = std::move(kept);
    }
}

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
            Sheet sheet{stock.take(old.stock), 1, {}, old.locked, old.pieces};
            if (sheet.stock < 0)
                break;
            for (const PlacedPart& placed : fixedPartsOf(plannedJob, old))
                if (const int row = parts.take(placed.part); row >= 0)
                    sheet.parts.push_back({row, placed.rect, placed.rotated, placed.pinned});
            dropUnsuited(job, sheet, parts);
            if (sheet.parts.empty()) {
                stock.putBack(sheet.stock);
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
