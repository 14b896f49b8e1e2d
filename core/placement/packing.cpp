#include "core/placement/packing.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {

std::vector<Workpiece> piecesOf(const Problem& problem) {
    std::vector<int> types(problem.parts.size());
    std::iota(types.begin(), types.end(), 0);
    const auto sides = [&](int type) {
        const PartType& part = problem.parts[type];
        return std::pair(std::max(part.length, part.width), std::min(part.length, part.width));
    };
    std::stable_sort(types.begin(), types.end(), [&](int a, int b) { return sides(a) > sides(b); });

    std::vector<Workpiece> pieces;
    pieces.reserve(problem.partCount());
    for (const int type : types) {
        const PartType& part = problem.parts[type];
        for (int copy = 0; copy < part.quantity; ++copy)
            pieces.push_back({part.width, part.length, static_cast<int>(pieces.size()), type, false, part.mayTurn});
    }
    return pieces;
}

std::vector<int> stockByPrice(const Problem& problem) {
    std::vector<int> types(problem.stock.size());
    std::iota(types.begin(), types.end(), 0);
    const auto rank = [&](int type) {
        const StockType& stock = problem.stock[type];
        const double price = stock.cost / stock.area() + stock.costPerLength / static_cast<double>(stock.width);
        // Rounded, so that stock priced by its area ties.
        return std::pair(static_cast<float>(price), -stock.area());
    };
    std::stable_sort(types.begin(), types.end(), [&](int a, int b) { return rank(a) < rank(b); });
    return types;
}

Packing::Packing(const Problem& problem, RuleMaker rule, const Run* run)
    : problem_(problem), pieces_(piecesOf(problem)), stockByPrice_(stockByPrice(problem)),
      partArea_(problem.partArea()), rule_(rule(pieces_.size())), filling_{Watch(run)}, used_(problem.stock.size()),
      spots_(pieces_.size()), next_(pieces_.size()) {
    filling_.leastSide = std::numeric_limits<Coord>::max();
    for (const PartType& part : problem.parts)
        filling_.leastSide = std::min({filling_.leastSide, part.length, part.width});
    filling_.waiting.reserve(pieces_.size());
    filling_.spots.reserve(pieces_.size());
    loads_.reserve(pieces_.size());
}

void Packing::pack(std::span<const Gene> order) {
    clear();
    for (const Gene& gene : order) {
        Workpiece& piece = filling_.waiting.emplace_back(pieces_[gene.id]);
        // Swapped by a mask, since a processor can't predict which pieces are turned.
        piece.turned = (static_cast<int>(gene.turned) & static_cast<int>(piece.mayTurn)) != 0;
        const Coord swap = (piece.across ^ piece.along) & -static_cast<Coord>(piece.turned);
        piece.across ^= swap;
        piece.along ^= swap;
    }
    for (const int stock : stockByPrice_)
        while (open(stock)) {
        }
    downsize();
}

void Packing::clear() {
    filling_.waiting.clear();
    std::fill(used_.begin(), used_.end(), 0);
    loads_.clear();
    placed_ = 0;
}

bool Packing::openSheet() {
    return std::any_of(stockByPrice_.begin(), stockByPrice_.end(), [this](int stock) { return open(stock); });
}

bool Packing::open(int stock) {
    if (filling_.watch.expiredAfter(1) || filling_.waiting.empty() || !available(stock))
        return false;
    fill(stock);
    if (filling_.spots.empty())
        return false;
    ++used_[stock];
    placed_ += filling_.spots.size();
    loads_.push_back(keepSpots(stock));
    return true;
}

bool Packing::repackWith(int sheet, const Workpiece& extra) {
    Load& load = loads_[sheet];
    if (filling_.watch.expiredAfter(1) || load.area + extra.area() > problem_.stock[load.stock].area())
        return false;
    std::vector<Workpiece>& pieces = filling_.waiting;
    pieces.assign(1, extra.flat());
    forEachSpot(load, [&](const Spot& spot) { pieces.push_back(spot.piece.flat()); });
    std::sort(pieces.begin(), pieces.end(), [](const Workpiece& a, const Workpiece& b) { return a.id < b.id; });
    fill(load.stock);
    if (!pieces.empty())
        return false;
    load = keepSpots(load.stock);
    ++placed_;
    return true;
}

