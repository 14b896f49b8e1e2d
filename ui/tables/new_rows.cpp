#include "ui/tables/new_rows.h"

#include "core/model/section.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// The last row other than `except` that has this material; null if there is none.
template <typename Row>
const Row* lastOfMaterial(const std::vector<Row>& rows, const std::string& material, const void* except) {
    const auto found = std::find_if(rows.rbegin(), rows.rend(),
                                    [&](const Row& row) { return &row != except && row.material == material; });
    return found == rows.rend() ? nullptr : &*found;
}

/// Among grains that are equally common, the one that was used last.
Grain usualGrain(std::span<const Part> parts, const Part& newcomer) {
    std::array<int, 3> uses{};
    Grain usual = Grain::None;
    for (const Part& part : parts)
        if (&part != &newcomer && part.material == newcomer.material &&
            ++uses[static_cast<std::size_t>(part.grain)] >= uses[static_cast<std::size_t>(usual)])
            usual = part.grain;
    return usual;
}

/// A bar's name gives its section. Any other new material is most likely as thick as the last.
template <typename Row>
Length thicknessOfNewMaterial(const Row& row, const Job& job) {
    return row.isBar() && sectionIn(row.material, job.units) ? 0 : row.thickness;
}

bool isSingleBoard(const Stock& stock) {
    return stock.quantity == 1 && !stock.offcut && !stock.isBar() &&
           (stock.rough || stock.length.value_or(0) >= 4 * stock.width);
}

/// A price by size holds for every piece of the material, and a price for one piece doesn't.
Stock anotherPieceOf(const Stock& model) {
    Stock stock{
        .material = model.material, .thickness = model.thickness, .rough = model.rough, .density = model.density};
    if (model.costPer.value_or(CostPer::Piece) != CostPer::Piece) {
        stock.cost = model.cost;
        stock.costPer = model.costPer;
    }
    if (isSingleBoard(model)) {
        stock.quantity = 1;
        stock.trim = model.trim;
    }
    return stock;
}

} // namespace

Part newRowAfter(std::span<const Part> above, const Job& job) {
    if (above.empty())
        return job.stock.empty() ? Part{}
                                 : Part{.material = job.stock[0].material, .thickness = job.stock[0].thickness};
    Part part{.material = above.back().material, .thickness = above.back().thickness};
    part.grain = usualGrain(above, part);
    return part;
}

Stock newRowAfter(std::span<const Stock> above, const Job& job) {
    if (!above.empty())
        return anotherPieceOf(above.back());
    return job.parts.empty() ? Stock{} : Stock{.material = job.parts[0].material, .thickness = job.parts[0].thickness};
}

void adoptMaterial(Part& row, const Job& job) {
    const Part* part = lastOfMaterial(job.parts, row.material, &row);
    const Stock* stock = lastOfMaterial(job.stock, row.material, &row);
    row.thickness = part ? part->thickness : stock ? stock->thickness : thicknessOfNewMaterial(row, job);
    row.grain = usualGrain(job.parts, row);
}

void adoptMaterial(Stock& row, const Job& job) {
    const Part* part = lastOfMaterial(job.parts, row.material, &row);
    const Stock* stock = lastOfMaterial(job.stock, row.material, &row);
    Stock adopted =
        stock ? anotherPieceOf(*stock)
              : Stock{.material = row.material, .thickness = part ? part->thickness : thicknessOfNewMaterial(row, job)};
    // These come before the material in the table, so the user has seen them.
    adopted.name = row.name;
    adopted.quantity = row.quantity;
    adopted.length = row.length;
    adopted.width = row.width;
    row = std::move(adopted);
}

} // namespace sheetwise
