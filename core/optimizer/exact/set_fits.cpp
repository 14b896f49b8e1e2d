#include "core/optimizer/exact/set_fits.h"

#include "core/optimizer/exact/profit.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// A higher limit is taken as none, which lets more fit.
constexpr int mostStagesKept = 4;
/// Fewer parts can always be parted by edge-to-edge cuts.
constexpr std::size_t fewestInPinwheel = 4;
constexpr Ticks ticksPerAnswer = 500'000;
constexpr Ticks ticksPerJoin = 12;
constexpr Ticks ticksPerLookUp = 4;

void addToFront(std::vector<Extent>& front, const Extent& size) {
    auto place = front.begin();
    for (; place != front.end() && (*place)[0] <= size[0]; ++place)
        if ((*place)[1] <= size[1])
            return;
    if (place != front.begin() && (*(place - 1))[0] == size[0])
        --place;
    const auto kept = std::find_if(place, front.end(), [&](const Extent& other) { return other[1] < size[1]; });
    front.insert(front.erase(place, kept), size);
}

} // namespace

SetFits::SetFits(const Problem& problem, const StockType& stock, std::size_t mostBytes)
    : problem_(problem), stock_(stock), mostBytes_(mostBytes) {
    for (int part = 0; part < std::ssize(problem.parts); ++part)
        if (stock.holds(problem.parts[part]))
            parts_.push_back(part);
    std::stable_sort(parts_.begin(), parts_.end(),
                     [&](int a, int b) { return problem.parts[a].area() > problem.parts[b].area(); });
    if (!problem.guillotine || stock.stages == 0 || stock.stages > mostStagesKept)
        kinds_.push_back({{true, true}, true});
    else
        for (const int first : firstAxes(problem, stock, stock.stages))
            for (int stage = stock.stages; stage >= 1; --stage) {
                const int axis = (first + stage - 1) % 2;
                kinds_.push_back({{axis == 0, axis == 1}, stage == stock.stages});
            }
    fronts_.resize(kinds_.size());
    forget();
}

void SetFits::forget() {
    known_.assign(1, {});
    children_.clear();
    rectangles_.clear();
    frontEnds_.assign(kinds_.size() + 1, 0);
}

std::optional<bool> SetFits::mayFit(std::span<const int> set) {
    if (rectangles_.size() * sizeof(Extent) + (children_.size() + frontEnds_.size()) * sizeof(int) > mostBytes_)
        forget();
    deadline_ = ticks_ + ticksPerAnswer;
    const int known = learn(set);
    return known == unknown ? std::nullopt : std::optional(known != refuted);
}

int SetFits::childOf(int known, int part) const {
    const Known& parent = known_[known];
    return parent.children < 0 ? unknown : children_[parent.children + part - parent.lowest];
}

int SetFits::find(std::span<const int> set) const {
    int known = 0;
    for (std::size_t i = 0; i < set.size() && known >= 0; ++i)
        known = childOf(known, set[i]);
    return known;
}

/// A set that may fit is known only after all its subsets are.
int SetFits::learn(std::span<const int> set) {
    ticks_ += ticksPerLookUp * std::ssize(set);
    if (const int known = find(set); known != unknown)
        return known;
    const int parent = learn(set.first(set.size() - 1));
    if (parent < 0)
        return parent;
    std::array<int, mostParts> fewer{};
    std::copy(set.begin(), set.end() - 1, fewer.begin());
    int verdict = 0;
    for (std::size_t out = set.size() - 1; out-- > 0 && verdict >= 0;) {
        fewer[out] = set[out + 1];
        verdict = learn(std::span(fewer).first(set.size() - 1));
    }
    if (verdict == unknown || ticks_ > deadline_)
        return unknown;
    if (verdict != refuted)
        verdict = judge(set);
    Known& before = known_[parent];
    if (before.children < 0) {
        before.children = static_cast<int>(children_.size());
        children_.resize(children_.size() + parts_.size() - before.lowest, unknown);
    }
    return children_[before.children + set.back() - before.lowest] = verdict;
}

int SetFits::judge(std::span<const int> set) {
    for (Front& front : fronts_) {
        front.clear();
        for (const bool turned : {false, true})
            if (const PartType& part = problem_.parts[parts_[set[0]]]; set.size() == 1 && stock_.holds(part, turned))
                addToFront(front, extentOf(part, turned));
    }
    if (set.size() > 1)
        joinHalves(set, 1, childOf(0, set[0]), 0, false);
    for (std::size_t kind = 1; kind < kinds_.size(); ++kind)
        for (std::size_t i = 0; !kinds_[kind].lowest && i < fronts_[kind - 1].size(); ++i)
            addToFront(fronts_[kind], fronts_[kind - 1][i]);

    if (std::all_of(fronts_.begin(), fronts_.end(), [](const Front& front) { return front.empty(); })) {
        if (problem_.guillotine || set.size() < fewestInPinwheel)
            return refuted;
        std::vector<const PartType*> types;
        for (const int place : set)
            types.push_back(&problem_.parts[parts_[place]]);
        if (!FreeFit::mayFit(types, stock_, ticks_))
            return refuted;
    }
    for (const Front& front : fronts_) {
        rectangles_.insert(rectangles_.end(), front.begin(), front.end());
        frontEnds_.push_back(static_cast<int>(rectangles_.size()));
    }
    known_.push_back({-1, set.back()});
    return static_cast<int>(known_.size()) - 1;
}

/// Deals the parts from `next` on to two halves in every way. Of equal parts, the first half gets its own first.
void SetFits::joinHalves(std::span<const int> set, std::size_t next, int first, int second, bool lastToSecond) {
    if (next == set.size()) {
        for (int kind = 0; kind < std::ssize(kinds_); ++kind)
            for (int axis = 0; axis < 2; ++axis)
                if (kinds_[kind].axes[axis])
                    join(kind, first, second, axis);
        return;
    }
    const bool secondStaysEmpty = second == 0 && next + 1 == set.size();
    if (!secondStaysEmpty && !(lastToSecond && set[next] == set[next - 1]))
        joinHalves(set, next + 1, childOf(first, set[next]), second, false);
    joinHalves(set, next + 1, first, childOf(second, set[next]), true);
}

std::span<const Extent> SetFits::frontOf(int known, int kind) const {
    const std::size_t index = known * kinds_.size() + kind;
    return std::span(rectangles_).subspan(frontEnds_[index], frontEnds_[index + 1] - frontEnds_[index]);
}

/// Puts the two side by side. From the shortest of each, only making the thicker one thinner can help.
void SetFits::join(int kind, int first, int second, int axis) {
    const std::span<const Extent> a = frontOf(first, kind);
    const std::span<const Extent> b = frontOf(second, kind);
    const Coord room = extentOf(stock_)[axis];
    ticks_ += ticksPerLookUp;
    for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
        const Extent& one = a[axis == 0 ? i : a.size() - 1 - i];
        const Extent& other = b[axis == 0 ? j : b.size() - 1 - j];
        Extent size{};
        size[axis] = one[axis] + other[axis];
        size[1 - axis] = std::max(one[1 - axis], other[1 - axis]);
        if (size[axis] > room)
            return;
        addToFront(fronts_[kind], size);
        ticks_ += ticksPerJoin;
        ++(one[1 - axis] >= other[1 - axis] ? i : j);
    }
}

} // namespace sheetwise
