#include "core/optimizer/exact/cut_table.h"

#include "core/optimizer/control/wide_loops.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace sheetwise {
namespace {

constexpr int cellsPerTick = 8;
constexpr Ticks ticksPerBlock = 6;

/// Lets the line hold any number of a block. In runs of the block's length, no cell depends on another.
SHEETWISE_WIDE_LOOPS void allowBlock(Profit* line, int end, int length, Profit worth) {
    for (int start = length; start < end; start += length) {
        Profit* __restrict to = line + start;
        const Profit* __restrict from = line + start - length;
        const int count = std::min(length, end - start);
        for (int i = 0; i < count; ++i)
            to[i] = std::max(to[i], from[i] + worth);
    }
}

} // namespace

CutTable::CutTable(const Problem& problem, int stock, int stages, double mostCells)
    : problem_(problem), stock_(stock), stages_(stages), grid_(problem, problem.stock[stock], mostCells),
      nothing_(std::max(grid_.count(0), grid_.count(1)) + 1) {}

Steps CutTable::fill(Prices prices, int axis) {
    assert(grid_.usable());
    prices_ = std::move(prices);
    axis_ = axis;
    depth_ = 0;
    int along = stages_ % 2 == 1 ? axis : 1 - axis;
    listParts(along);
    // A level that gains nothing over the one below is closed both ways, so no further one would gain.
    const auto settled = [this] { return (stages_ == 0 || stages_ > 3) && depth_ >= 2 && !combined_; };
    do {
        startLevel(along);
        co_yield fillLevel(depth_ + 1 == stages_);
        along = 1 - along;
    } while (depth_ != stages_ && !settled());

    wholeStrips_.assign(nothing_.size(), 0);
    for (const Block& block : offered_)
        wholeStrips_[block.length] = std::max(wholeStrips_[block.length], block.worth);
    for (std::size_t length = 1; length < wholeStrips_.size(); ++length)
        wholeStrips_[length] = std::max(wholeStrips_[length], wholeStrips_[length - 1]);
}

void CutTable::listParts(int axis) {
    corners_.clear();
    for (int part = 0; part < std::ssize(prices_); ++part)
        for (const bool turned : {false, true}) {
            const PartType& type = problem_.parts[part];
            if (prices_[part] <= 0 || !problem_.stock[stock_].holds(type, turned))
                continue;
            const Extent size = extentOf(type, turned);
            const int thickness = stages_ == 1 ? grid_.count(1 - axis) : grid_.cells(1 - axis, size[1 - axis]);
            corners_.push_back({grid_.cells(axis, size[axis]), thickness, prices_[part], part});
        }
    std::stable_sort(corners_.begin(), corners_.end(),
                     [](const Block& a, const Block& b) { return a.length < b.length; });
}

void CutTable::startLevel(int axis) {
    if (++depth_ > std::ssize(levels_))
        levels_.emplace_back();
    Level& level = levels_[depth_ - 1];
    level.axis = axis;
    level.length = grid_.count(axis);
    level.lineAt.assign(grid_.count(1 - axis) + 1, 0);
    level.blocks.clear();

    std::vector<int> places(level.lineAt.size() + 1);
    for (const Block& block : corners_)
        ++places[block.thickness + 1];
    const auto lines = 1 + std::count_if(places.begin(), places.end(), [](int count) { return count > 0; });
    level.cells.assign(level.length + 1, 0);
    level.cells.reserve(lines * level.cells.size());
    std::partial_sum(places.begin(), places.end(), places.begin());
    offered_.resize(corners_.size());
    for (const Block& block : corners_)
        offered_[places[block.thickness]++] = block;
    corners_.clear();
}

