#include "core/planning/material_problem.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace sheetwise {
namespace {

struct MaterialRows {
    std::vector<int> parts;
    std::vector<int> stock;
};

/// What a square metre costs where the stock has no price: as much as the priced stock, if there is any.
std::optional<double> priceByArea(const Job& job, const std::vector<int>& rows) {
    double cost = 0;
    double area = 0;
    for (const int row : rows)
        if (const Stock& stock = job.stock[row]; stock.cost.value_or(0) > 0) {
            cost += stock.cost.value_or(0);
            area += squareMetres(stock.length.value_or(metre), stock.width);
        }
    return area > 0 ? std::optional(cost / area) : std::nullopt;
}

/// In nanometres, with the kerf added.
StockType stockTypeOf(const Stock& stock, const Cutting& cutting, double areaPrice) {
    const Rect usable = usableArea(stock);
    StockType type{usable.length + cutting.kerf, usable.width + cutting.kerf};
    const double price =
        stock.cost.value_or(stock.offcut ? 0 : areaPrice * squareMetres(stock.length.value_or(metre), stock.width));
    type.roll = stock.isRoll();
    if (type.roll) {
        type.quantity = 1;
        type.costPerLength = price / metre;
        type.cost = type.costPerLength * static_cast<double>(stock.trim.left + stock.trim.right - cutting.kerf);
    } else {
        type.quantity = stock.quantity.value_or(StockType::unlimited);
        type.cost = price;
    }
    if (cutting.style == CutStyle::Guillotine && cutting.stages > 0) {
        type.stages = cutting.stages;
        type.firstCut = cutting.firstCut;
    }
    return type;
}

void addPartTypes(MaterialProblem& material, const Job& job, const std::vector<int>& rows) {
    Problem& problem = material.problem;
    std::map<std::tuple<Coord, Coord, bool>, std::size_t> known;
    for (const int row : rows) {
        const Part& part = job.parts[row];
        const Length length = cutLength(part, job.cutting);
        const Length width = cutWidth(part, job.cutting);
        PartType type{length + job.cutting.kerf, width + job.cutting.kerf, 0,
                      part.grain == Grain::None && length != width, areaOf(length, width)};
        bool rotated = part.grain == Grain::Width;
        if (rotated)
            std::swap(type.length, type.width);
        if (std::none_of(problem.stock.begin(), problem.stock.end(),
                         [&type](const StockType& stock) { return stock.holds(type); }))
            continue;
        const bool reversed = type.mayTurn && type.length < type.width;
        const auto entry =
            known.try_emplace({type.alongX(reversed), type.alongY(reversed), type.mayTurn}, problem.parts.size());
        if (entry.second) {
            problem.parts.push_back(type);
            material.sources.emplace_back();
        }
        PartType& shared = problem.parts[entry.first->second];
        rotated = rotated != (shared.length != type.length);
        shared.quantity += part.quantity;
        material.sources[entry.first->second].push_back({row, part.quantity, rotated});
    }
}

void dropUselessStock(MaterialProblem& material) {
    Problem& problem = material.problem;
    std::vector<StockType> useful;
    std::vector<int> rows;
    for (std::size_t i = 0; i < problem.stock.size(); ++i)
        if (std::any_of(problem.parts.begin(), problem.parts.end(),
                        [&](const PartType& part) { return problem.stock[i].holds(part); })) {
            useful.push_back(problem.stock[i]);
            rows.push_back(material.stockRows[i]);
        }
    problem.stock = std::move(useful);
    material.stockRows = std::move(rows);
}

/// Parts pushed into a corner stand on multiples of their sides' common divisor, so the stock's rest is no loss.
void divideByGrid(MaterialProblem& material) {
    Length grid = 0;
    for (const PartType& part : material.problem.parts)
        grid = std::gcd(grid, std::gcd(part.length, part.width));
    material.grid = grid;
    Coord endToEnd = 0;
    for (PartType& part : material.problem.parts) {
        part.length /= grid;
        part.width /= grid;
        part.value /= areaOf(grid, grid);
        endToEnd += std::max(part.length, part.width) * part.quantity;
    }
    for (StockType& stock : material.problem.stock) {
        stock.length = stock.roll ? endToEnd : stock.length / grid;
        stock.width /= grid;
        stock.costPerLength *= static_cast<double>(grid);
    }
}

MaterialProblem materialProblemOf(const Job& job, const MaterialRows& rows) {
    MaterialProblem material;
    material.problem.guillotine = job.cutting.style == CutStyle::Guillotine;
    material.stockRows = rows.stock;
    const std::optional<double> areaPrice = priceByArea(job, rows.stock);
    material.priced = areaPrice.has_value();
    for (const int row : rows.stock) {
        // Where nothing has a price, a cost of 0 would make every plan optimal, so it counts as none.
        Stock stock = job.stock[row];
        if (!areaPrice)
            stock.cost.reset();
        material.priced = material.priced && (stock.cost || stock.offcut);
        material.problem.stock.push_back(stockTypeOf(stock, job.cutting, areaPrice.value_or(1)));
    }
    addPartTypes(material, job, rows.parts);
    dropUselessStock(material);
    if (!material.problem.parts.empty())
        divideByGrid(material);
    return material;
}

} // namespace

