#include "core/planning/material_problem.h"

#include "core/cutting/slicing.h"
#include "core/model/materials.h"
#include "core/planning/part_types.h"
#include "core/planning/stock_prices.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sheetwise {
namespace {

struct MaterialRows {
    std::vector<int> parts; ///< but for those in groups
    std::vector<MatchGroup> groups;
    std::vector<int> stock;
};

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

/// Calls `visit` with each length that a layout must meet exactly. Without rules, parts pushed into a corner stand on
/// multiples of their sides' common divisor, so the rest of the stock is no loss and its size is not among them.
template <typename Visit>
void forEachExactLength(Problem& problem, Visit visit) {
    const auto visitRects = [&visit](std::vector<Rect>& rects) {
        for (Rect& rect : rects)
            for (Coord* length : {&rect.x, &rect.y, &rect.length, &rect.width})
                visit(*length);
    };
    for (PartType& part : problem.parts) {
        visit(part.length);
        if (!problem.bars)
            visit(part.width);
        visitRects(part.members);
    }
    for (StockType& stock : problem.stock) {
        visitRects(stock.defects);
        for (const SawRule& rule : sawRules)
            visit(stock.*rule.inStock);
    }
}

void divideByGrid(MaterialProblem& material) {
    Problem& problem = material.problem;
    Length grid = 0;
    forEachExactLength(problem, [&grid](Coord length) { grid = std::gcd(grid, length); });
    for (const StockType& stock : problem.stock)
        if (stock.hasSawRules())
            for (const Coord length : {stock.roll ? 0 : stock.length, stock.width, stock.beyond[0], stock.beyond[1]})
                grid = std::gcd(grid, length);
    material.grid = grid;
    forEachExactLength(problem, [grid](Coord& length) { length /= grid; });
    Coord endToEnd = 0;
    for (PartType& part : problem.parts) {
        part.value /= areaOf(grid, material.gridAcross());
        endToEnd += std::max(part.length, part.width) * part.quantity;
    }
    for (StockType& stock : problem.stock) {
        const Extent raw{(stock.roll ? 0 : stock.length) + stock.beyond[0], stock.width + stock.beyond[1]};
        Coord clearOfDefects = 0;
        for (const Rect& defect : stock.defects)
            clearOfDefects = std::max(clearOfDefects, defect.right());
        const Coord padding = (stock.minPiece + stock.minStrip) * (problem.partCount() + 1);
        stock.length /= grid;
        if (stock.roll)
            stock.length = std::min(stock.length, clearOfDefects + endToEnd + padding);
        stock.beyond[0] = (raw[0] + grid - 1) / grid - (stock.roll ? 0 : stock.length);
        if (!problem.bars) {
            stock.width /= grid;
            stock.beyond[1] = (raw[1] + grid - 1) / grid - stock.width;
        }
        stock.costPerLength *= static_cast<double>(grid);
    }
}

void addMembers(const MatchGroup& group, const Rect& block, Sheet& sheet) {
    for (PlacedPart member : group.members) {
        member.rect.x += block.x;
        member.rect.y += block.y;
        sheet.parts.push_back(member);
    }
}

/// Longest first, so that equal lengths follow each other, and with the rest in one piece at the end.
std::vector<Placement> inBarOrder(const Problem& problem, std::vector<Placement> placements) {
    std::ranges::sort(placements, {}, [&](const Placement& placed) {
        return std::pair(-problem.parts[placed.part].length, placed.part);
    });
    Coord x = 0;
    for (Placement& placed : placements)
        placed.x = std::exchange(x, x + problem.parts[placed.part].length);
    return placements;
}

/// Only where the thickness keeps some part off some stock, since searches take that for a rule and are slower.
void limitThicknesses(const Job& job, const MaterialRows& rows, Problem& problem) {
    std::vector<int> parts = rows.parts;
    for (const MatchGroup& group : rows.groups)
        parts.push_back(group.members.front().part);
    if (parts.empty() || std::ranges::none_of(rows.stock, [&job](int row) { return job.stock[row].rough; }))
        return;
    const auto [thinnest, thickest] =
        std::ranges::minmax(parts, {}, [&job](int row) { return job.parts[row].thickness; });
    const auto givesAll = [&, thinnest = thinnest, thickest = thickest](int row) {
        const Stock& stock = job.stock[row];
        return job.parts[thickest].thickness <= stock.thickness &&
               (stock.rough || job.parts[thinnest].thickness == stock.thickness);
    };
    if (std::ranges::all_of(rows.stock, givesAll))
        return;
    for (std::size_t i = 0; i < rows.stock.size(); ++i) {
        const Stock& stock = job.stock[rows.stock[i]];
        problem.stock[i].thinnest = stock.rough ? 0 : stock.thickness;
        problem.stock[i].thickest = stock.thickness;
    }
}

MaterialProblem materialProblemOf(const Job& job, const Materials& stocked, const MaterialRows& rows, bool onlyExtras) {
    MaterialProblem material;
    material.problem.bars = !rows.stock.empty() && job.stock[rows.stock.front()].isBar();
    material.problem.guillotine = material.problem.bars || job.cutting.style == CutStyle::Guillotine;
    material.stockRows = rows.stock;
    for (const int row : rows.stock)
        material.problem.stock.push_back(stockTypeOf(job.stock[row], job.cutting));
    limitThicknesses(job, rows, material.problem);
    addPartTypes(material, job, stocked, rows.parts, rows.groups);
    if (material.problem.parts.empty())
        return material;
    dropUselessStock(material);
    material.priced = priceProblem(material.problem, job, material.stockRows);
    divideByGrid(material);
    material.problem.effortRates = effortRatesOf(job.cutting, material.grid);
    material.problem.effortRates.waste *=
        static_cast<double>(material.gridAcross()) / static_cast<double>(material.grid);
    for (StockType& stock : material.problem.stock)
        if (onlyExtras && !stock.roll && stock.quantity != StockType::unlimited) {
            stock.paidFor = true;
            stock.cost = 0;
            material.priced = false;
        }
    return material;
}

} // namespace

