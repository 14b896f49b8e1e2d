#include "core/optimizer/skyline_search.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sheetwise {
namespace {

constexpr Coord wall = std::numeric_limits<Coord>::max();

std::vector<int> countParts(const Problem& problem, const Goal& goal) {
    std::vector<int> counts(problem.parts.size());
    for (const int part : goal.loose)
        ++counts[part];
    for (const Frame& frame : goal.frames)
        for (const Placement& placed : frame.placements)
            ++counts[placed.part];
    return counts;
}

/// Every copy has its own place in the order while there are few; beyond that, copies share.
std::vector<PoseOrder::Lot> lotsOf(const std::vector<int>& counts, std::int64_t total) {
    const int perLot = total <= 600 ? 1 : static_cast<int>(total / 200);
    std::vector<PoseOrder::Lot> lots;
    for (int part = 0; part < std::ssize(counts); ++part)
        for (int left = counts[part]; left > 0; left -= perLot)
            lots.push_back({part, std::min(left, perLot)});
    return lots;
}

} // namespace

bool SkylineSearch::suits(const Goal& goal) const {
    // One pass must stay short enough for a stop to be prompt.
    const auto parts = static_cast<double>(goal.partCount());
    const double meanSide = std::sqrt(problem_.partArea() / problem_.partCount());
    double steps = 0;
    for (const Frame& frame : goal.frames)
        steps = std::max(steps, static_cast<double>(frame.shape.width) / meanSide);
    const double words = std::min(parts, static_cast<double>(problem_.parts.size())) / 32;
    return parts >= 8 * static_cast<double>(goal.frames.size()) && parts * (std::min(steps, parts) + 3 * words) < 1e8;
}

void SkylineSearch::start(const Goal& goal) {
    goal_ = &goal;
    partCount_ = goal.partCount();
    const std::vector<int> counts = countParts(problem_, goal);
    meanArea_ = room_ = 0;
    for (std::size_t part = 0; part < counts.size(); ++part)
        meanArea_ += counts[part] * problem_.parts[part].area();
    for (const Frame& frame : goal.frames)
        room_ += frame.shape.area();
    slack_ = room_ - meanArea_;
    meanArea_ /= static_cast<double>(partCount_);

    // An order that suited the last goal is a good start for the next, unless it has just failed.
    std::vector<PoseOrder::Lot> lots = lotsOf(counts, partCount_);
    const auto sameLot = [](const auto& a, const auto& b) { return a.part == b.part && a.quantity == b.quantity; };
    const bool sameParts = std::equal(lots.begin(), lots.end(), order_.lots().begin(), order_.lots().end(), sameLot);
    const bool squat = goal.frames[0].shape.length < 4 * goal.frames[0].shape.width;
    if (!sameParts || (steps_ >= patience() && random_.chance(0.5))) {
        order_.assign(problem_.parts, std::move(lots), squat && random_.chance(0.5));
        sortAfresh();
    }
    steps_ = 0;
    weight_.clear();
    for (const PoseOrder::Lot& lot : order_.lots())
        weight_.push_back(problem_.parts[lot.part].area());
    looseWeight_ = std::numeric_limits<double>::infinity();
    accept(0);
}

std::int64_t SkylineSearch::patience() const {
    return 50 + static_cast<std::int64_t>(4e6) / (partCount_ + 100);
}

SkylineSearch::Manner SkylineSearch::randomManner() {
    Manner manner;
    const double luck = random_.unit();
    manner.tolerance = random_.chance(0.2) ? 0 : static_cast<Coord>(std::sqrt(meanArea_) * 0.08 * luck * luck);
    manner.urgent =
        random_.chance(0.3) ? room_ : meanArea_ * static_cast<double>(1 << random_.below(8)) * (1 + random_.unit());
    manner.urgentSide =
        random_.chance(0.3)
            ? wall
            : static_cast<Coord>(std::sqrt(meanArea_ * (1 << random_.between(2, 12)) * (1 + random_.unit())));
    manner.levelling = random_.chance(0.85);
    return manner;
}