std::vector<MaterialProblem> splitByMaterial(const Job& job) {
    std::map<MaterialKey, std::size_t> indexOf;
    std::vector<MaterialRows> groups;
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        if (job.parts[row].quantity == 0)
            continue;
        const auto entry = indexOf.try_emplace(materialOf(job.parts[row]), groups.size());
        if (entry.second)
            groups.emplace_back();
        groups[entry.first->second].parts.push_back(row);
    }
    for (int row = 0; row < std::ssize(job.stock); ++row)
        if (const auto group = indexOf.find(materialOf(job.stock[row]));
            group != indexOf.end() && job.stock[row].quantity != 0)
            groups[group->second].stock.push_back(row);

    std::vector<MaterialProblem> materials;
    for (const MaterialRows& rows : groups)
        if (MaterialProblem material = materialProblemOf(job, rows); !material.problem.parts.empty())
            materials.push_back(std::move(material));
    return materials;
}

std::vector<Sheet> MaterialProblem::sheetsOf(const Job& job, const Solution& solution) const {
    // Rows of equal size share a type, so a pattern repeats only for as long as its rows last.
    std::vector<std::vector<Source>> left = sources;
    for (auto& rows : left)
        std::reverse(rows.begin(), rows.end());
    std::vector<int> perCopy(left.size());
    std::vector<Sheet> sheets;
    for (const Layout& layout : solution.layouts) {
        const Rect usable = usableArea(job.stock[stockRows[layout.stock]]);
        for (const Placement& placed : layout.placements)
            perCopy[placed.part] = 0;
        for (const Placement& placed : layout.placements)
            ++perCopy[placed.part];
        for (int copies = layout.count; copies > 0; copies -= sheets.back().count) {
            Sheet sheet{stockRows[layout.stock], copies};
            for (const Placement& placed : layout.placements)
                sheet.count = std::clamp(
                    left[placed.part].at(left[placed.part].size() - 1).quantity / perCopy[placed.part], 1, sheet.count);
            for (const Placement& placed : layout.placements) {
                std::vector<Source>& rows = left[placed.part];
                Source& source = rows.at(rows.size() - 1);
                const PartType& type = problem.parts[placed.part];
                sheet.parts.push_back({source.row,
                                       {usable.x + placed.x * grid, usable.y + placed.y * grid,
                                        type.alongX(placed.turned) * grid - job.cutting.kerf,
                                        type.alongY(placed.turned) * grid - job.cutting.kerf},
                                       source.rotated != placed.turned});
                source.quantity -= sheet.count;
                if (source.quantity == 0)
                    rows.pop_back();
            }
            sheets.push_back(std::move(sheet));
        }
    }
    return sheets;
}

} // namespace sheetwise