bool hasCuttingRules(const Job& job) {
    return hasSawRules(job.cutting) ||
           std::any_of(job.stock.begin(), job.stock.end(), [](const Stock& stock) { return !stock.defects.empty(); });
}

bool hasOnlyExtras(const Job& job) {
    return std::ranges::none_of(job.parts, [](const Part& part) { return part.quantity > 0; }) &&
           std::ranges::any_of(job.parts, [](const Part& part) { return part.extra > 0; });
}

std::vector<MaterialProblem> splitByMaterial(const Job& job) {
    const Materials stocked(job.stock);
    const auto familyOf = [&](int row) { return stocked.familyOf(stocked.of(job.parts[row])); };
    std::map<MaterialKey, std::size_t> indexOf;
    std::vector<MaterialRows> groups;
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        if (job.parts[row].quantity == 0 && job.parts[row].extra == 0)
            continue;
        const auto entry = indexOf.try_emplace(familyOf(row), groups.size());
        if (entry.second)
            groups.emplace_back();
        if (job.parts[row].match.empty())
            groups[entry.first->second].parts.push_back(row);
    }
    for (MatchGroup& matched : matchGroups(job))
        groups[indexOf[familyOf(matched.members.front().part)]].groups.push_back(std::move(matched));
    for (int row = 0; row < std::ssize(job.stock); ++row)
        if (const auto group = indexOf.find(stocked.familyOf(materialOf(job.stock[row])));
            group != indexOf.end() && job.stock[row].quantity != 0)
            groups[group->second].stock.push_back(row);

    const bool onlyExtras = hasOnlyExtras(job);
    std::vector<MaterialProblem> materials;
    for (const MaterialRows& rows : groups)
        if (MaterialProblem material = materialProblemOf(job, stocked, rows, onlyExtras);
            !material.problem.parts.empty())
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
        const auto onSheet = [&](const Rect& box) {
            return Rect{usable.x + box.x * grid, usable.y + box.y * grid, box.length * grid - job.cutting.kerf,
                        problem.bars ? 0 : box.width * grid - job.cutting.kerf};
        };
        const std::vector<Placement> placements =
            problem.bars ? inBarOrder(problem, layout.placements) : layout.placements;
        for (const Placement& placed : layout.placements)
            perCopy[placed.part] = 0;
        for (const Placement& placed : layout.placements)
            ++perCopy[placed.part];
        for (int copies = layout.count; copies > 0; copies -= sheets.back().count) {
            Sheet sheet{stockRows[layout.stock], copies};
            for (const Placement& placed : layout.placements)
                sheet.count = std::clamp(
                    left[placed.part].at(left[placed.part].size() - 1).quantity / perCopy[placed.part], 1, sheet.count);
            for (const Placement& placed : placements) {
                std::vector<Source>& rows = left[placed.part];
                Source& source = rows.at(rows.size() - 1);
                const Rect rect = onSheet(boxOf(problem, placed));
                if (const auto group = groups.find(placed.part); group != groups.end())
                    addMembers(group->second, rect, sheet);
                else
                    sheet.parts.push_back({source.row, rect, source.rotated != placed.turned});
                source.quantity -= sheet.count;
                if (source.quantity == 0)
                    rows.pop_back();
            }
            for (const Rect& piece : layout.pieces)
                sheet.pieces.push_back(onSheet(piece));
            sheets.push_back(std::move(sheet));
        }
    }
    return sheets;
}

} // namespace sheetwise