void SkylineSearch::sortAfresh() {
    manner_ = randomManner();
    const double lengthShare = random_.chance(0.3) ? 0.5 : random_.unit();
    const double areaShare = random_.chance(0.5) ? 0 : 2 * random_.unit();
    const double longShare = random_.chance(0.5) ? 0 : random_.unit();
    std::vector<double> keys(order_.size());
    for (int rank = 0; rank < order_.size(); ++rank) {
        const Extent& size = order_.pose(rank).size;
        keys[rank] = lengthShare * static_cast<double>(size[0]) + (1 - lengthShare) * static_cast<double>(size[1]) +
                     areaShare * std::sqrt(areaOf(size)) + longShare * static_cast<double>(std::max(size[0], size[1]));
    }
    order_.sortBy(keys);
}

void SkylineSearch::tryFreshStart() {
    spare_ = order_;
    const Manner before = manner_;
    sortAfresh();
    if (!accept(0)) {
        std::swap(order_, spare_);
        manner_ = before;
    }
}

void SkylineSearch::step() {
    if (++steps_ <= 20 || random_.chance(partCount_ > 1000 ? 0.1 : 0))
        return tryFreshStart();
    if (random_.chance(partCount_ > 1000 ? 0.1 : 0.005)) {
        const Manner before = std::exchange(manner_, randomManner());
        if (!accept(0))
            manner_ = before;
        return;
    }
    if (steps_ % int(100) == 0 && goal_->aim != Goal::Aim::MoreParts)
        reweigh();
    int first = random_.below(order_.size());
    int second = random_.below(order_.size());
    if (!looseLots_.empty() && random_.chance(0.1)) {
        first = order_.lots()[looseLots_[random_.below(looseLots_.size())].first].rank[random_.below(2)];
        second = random_.below(first + 1);
    } else if (random_.chance(0.5)) {
        second = std::clamp(first + random_.between(-1, 1) * random_.between(1, 3 + order_.size() / 8), 0,
                            order_.size() - 1);
    }
    if (order_.pose(first).size == order_.pose(second).size)
        return;
    order_.swap(first, second);
    const double luck = random_.unit();
    if (!accept(0.05 * meanArea_ * luck * luck * luck))
        order_.swap(first, second);
}

/// Lays the present order out, and takes it as the current one unless it leaves more than `tolerance` more weight
/// loose.
bool SkylineSearch::accept(double tolerance) {
    const double allowance = looseWeight_ + tolerance;
    if (!lay(allowance + slack_, nullptr))
        return false;
    nextLoose_.clear();
    double weight = 0;
    Area value = 0;
    for (int lot = 0; lot < std::ssize(order_.lots()); ++lot)
        if (const int left = order_.left(lot); left > 0) {
            nextLoose_.emplace_back(lot, left);
            weight += left * weight_[lot];
            value += left * problem_.parts[order_.lots()[lot].part].value;
        }
    if (weight > allowance)
        return false;
    looseLots_.swap(nextLoose_);
    looseWeight_ = weight;
    looseValue_ = value;
    return true;
}

void SkylineSearch::reweigh() {
    const auto areaOfLot = [this](int lot) { return problem_.parts[order_.lots()[lot].part].area(); };
    for (int lot = 0; lot < std::ssize(weight_); ++lot)
        weight_[lot] -= 0.002 * (weight_[lot] - areaOfLot(lot));
    looseWeight_ = 0;
    for (const auto& loose : looseLots_) {
        weight_[loose.first] += 0.02 * areaOfLot(loose.first);
        looseWeight_ += loose.second * weight_[loose.first];
    }
}

std::vector<std::vector<Placement>> SkylineSearch::placements() {
    std::vector<std::vector<Placement>> filled;
    lay(std::numeric_limits<Area>::max(), &filled);
    filled.resize(goal_->frames.size());
    return filled;
}

