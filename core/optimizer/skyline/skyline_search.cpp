#include "core/optimizer/skyline/skyline_search.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sheetwise {
namespace {

constexpr double anyWaste = std::numeric_limits<double>::infinity();
constexpr std::int64_t fewestOpen = 16;
constexpr double shareLeftOpen = 0.6;
constexpr std::int64_t placementsPerStage = 400'000;
constexpr std::int64_t stepsPerPair = 4;
/// How much worse a swap may be, in mean parts.
constexpr double swapHeat = 0.05;
/// A loose lot gains this share of its area every so many steps, and all lots slowly lose what they have gained.
constexpr double lotGain = 0.04;
constexpr double lotFade = 0.002;
constexpr int stepsToReweigh = 100;
constexpr double freshChance = 0.3;
constexpr double sidewaysChance = 0.3;
constexpr Coord longestSidewaysFrame = 4; ///< in widths
constexpr std::int64_t fewestStageSteps = 10;
constexpr std::int64_t placementsPerStart = 20;
/// Up to so many parts, each is a lot of its own. More are shared out among about `usualLots`.
constexpr int mostSingleLots = 600;
constexpr int usualLots = 200;
/// It suits frames of at least so many parts, and goals whose one pass takes at most this work.
constexpr double fewestPartsPerFrame = 8;
constexpr double longestPass = 1e8;
/// The ranges from which a Manner is drawn.
constexpr double largestTolerance = 0.1;
constexpr int urgentAreaDoublings = 11;
constexpr int urgentSideDoublings = 7;
constexpr double chanceOfNoSliver = 0.4;
constexpr double chanceOfEachFinish = 0.85;
constexpr int changesForFreshManner = 10;
constexpr double chanceOfEvenSides = 0.3;
/// A stage begins mostly with fresh orders, goes on mostly with other manners, and ends mostly with swaps.
constexpr int stepsOfFreshOrders = 20;
constexpr int stepsOfManners = 100;
constexpr double mostly = 0.7;
constexpr double lateMannerChance = 0.02;
constexpr double chanceToSwapLoose = 0.2;
constexpr double chanceToSwapNeighbours = 0.2;

std::int64_t stillOpen(std::int64_t open) {
    return static_cast<std::int64_t>(static_cast<double>(open) * shareLeftOpen);
}

/// Stages take about equally long.
std::int64_t stepsOfStage(std::int64_t open) {
    return fewestStageSteps + std::min(stepsPerPair * open * open, placementsPerStage / (open + placementsPerStart));
}

/// Every copy has its own place in the order while there are few; beyond that, copies share.
std::vector<PoseOrder::Lot> lotsOf(const std::vector<int>& counts, std::int64_t total) {
    const int perLot = total <= mostSingleLots ? 1 : static_cast<int>(total / usualLots);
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
    return parts >= fewestPartsPerFrame * static_cast<double>(goal.frames.size()) &&
           parts * (std::min(steps, parts) + 3 * words) < longestPass;
}

void SkylineSearch::start(const Goal& goal) {
    goal_ = &goal;
    partCount_ = goal.partCount();
    const std::vector<int> counts = goal.quantities(problem_);
    Area partArea = 0;
    for (std::size_t part = 0; part < counts.size(); ++part)
        partArea += counts[part] * problem_.parts[part].area();
    meanArea_ = partArea / static_cast<double>(partCount_);
    slack_ = -partArea;
    for (const Frame& frame : goal.frames)
        slack_ += frame.shape.area();

    // An order that suited the last goal is a good start for the next.
    std::vector<PoseOrder::Lot> lots = lotsOf(counts, partCount_);
    const auto sameLot = [](const auto& a, const auto& b) { return a.part == b.part && a.quantity == b.quantity; };
    if (!std::equal(lots.begin(), lots.end(), lots_.begin(), lots_.end(), sameLot))
        whole_ = {};
    else if (open_ == partCount_)
        whole_ = current_;
    lots_ = std::move(lots);
    startOver();
}

std::int64_t SkylineSearch::patience() const {
    std::int64_t steps = 0;
    for (std::int64_t open = partCount_; steps == 0 || open >= fewestOpen; open = stillOpen(open))
        steps += stepsOfStage(open);
    return steps;
}

void SkylineSearch::startOver() {
    if (whole_.order.size() == 0 || (!loose_.empty() && random_.chance(freshChance))) {
        const StockType& shape = goal_->frames[0].shape;
        current_.order.assign(problem_.parts, lots_,
                              shape.length < longestSidewaysFrame * shape.width && random_.chance(sidewaysChance));
        sortAfresh();
    } else {
        current_ = whole_;
    }
    settled_.start(goal_->frames, current_.order.sideways());
    settledParts_.assign(goal_->frames.size(), {});
    open_ = partCount_;
    beginStage();
}

void SkylineSearch::settle() {
    if (open_ == partCount_)
        whole_ = current_;
    PoseOrder& order = current_.order;
    order.refill();
    settled_.fill(order, current_.manner, open_ - stillOpen(open_), anyWaste, &settledParts_);
    order.dropTaken(problem_.parts);
    const std::int64_t before = std::exchange(open_, 0);
    for (const PoseOrder::Lot& lot : order.lots())
        open_ += lot.quantity;
    // The frames can be full while many parts are still open.
    if (open_ > stillOpen(before))
        startOver();
    else
        beginStage();
}

void SkylineSearch::beginStage() {
    stageSteps_ = 0;
    stageLength_ = stepsOfStage(open_);
    weight_.clear();
    for (const PoseOrder::Lot& lot : current_.order.lots())
        weight_.push_back(problem_.parts[lot.part].area());
    looseWeight_ = anyWaste;
    accept(0);
}

void SkylineSearch::varyManner(Manner& manner) {
    const double side = std::sqrt(meanArea_);
    const double luck = random_.unit();
    switch (random_.below(6)) {
    case 0:
    case 1:
        manner.tolerance = static_cast<Coord>(side * largestTolerance * luck * luck);
        break;
    case 2:
        manner.urgentArea = meanArea_ * (1 << random_.below(urgentAreaDoublings)) * (1 + luck);
        break;
    case 3:
        manner.urgentSide = static_cast<Coord>(side * (1 << random_.between(1, urgentSideDoublings)) * (1 + luck));
        break;
    case 4:
        manner.sliver = random_.chance(chanceOfNoSliver) ? 0 : static_cast<Coord>(side * luck);
        break;
    default:
        manner.levelling = random_.chance(chanceOfEachFinish);
        manner.evening = random_.chance(chanceOfEachFinish);
    }
}

void SkylineSearch::sortAfresh() {
    PoseOrder& order = current_.order;
    current_.manner = {0, anyWaste, std::numeric_limits<Coord>::max()};
    for (int change = 0; change < changesForFreshManner; ++change)
        varyManner(current_.manner);
    const double lengthShare = random_.chance(chanceOfEvenSides) ? 0.5 : random_.unit();
    const double areaShare = random_.chance(0.5) ? 0 : 2 * random_.unit();
    const double longShare = random_.chance(0.5) ? 0 : random_.unit();
    std::vector<double> keys(order.size());
    for (int rank = 0; rank < order.size(); ++rank) {
        const Extent& size = order.pose(rank).size;
        keys[rank] = lengthShare * static_cast<double>(size[0]) + (1 - lengthShare) * static_cast<double>(size[1]) +
                     areaShare * std::sqrt(areaOf(size)) + longShare * static_cast<double>(std::max(size[0], size[1]));
    }
    order.sortBy(keys);
}

void SkylineSearch::step() {
    if (++stageSteps_ > stageLength_)
        return stillOpen(open_) < fewestOpen ? startOver() : settle();
    if (stageSteps_ % stepsToReweigh == 0 && goal_->aim != Goal::Aim::MoreParts)
        reweigh();

    // A stage opens with broad changes, and goes on with swaps.
    if (stageSteps_ <= stepsOfFreshOrders && random_.chance(mostly)) {
        spare_ = current_;
        sortAfresh();
        if (!accept(0))
            std::swap(current_, spare_);
    } else if (random_.chance(stageSteps_ <= stepsOfManners ? mostly : lateMannerChance)) {
        const Manner before = current_.manner;
        varyManner(current_.manner);
        if (!accept(0))
            current_.manner = before;
    } else {
        trySwap();
    }
}

void SkylineSearch::trySwap() {
    PoseOrder& order = current_.order;
    int first = random_.below(order.size());
    int second = random_.below(order.size());
    if (!loose_.empty() && random_.chance(chanceToSwapLoose)) {
        const PoseOrder::Lot& lot = order.lots()[loose_[random_.below(loose_.size())].first];
        first = lot.rank[random_.below(2)];
        second = random_.below(first + 1);
    } else if (random_.chance(chanceToSwapNeighbours)) {
        second = std::min(first + random_.between(1, 3 + order.size() / 8), order.size() - 1);
    }
    if (order.pose(first).size == order.pose(second).size)
        return;
    order.swap(first, second);
    const double luck = random_.unit();
    if (!accept(swapHeat * meanArea_ * luck * luck * luck))
        order.swap(first, second);
}

/// Lays the present order out, and makes it the current one unless it leaves over `tolerance` more weight loose.
bool SkylineSearch::accept(double tolerance) {
    PoseOrder& order = current_.order;
    const double allowance = looseWeight_ + tolerance;
    order.refill();
    trial_ = settled_;
    if (!trial_.fill(order, current_.manner, open_, allowance + slack_, nullptr))
        return false;
    nextLoose_.clear();
    double weight = 0;
    Area value = 0;
    for (int lot = 0; lot < std::ssize(order.lots()); ++lot)
        if (const int left = order.left(lot); left > 0) {
            nextLoose_.emplace_back(lot, left);
            weight += left * weight_[lot];
            value += left * problem_.parts[order.lots()[lot].part].value;
        }
    if (weight > allowance)
        return false;
    loose_.swap(nextLoose_);
    looseWeight_ = weight;
    looseValue_ = value;
    return true;
}

void SkylineSearch::reweigh() {
    const auto areaOfLot = [this](int lot) { return problem_.parts[current_.order.lots()[lot].part].area(); };
    for (int lot = 0; lot < std::ssize(weight_); ++lot)
        weight_[lot] -= lotFade * (weight_[lot] - areaOfLot(lot));
    looseWeight_ = 0;
    for (const auto& loose : loose_) {
        weight_[loose.first] += lotGain * areaOfLot(loose.first);
        looseWeight_ += loose.second * weight_[loose.first];
    }
}

std::vector<std::vector<Placement>> SkylineSearch::placements() {
    std::vector<std::vector<Placement>> filled = settledParts_;
    current_.order.refill();
    trial_ = settled_;
    trial_.fill(current_.order, current_.manner, open_, anyWaste, &filled);
    return filled;
}

} // namespace sheetwise