Steps CutTable::fillLevel(bool lastButOne) {
    Level& level = levels_[depth_ - 1];
    const int size = level.length + 1;
    combined_ = lastButOne;
    std::vector<Profit> line(size);
    std::size_t next = 0;
    for (int thickness = 0; thickness < std::ssize(level.lineAt); ++thickness) {
        const std::size_t firstBlock = level.blocks.size();
        const std::size_t firstOffered = next;
        Ticks ticks = 0;
        for (; next < offered_.size() && offered_[next].thickness == thickness; ++next) {
            const Block& block = offered_[next];
            ticks += ticksPerBlock;
            if (block.worth <= line[block.length])
                continue;
            allowBlock(line.data(), size, block.length, block.worth);
            level.blocks.push_back(block);
            ticks += (size - block.length) / cellsPerTick + size / block.length * ticksPerBlock;
        }
        if (level.blocks.size() > firstBlock) {
            if (lastButOne)
                corners_.push_back({thickness, level.length, line.back()});
            else if (depth_ != stages_)
                listCorners(line.data(), level.length, thickness, firstOffered);
            level.cells.insert(level.cells.end(), line.begin(), line.end());
            ticks += lastButOne ? size / 4 : size;
        }
        level.lineAt[thickness] = static_cast<int>(level.cells.size()) - size;
        if (ticks > 0)
            co_yield ticks;
    }
}

/// Offers the next level each piece that is worth more than a shorter and than a thinner one.
void CutTable::listCorners(const Profit* line, int length, int thickness, std::size_t firstOffered) {
    const Level& level = levels_[depth_ - 1];
    const Profit* thinner = &level.cells[level.cells.size() - length - 1];
    auto block = offered_.begin() + static_cast<std::ptrdiff_t>(firstOffered);
    for (int x = block->length; x <= length; ++x) {
        if (line[x] == thinner[x] || line[x] == line[x - 1])
            continue;
        corners_.push_back({thickness, x, line[x]});
        const auto inLine = [&] { return block != offered_.end() && block->thickness == thickness; };
        while (inLine() && block->length < x)
            ++block;
        combined_ = combined_ || !inLine() || block->length != x || block->worth != line[x];
    }
}

const Profit* CutTable::line(int level, int thickness) const {
    if (level < 1)
        return nothing_.data();
    return &levels_[level - 1].cells[levels_[level - 1].lineAt[thickness]];
}

Profit CutTable::most() const {
    return levels_[depth_ - 1].cells.back();
}

void CutTable::collect(int level, const Block& block, std::vector<int>& parts) const {
    if (block.part >= 0)
        parts.push_back(block.part);
    else
        collect(level - 1, block.thickness, block.length, parts);
}

/// Adds the parts of the best use of a piece.
void CutTable::collect(int level, int length, int thickness, std::vector<int>& parts) const {
    const Profit* worths = line(level, thickness);
    for (const Block& block : levels_[level - 1].blocks) {
        if (worths[length] == 0 || block.thickness > thickness)
            break;
        while (block.length <= length && worths[length - block.length] + block.worth == worths[length]) {
            collect(level, block, parts);
            length -= block.length;
        }
    }
    assert(worths[length] == 0);
}

std::vector<Contents> CutTable::bestContents(Profit floor, int count) const {
    const Level& top = levels_[depth_ - 1];
    const int thickness = grid_.count(1 - top.axis);
    const Profit* worths = line(depth_, thickness);
    // Each block with the best that fits beside it.
    std::vector<std::pair<Profit, int>> starts;
    for (int i = 0; i < std::ssize(top.blocks); ++i)
        if (const Profit worth = top.blocks[i].worth + worths[top.length - top.blocks[i].length]; worth > floor)
            starts.emplace_back(worth, i);
    std::sort(starts.begin(), starts.end(), std::greater<>());
    starts.resize(std::min<std::size_t>(starts.size(), count));
    std::vector<Contents> patterns;
    for (const auto& start : starts) {
        std::vector<int> parts;
        collect(depth_, top.blocks[start.second], parts);
        collect(depth_, top.length - top.blocks[start.second].length, thickness, parts);
        patterns.push_back(contentsOf(std::move(parts)));
    }
    return patterns;
}

} // namespace sheetwise