/// For a step of this width with `depth` to the frame's end, whose neighbours stand out by `below` and `above`.
SkylineSearch::Choice SkylineSearch::choose(Coord width, Coord depth, Coord below, Coord above) {
    const int first = order_.first({1, 1}, {depth, width});
    if (first < 0)
        return {};
    const Coord slack = manner_.tolerance;
    const Coord high = std::min(std::max(below, above), depth);
    const Coord low = std::min({below, above, depth});
    const bool highIsAbove = above > below;
    if (const Extent& size = order_.pose(first).size;
        areaOf(size) >= manner_.urgent || std::max(size[0], size[1]) >= manner_.urgentSide)
        return {first, highIsAbove};
    const auto levelWith = [&](Coord reach, Coord leastWidth, Coord mostWidth) {
        return order_.first({std::max<Coord>(1, reach - slack), leastWidth}, {reach, mostWidth});
    };
    const Coord snug = std::max<Coord>(1, width - slack);
    if (const int filling = order_.first({1, snug}, {depth, width}); filling >= 0) {
        int rank = levelWith(high, snug, width);
        if (rank < 0 && low != high)
            rank = levelWith(low, snug, width);
        return {rank < 0 ? filling : rank, highIsAbove};
    }
    const Coord leavingRoom = width - order_.narrowest();
    if (manner_.levelling) {
        if (const int rank = levelWith(high, 1, leavingRoom); rank >= 0)
            return {rank, highIsAbove};
        if (const int rank = low != high && 1 > 0 ? levelWith(low, 1, leavingRoom) : -1; rank >= 0)
            return {rank, !highIsAbove};
    }
    if (order_.pose(first).size[1] <= leavingRoom)
        return {first, highIsAbove};
    const int rank = order_.first({1, 1}, {depth, leavingRoom});
    return {rank < 0 ? first : rank, highIsAbove};
}

/// Moves a step out to `x`, and joins it with neighbours that are level with it.
void SkylineSearch::raise(std::size_t step, Coord x) {
    outline_[step].x = x;
    const auto at = outline_.begin() + static_cast<std::ptrdiff_t>(step);
    outline_.erase(at + (at[-1].x == x ? 0 : 1), at + (at[1].x == x ? 2 : 1));
}

/// False if it gave up because the waste passed `mostWaste`.
bool SkylineSearch::lay(Area mostWaste, std::vector<std::vector<Placement>>* record) {
    order_.refill();
    std::int64_t partsLeft = partCount_;
    Area waste = 0;
    for (const Frame& frame : goal_->frames) {
        if (record)
            record->emplace_back();
        const bool sideways = order_.sideways();
        const Coord end = sideways ? frame.shape.width : frame.shape.length;
        outline_.assign({{wall, 0}, {0, 0}, {wall, sideways ? frame.shape.length : frame.shape.width}});
        while (partsLeft > 0) {
            std::size_t i = 1;
            Coord x = outline_[1].x;
            for (std::size_t other = 2; other + 1 < outline_.size(); ++other) {
                const bool lower = outline_[other].x < x;
                i = lower ? other : i;
                x = lower ? outline_[other].x : x;
            }
            if (x >= end)
                break;
            const Coord y = outline_[i].y;
            const Coord width = outline_[i + 1].y - y;
            const Choice choice = choose(width, end - x, outline_[i - 1].x - x, outline_[i + 1].x - x);
            if (choice.rank < 0) {
                const Coord level = std::min({outline_[i - 1].x, outline_[i + 1].x, end});
                waste += areaOf(level - x, width);
                if (waste > mostWaste)
                    return false;
                raise(i, level);
                continue;
            }
            const PoseOrder::Pose& pose = order_.pose(choice.rank);
            const int part = order_.lots()[pose.lot].part;
            if (pose.size[1] < width) {
                const Coord split = y + (choice.atTop ? width - pose.size[1] : pose.size[1]);
                outline_.insert(outline_.begin() + static_cast<std::ptrdiff_t>(i) + 1, {x, split});
                i += choice.atTop ? 1 : 0;
            }
            if (record)
                record->back().push_back(
                    {part, pose.turned, sideways ? outline_[i].y : x, sideways ? x : outline_[i].y});
            raise(i, x + pose.size[0]);
            order_.take(choice.rank);
            --partsLeft;
        }
    }
    return true;
}

} // namespace sheetwise
