#include "core/io/import/material_totals.h"

#include <set>

namespace sheetwise {
namespace {

template <typename Row>
std::vector<MaterialTotal> sumByMaterial(const std::vector<Row>& rows, const std::vector<Stock>& stock) {
    std::set<MaterialKey> stocked;
    for (const Stock& sheet : stock)
        stocked.insert(materialOf(sheet));
    std::vector<MaterialTotal> totals;
    std::map<MaterialKey, std::size_t> indexOf;
    for (const Row& row : rows) {
        const auto [found, first] = indexOf.try_emplace(materialOf(row), totals.size());
        if (first)
            totals.push_back(
                {.material = row.material, .thickness = row.thickness, .hasStock = stocked.contains(found->first)});
        MaterialTotal& total = totals[found->second];
        const int quantity = std::optional<int>(row.quantity).value_or(0);
        ++total.rows;
        total.pieces += quantity;
        total.squareMetres += quantity * squareMetres(std::optional<Length>(row.length).value_or(0), row.width);
    }
    return totals;
}

} // namespace

std::vector<MaterialTotal> totalsByMaterial(const std::vector<Part>& parts, const std::vector<Stock>& stock) {
    return sumByMaterial(parts, stock);
}

std::vector<MaterialTotal> totalsByMaterial(const std::vector<Stock>& stock) {
    return sumByMaterial(stock, stock);
}

Stock stockFor(const MaterialTotal& total, Stock stock) {
    stock.material = total.material;
    stock.thickness = total.thickness;
    return stock;
}

} // namespace sheetwise
