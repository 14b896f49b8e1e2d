#include "core/genetic/working_plan.h"

#include <numeric>

namespace sheetwise {
namespace {

/// All sheets cost the same, so the largest is taken first. A roll is the last resort.
Problem withUnlimitedSheets(Problem problem) {
    for (StockType& stock : problem.stock) {
        stock.quantity = stock.roll ? 1 : StockType::unlimited;
        stock.cost = stock.roll ? 1 : 0;
        stock.costPerLength = 0;
    }
    return problem;
}

double squaredUtilization(const Sheetfuls& sheets) {
    double sum = 0;
    for (const Sheetful& sheet : sheets)
        sum += sheet.utilization * sheet.utilization;
    return sum;
}

} // namespace

WorkingPlan::WorkingPlan(const Problem& problem, double weight, Run& run)
    : run_(run), search_(problem, gapFillRule, HomeGround::EqualSheets, run), weight_(weight),
      unlimited_(withUnlimitedSheets(problem)),
      packing_(unlimited_, search_.rule(), &run), display_{Packing(problem, search_.rule()),
                                                           Marks(problem.partCount())} {}

void WorkingPlan::start() {
    std::vector<int> all(search_.pieces().size());
    std::iota(all.begin(), all.end(), 0);
    Sheetfuls atOnce = packUncounted(all);
    for (std::size_t i = 0; i < atOnce.size(); ++i)
        atOnce[i].number = static_cast<int>(i);
    handIn(atOnce);
    if (!run_.shouldStop())
        show(atOnce, GeneOperator::Move, {});
    if (over_)
        return;
    apply({.fresh = std::move(atOnce)});
    scatter(count());
    show(sheets_, GeneOperator::Scatter, {});
}

Sheetfuls WorkingPlan::pack(std::vector<int> pieces) {
    if (over_)
        return {};
    Sheetfuls sheets = packUncounted(std::move(pieces));
    run_.countEvaluations(1);
    over_ = search_.mustStop();
    return over_ ? Sheetfuls{} : sheets;
}

Sheetfuls WorkingPlan::packUncounted(std::vector<int> pieces) {
    std::sort(pieces.begin(), pieces.end());
    order_.clear();
    for (const int id : pieces)
        order_.push_back({id, packing_.pieces()[id].flat().turned});
    packing_.pack(order_);
    Sheetfuls sheets;
    std::size_t placed = 0;
    for (const Packing::Load& load : packing_.loads()) {
        Sheetful& sheet = sheets.emplace_back();
        packing_.forEachSpot(load, [&](const Spot& spot) { sheet.pieces.push_back(spot.piece.id); });
        sheet.utilization = load.area / packing_.takenArea(load);
        sheet.filling = weight_ * sheet.utilization -
                        static_cast<double>(sheet.pieces.size()) / static_cast<double>(packing_.pieces().size());
        placed += sheet.pieces.size();
    }
    return placed == pieces.size() ? sheets : Sheetfuls{};
}

/// Fresh sheets take the numbers of the old ones, and then the lowest that are free.
void WorkingPlan::apply(Repacking repacking) {
    std::vector<int> numbers;
    for (const int index : repacking.old) {
        numbers.push_back(sheets_[index].number);
        sheets_[index].pieces.clear();
    }
    std::vector<bool> taken(search_.pieces().size() + sheets_.size());
    for (const Sheetful& sheet : sheets_)
        taken[sheet.number] = true;
    for (int number = 0; numbers.size() < repacking.fresh.size(); ++number)
        if (!taken[number])
            numbers.push_back(number);
    std::erase_if(sheets_, [](const Sheetful& sheet) { return sheet.pieces.empty(); });
    for (std::size_t i = 0; i < repacking.fresh.size(); ++i) {
        repacking.fresh[i].number = numbers[i];
        sheets_.push_back(std::move(repacking.fresh[i]));
    }
}

void WorkingPlan::scatter(int count) {
    Repacking repacking{byFilling()};
    repacking.old.resize(count);
    for (const int index : repacking.old)
        for (const int id : sheets_[index].pieces)
            for (Sheetful& alone : packUncounted({id}))
                repacking.fresh.push_back(std::move(alone));
    over_ = over_ || packing_.interrupted();
    apply(std::move(repacking));
}

bool WorkingPlan::settle(GeneOperator made, std::vector<Trait> traits) {
    const bool fewer = count() < bestCount_;
    if (!over_ && (fewer || (count() == bestCount_ && squaredUtilization(sheets_) > bestSquares_)))
        handIn(sheets_);
    if (!over_)
        show(sheets_, made, std::move(traits));
    return fewer;
}

std::vector<int> WorkingPlan::byFilling() const {
    std::vector<int> indexes(sheets_.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    std::stable_sort(indexes.begin(), indexes.end(),
                     [&](int a, int b) { return sheets_[a].filling < sheets_[b].filling; });
    return indexes;
}

void WorkingPlan::handIn(const Sheetfuls& sheets) {
    bestCount_ = static_cast<int>(sheets.size());
    bestSquares_ = squaredUtilization(sheets);
    Assignment best{genesOf(sheets)};
    over_ = !search_.breed(std::span(&best, 1), [](int, Assignment&, Workbench& bench) { bench.birth.cancel(); }) ||
            bestCount_ < 2;
}

void WorkingPlan::show(const Sheetfuls& sheets, GeneOperator made, std::vector<Trait> traits) {
    run_.report({}, traits);
    if (!search_.watched())
        return;
    search_.beginBirth(display_);
    display_.birth.from(shown_.pedigree);
    shown_.sheets = genesOf(sheets);
    shown_.decode(display_);
    shown_.sheets = genesOf(sheets); // decoding renumbers the sheets, which would hide what moved
    if (shown_.pedigree)
        display_.birth.after(made, shown_);
    shown_.pedigree = display_.birth.finish(shown_, display_.packing);
    search_.countBirth(display_);
    search_.show(std::span(&shown_, 1), std::move(traits));
}

std::vector<int> WorkingPlan::genesOf(const Sheetfuls& sheets) const {
    std::vector<int> genes(search_.pieces().size(), Assignment::unplaced);
    for (const Sheetful& sheet : sheets)
        for (const int id : sheet.pieces)
            genes[id] = sheet.number;
    return genes;
}

} // namespace sheetwise
