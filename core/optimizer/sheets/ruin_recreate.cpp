#include "core/optimizer/sheets/ruin_recreate.h"

#include "core/optimizer/control/tuning.h"
#include "core/optimizer/sheets/fixed_sheet.h"
#include "core/optimizer/sheets/free_sheet.h"
#include "core/optimizer/sheets/ruled_sheet.h"

#include <tuple>

namespace sheetwise {
namespace {

constexpr int stepsPerPart = 200;
/// Starting must be quick, for a stop to be, so it tries only so many parts. The steps get round to the rest.
constexpr std::int64_t fewestTriedAtStart = 20;
constexpr std::int64_t workAtStart = 200'000;
constexpr double anyAllowance = std::numeric_limits<double>::max();

} // namespace

template <typename Geometry>
void RuinRecreate<Geometry>::start(const Goal& goal) {
    aim_ = goal.aim;
    weight_.reset(aim_ == Goal::Aim::MoreParts);

    removed_ = goal.loose;
    sheets_.reset(goal.frames, removed_);
    Area frameArea = 0;
    Area partArea = 0;
    for (const Frame& frame : goal.frames) {
        frameArea += frame.shape.area();
        partArea += filledArea(problem_, frame.placements);
    }
    for (const int part : goal.loose)
        partArea += problem_.parts[part].area();
    partCount_ = static_cast<int>(goal.partCount());
    meanFrame_ = frameArea / sheets_.size();
    meanArea_ = partArea / std::max(1, partCount_);

    queue_.clear();
    nextLoose_.clear();
    noise_ = 0;
    const std::int64_t mostTried = fewestTriedAtStart + workAtStart / (sheets_.size() + partCount_ / sheets_.size());
    std::vector<int> untried;
    for (const int part : removed_)
        if (std::ssize(queue_) < mostTried)
            queue(part, true);
        else
            untried.push_back(part);
    sheets_.setCareful(true);
    recreate(anyAllowance);
    nextLoose_.insert(nextLoose_.end(), untried.begin(), untried.end());
    adoptLoose();
}

template <typename Geometry>
std::int64_t RuinRecreate<Geometry>::patience() const {
    return std::int64_t{stepsPerPart} * partCount_;
}

template <typename Geometry>
void RuinRecreate<Geometry>::step() {
    ruin();

    queue_.clear();
    nextLoose_.clear();
    noise_ = static_cast<float>(random_.unit());
    const std::size_t tried = std::min(loose_.size(), tuning::mostLooseTried);
    double looseWeight = 0;
    for (std::size_t i = 0; i < tried; ++i) {
        if (tried < loose_.size())
            std::swap(loose_[loose_.size() - 1 - i], loose_[random_.below(loose_.size() - i)]);
        const int part = loose_[loose_.size() - 1 - i];
        queue(part, false);
        looseWeight += weight_[part];
    }
    for (const int part : removed_)
        queue(part, true);

    sheets_.setCareful(ChecksRules<Geometry> && random_.chance(tuning::carefulShare));
    // Drawing the worst acceptable result first lets a hopeless step end early.
    const double luck = random_.unit();
    const double heat = aim_ == Goal::Aim::MoreParts ? tuning::morePartsHeat : tuning::usualHeat;
    if (recreate(looseWeight + heat * meanArea_ * luck * luck * luck) && sheets_.keepsRules()) {
        loose_.resize(loose_.size() - tried);
        nextLoose_.insert(nextLoose_.end(), loose_.begin(), loose_.end());
        adoptLoose();
    } else {
        sheets_.rollBack();
    }
    if (aim_ != Goal::Aim::MoreParts)
        weight_.countStep(loose_);
}

template <typename Geometry>
void RuinRecreate<Geometry>::ruin() {
    removed_.clear();
    const int wanted = random_.between(2, tuning::mostRuined);
    int sheet = random_.below(sheets_.size());
    for (int tries = 0; tries < wanted && std::ssize(removed_) < wanted; ++tries) {
        sheets_.change(sheet).removeSome(random_, tuning::mostRuined, removed_);
        if (sheets_[sheet].partCount() == 0 || random_.chance(tuning::chanceOfNextSheet))
            sheet = sheets_.pickRoomy();
    }
    sheets_.surveyChanged();
}

template <typename Geometry>
void RuinRecreate<Geometry>::queue(int part, bool fresh) {
    const double jitter = 1 + noise_ * random_.unit();
    queue_.push_back({static_cast<float>(weight_[part] * jitter * jitter), part, fresh});
}

/// Whether the result is acceptable: what stays loose weighs at most `allowance` plus what the sheets gain in worth.
template <typename Geometry>
bool RuinRecreate<Geometry>::recreate(double allowance) {
    std::sort(queue_.begin(), queue_.end(), [](const Candidate& a, const Candidate& b) {
        return std::tie(a.priority, a.part, a.fresh) > std::tie(b.priority, b.part, b.fresh);
    });
    double left = 0;
    for (const Candidate& candidate : queue_) {
        const bool justFailed = !candidate.fresh && !nextLoose_.empty() && nextLoose_.back() == candidate.part;
        if (!justFailed && sheets_.place(candidate.part, candidate.fresh, [](int) { return 0.0F; }) >= 0)
            continue;
        nextLoose_.push_back(candidate.part);
        left += weight_[candidate.part];
        if (left > allowance + tuning::mostRegained * meanArea_)
            return false;
    }
    return left - sheets_.gain([this](int, const Geometry& sheet, Area gap) { return worthOf(sheet, gap); }) <=
           allowance;
}

/// How well the sheet's free area is gathered.
template <typename Geometry>
double RuinRecreate<Geometry>::worthOf(const Geometry& sheet, Area largestGap) const {
    const Area free = sheet.freeArea();
    return tuning::emptinessWorth * free * free / meanFrame_ + tuning::largeGapWorth * largestGap;
}

template <typename Geometry>
void RuinRecreate<Geometry>::adoptLoose() {
    sheets_.commit();
    loose_.swap(nextLoose_);
    looseValue_ = 0;
    for (const int part : loose_)
        looseValue_ += problem_.parts[part].value;
}

template class RuinRecreate<StripSheet>;
template class RuinRecreate<FreeSheet>;
template class RuinRecreate<RuledSheet>;
template class RuinRecreate<FixedSheet>;

} // namespace sheetwise