void Packing::downsize() {
    if (problem_.stock.size() > 1)
        for (auto load = loads_.rbegin(); load != loads_.rend() && !filling_.watch.expiredAfter(used_.size()); ++load)
            downsize(*load);
}

void Packing::downsize(Load& load) {
    for (const int stock : stockByPrice_) {
        const StockType& type = problem_.stock[stock];
        const double cost = costOf(load.stock, load.top);
        if (stock == load.stock || !available(stock) || type.area() < load.area ||
            costOf(stock, static_cast<Coord>(load.area / static_cast<Area>(type.width))) >= cost)
            continue;
        filling_.waiting.clear();
        forEachSpot(load, [&](const Spot& spot) { filling_.waiting.push_back(spot.piece); });
        fill(stock);
        Coord top = 0;
        for (const Spot& spot : filling_.spots)
            top = std::max(top, spot.top());
        if (filling_.waiting.empty() && costOf(stock, top) < cost) {
            --used_[load.stock];
            ++used_[stock];
            load = keepSpots(stock);
        }
    }
}

void Packing::fill(int stock) {
    filling_.stock = &problem_.stock[stock];
    filling_.spots.clear();
    rule_->fill(filling_);
}

Packing::Load Packing::keepSpots(int stock) {
    Load load{stock};
    for (auto spot = filling_.spots.rbegin(); spot != filling_.spots.rend(); ++spot) {
        spots_[spot->piece.id] = *spot;
        next_[spot->piece.id] = load.first;
        load.first = spot->piece.id;
        load.area += spot->piece.area();
        load.right = std::max(load.right, spot->right());
        load.top = std::max(load.top, spot->top());
    }
    return load;
}

double Packing::costOf(int stock, Coord top) const {
    return problem_.stock[stock].cost + problem_.stock[stock].costPerLength * static_cast<double>(top);
}

Area Packing::takenArea(const Load& load) const {
    const StockType& stock = problem_.stock[load.stock];
    return stock.roll ? areaOf(load.top, stock.width) : stock.area();
}

Outcome Packing::outcome() const {
    Outcome outcome{0};
    // Summed by type, so that rounding can't tell two packings on the same sheets apart.
    for (std::size_t type = 0; type < used_.size(); ++type) {
        const StockType& stock = problem_.stock[type];
        outcome.cost += used_[type] * stock.cost;
        outcome.stockArea += stock.roll ? 0 : used_[type] * stock.area();
    }
    Area placedArea = 0;
    Area offcut = 0;
    for (const Load& load : loads_) {
        const StockType& stock = problem_.stock[load.stock];
        placedArea += load.area;
        if (stock.roll) {
            outcome.cost += stock.costPerLength * static_cast<double>(load.top);
            outcome.stockArea += takenArea(load);
        } else {
            offcut = std::max(
                {offcut, areaOf(stock.length - load.top, stock.width), areaOf(stock.length, stock.width - load.right)});
        }
    }
    outcome.usage = outcome.stockArea - offcut;
    if (placed_ == pieces_.size()) {
        outcome.fillRate = placed_ > 0 ? partArea_ / outcome.usage : 0;
        return outcome;
    }
    outcome.usage += partArea_ - placedArea;
    outcome.fillRate = placed_ > 0 ? placedArea / outcome.stockArea : 0;
    outcome.unplacedValue = problem_.partValue();
    for (const Load& load : loads_)
        forEachSpot(load, [&](const Spot& spot) { outcome.unplacedValue -= problem_.parts[spot.piece.part].value; });
    return outcome;
}

Solution Packing::solution() const {
    Solution solution;
    for (const Load& load : loads_) {
        Layout& layout = solution.layouts.emplace_back(Layout{load.stock});
        forEachSpot(load, [&](const Spot& spot) {
            layout.placements.push_back({spot.piece.part, spot.piece.turned, spot.bottom, spot.left});
        });
    }
    return solution;
}

} // namespace sheetwise
