#include "core/optimizer/effort/strip_tree.h"

#include "core/cutting/split.h"

#include <tuple>
#include <utility>

namespace sheetwise {
namespace {

using StripCell = StripTree::Cell;

/// Keeps the recursion shallow. No plan that is easy to cut comes close.
constexpr int deepestStripTree = 40;

std::uint64_t stirred(std::uint64_t hash, std::uint64_t value) {
    hash = (hash ^ value) * 0x9e3779b97f4a7c15ULL;
    return hash ^ (hash >> 29U);
}

StripCell cellOf(int index, const PartType& part, bool turned) {
    return {index, turned, extentOf(part, turned), 1, stirred(1, 2 * index + (turned ? 3 : 2))};
}

bool fillRow(const Problem& problem, std::span<Placement> placements, int axis, int stagesLeft, StripCell& row) {
    if (stagesLeft == 0)
        return false;
    const auto box = [&problem](const Placement& placed) { return boxOf(problem, placed); };
    for (const std::span<Placement> run : splitAcross(placements, axis == 1, box))
        if (run.size() == 1)
            row.cells.push_back(cellOf(run[0].part, problem.parts[run[0].part], run[0].turned));
        else if (!fillRow(problem, run, 1 - axis, stagesLeft - 1, row.cells.emplace_back()))
            return false;
    return true;
}

void listParts(const StripCell& cell, std::vector<int>& parts) {
    if (cell.part >= 0)
        parts.push_back(cell.part);
    for (const StripCell& inner : cell.cells)
        listParts(inner, parts);
}

bool isSquare(const StripCell& cell) {
    return cell.size[0] == cell.size[1];
}

bool mayTurnAll(const StripCell& cell, const Problem& problem) {
    return cell.part >= 0 ? problem.parts[cell.part].mayTurn || isSquare(cell)
                          : std::ranges::all_of(cell.cells, [&](const StripCell& c) { return mayTurnAll(c, problem); });
}

void turnAll(StripCell& cell, const Problem& problem) {
    if (cell.part >= 0 && !isSquare(cell))
        cell = cellOf(cell.part, problem.parts[cell.part], !cell.turned);
    for (StripCell& inner : cell.cells)
        turnAll(inner, problem);
}

void emptyWithSide(StripCell& cell, Coord side, int& most, std::vector<int>& taken) {
    if (cell.part >= 0 && (cell.size[0] == side || cell.size[1] == side) && most-- > 0)
        taken.push_back(std::exchange(cell.part, -1));
    for (StripCell& inner : cell.cells)
        emptyWithSide(inner, side, most, taken);
}

/// The inner cell that holds the row's `index`th part, which becomes its index there.
std::size_t innerHolding(const StripCell& row, int& index) {
    std::size_t inner = 0;
    for (; index >= row.cells[inner].parts; ++inner)
        index -= row.cells[inner].parts;
    return inner;
}

void arrangeRow(StripCell& row, int axis, bool isSheet) {
    const int across = 1 - axis;
    for (StripCell& cell : row.cells) {
        const auto sharesRip = [&](const StripCell& other) {
            return &other != &cell && other.part >= 0 && other.size[across] == cell.size[across];
        };
        const auto setsFence = [&](const StripCell& inner) {
            return inner.part >= 0 && inner.size[axis] == cell.size[axis];
        };
        if (cell.part < 0) {
            arrangeRow(cell, across, false);
            // A cell of an odd size goes to the end, where it may need no cut of its own.
            cell.rank = std::ranges::any_of(cell.cells, setsFence) ? 0 : 1;
        } else {
            cell.rank =
                !isSheet && cell.size[across] < row.size[across] && std::ranges::any_of(row.cells, sharesRip) ? 2 : 0;
        }
    }
    const auto key = [=](const StripCell& cell) {
        return std::tuple(cell.rank, cell.rank == 2 ? -cell.size[across] : 0, -cell.size[axis], -cell.size[across],
                          cell.hash);
    };
    const auto before = [&key](const StripCell& a, const StripCell& b) { return key(a) < key(b); };
    if (!std::is_sorted(row.cells.begin(), row.cells.end(), before))
        std::sort(row.cells.begin(), row.cells.end(), before);
    row.hash = 0;
    for (const StripCell& cell : row.cells)
        row.hash = stirred(row.hash + 1, cell.hash);
}

void placeCell(const StripCell& cell, int axis, Extent at, std::vector<Placement>& placements) {
    if (cell.part >= 0)
        placements.push_back({cell.part, cell.turned, at[0], at[1]});
    for (const StripCell& inner : cell.cells) {
        placeCell(inner, 1 - axis, at, placements);
        at[axis] += inner.size[axis];
    }
}

} // namespace

StripTree::Block StripTree::Block::of(int index, const PartType& part) {
    return {cellOf(index, part, false)};
}

bool StripTree::Block::mayTurn(const Problem& problem) const {
    return mayTurnAll(cell, problem);
}

void StripTree::Block::addPartsTo(std::vector<int>& parts) const {
    listParts(cell, parts);
}

StripTree::StripTree(const Extent& room, int stages, int axis)
    : room_(room), stages_(std::min(stages, deepestStripTree)), axis_(axis), root_{.parts = 0} {}

bool StripTree::adopt(const Problem& problem, std::vector<Placement> placements) {
    if (!fillRow(problem, placements, axis_, stages_, root_))
        return false;
    measure();
    return true;
}

const StripTree::Cell& StripTree::partAt(int index) const {
    const Cell* cell = &root_;
    while (cell->part < 0)
        cell = &cell->cells[innerHolding(*cell, index)];
    return *cell;
}

StripTree::Block StripTree::takeCell(int index, int depth, int most) {
    Cell* cell = &root_;
    int axis = axis_;
    for (; (depth > 0 || cell->parts > most) && cell->part < 0; --depth, axis = 1 - axis)
        cell = &cell->cells[innerHolding(*cell, index)];
    Block block{std::exchange(*cell, {}), axis};
    measure();
    return block;
}

void StripTree::takeAll(int newAxis, std::vector<int>& taken) {
    listParts(root_, taken);
    root_.cells.clear();
    axis_ = newAxis;
    measure();
}

void StripTree::takeSide(Coord side, int most, std::vector<int>& taken) {
    emptyWithSide(root_, side, most, taken);
    measure();
}

bool StripTree::turnFirstStage() {
    if (depth_ >= stages_)
        return false;
    Cell sheet;
    sheet.cells.push_back(std::move(root_));
    root_ = std::move(sheet);
    axis_ = 1 - axis_;
    measure();
    return true;
}

void StripTree::insert(const Spot& spot, Block block, const Problem& problem) {
    if (spot.turned) {
        turnAll(block.cell, problem);
        block.axis = 1 - block.axis;
    }
    Cell& cell = *spot.cell;
    if (cell.part >= 0) {
        Cell alone = cell;
        cell.part = -1;
        cell.cells.push_back(std::move(alone));
    }
    if (block.cell.part < 0 && block.axis == spot.axis)
        std::ranges::move(block.cell.cells, std::back_inserter(cell.cells));
    else
        cell.cells.push_back(std::move(block.cell));
    measure();
}

std::size_t StripTree::fenceBit(Coord size, int stage) {
    return (static_cast<std::uint64_t>(size * deepestStripTree + stage) * 0x9e3779b97f4a7c15ULL) >> 55U;
}

void StripTree::measure() {
    fences_.reset();
    depth_ = 0;
    measure(root_, axis_, 1);
}

void StripTree::measure(Cell& row, int axis, int stage) {
    std::vector<Cell>& cells = row.cells;
    for (std::size_t i = 0; i < cells.size();) {
        if (cells[i].part < 0)
            measure(cells[i], 1 - axis, stage + 1);
        if (cells[i].part >= 0 || cells[i].cells.size() > 1) {
            ++i;
            continue;
        }
        std::vector<Cell> inner = std::move(cells[i].cells);
        cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(i));
        if (!inner.empty() && inner[0].part < 0)
            inner = std::vector(std::move(inner[0].cells));
        std::ranges::move(inner, std::back_inserter(cells));
    }
    depth_ = std::max(depth_, stage);
    row.size = {};
    row.parts = 0;
    for (const Cell& cell : cells) {
        row.size[axis] += cell.size[axis];
        row.size[1 - axis] = std::max(row.size[1 - axis], cell.size[1 - axis]);
        row.parts += cell.parts;
        fences_[fenceBit(cell.size[axis], stage)] = true;
    }
    for (const Cell& cell : cells)
        if (cell.part >= 0 && (stage == 1 || cell.size[1 - axis] < row.size[1 - axis]))
            fences_[fenceBit(cell.size[1 - axis], stage + 1)] = true;
}

void StripTree::arrange() {
    arrangeRow(root_, axis_, true);
}

void StripTree::place(std::vector<Placement>& placements) const {
    placements.clear();
    placeCell(root_, axis_, {}, placements);
}

} // namespace sheetwise
