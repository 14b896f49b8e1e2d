#include "core/optimizer/books/book_filler.h"

#include "core/optimizer/control/tuning.h"
#include "core/optimizer/sheets/ruled_sheet.h"

#include <tuple>
#include <utility>

namespace sheetwise {
namespace {

constexpr double stepsPerPlace = 60;
/// A part moves between books of different heights only if all its copies come out together.
constexpr double chanceToRuinOneType = 0.25;
constexpr int mostSheetsOfOneType = 4;
/// Room in low books takes any part, so it is worth more, and a part rather goes into a high one.
constexpr double lowBookRoomWorth = 0.2;
constexpr double lowBookHandicap = 1;
/// While parts are loose, cuts count only with this share of their cost.
constexpr double cutShareWhileFilling = 0.3;
/// How much worse a step may be while filling, in mean parts.
constexpr double fillingHeat = 0.3;
/// How much worse a step may be while polishing, in cuts.
constexpr double polishingHeat = 1.5;

} // namespace

template <typename Geometry>
void BookFiller<Geometry>::start(const Goal& goal) {
    polishing_ = goal.aim == Goal::Aim::FewerCuts;
    left_.assign(problem_.parts.size(), 0);
    isQueued_.assign(problem_.parts.size(), 0);
    weight_.reset(false);
    meanArea_ = problem_.partArea() / problem_.partCount();

    removed_ = goal.loose;
    sheets_.reset(goal.frames, removed_);
    counts_.clear();
    meanFrame_ = 0;
    for (const Frame& frame : goal.frames) {
        counts_.push_back(frame.count);
        meanFrame_ += frame.shape.area() / sheets_.size();
    }
    loose_.clear();
    queue_.clear();
    noise_ = 0;
    for (const int part : removed_) {
        queue(part, true);
        ++left_[part];
    }
    sheets_.setCareful(true);
    recreate(std::numeric_limits<double>::max());
    finishStep(true);
    placeCount_ = static_cast<int>(loose_.size());
    for (int i = 0; i < sheets_.size(); ++i)
        placeCount_ += sheets_[i].partCount();
}

template <typename Geometry>
Area BookFiller<Geometry>::looseValue() const {
    Area value = 0;
    for (const int part : loose_)
        value += left_[part] * problem_.parts[part].value;
    return value;
}

template <typename Geometry>
std::int64_t BookFiller<Geometry>::patience() const {
    return static_cast<std::int64_t>(stepsPerPlace * placeCount_);
}

template <typename Geometry>
void BookFiller<Geometry>::step() {
    queue_.clear();
    noise_ = static_cast<float>(random_.unit());
    if (random_.chance(chanceToRuinOneType))
        ruinOneType();
    ruin();
    for (std::size_t i = 0; i < std::min(loose_.size(), tuning::mostLooseTried); ++i) {
        if (loose_.size() > tuning::mostLooseTried)
            std::swap(loose_[i], loose_[i + random_.below(loose_.size() - i)]);
        queue(loose_[i], false);
    }
    double allowance = 0;
    for (const Candidate& candidate : queue_)
        allowance += candidate.leftBefore * weight_[candidate.part];
    const double luck = random_.unit();
    allowance += (polishing_ && complete() ? polishingHeat * cutArea_ : fillingHeat * meanArea_) * luck * luck * luck;
    sheets_.setCareful(ChecksRules<Geometry> && random_.chance(tuning::carefulShare));
    finishStep(recreate(allowance) && sheets_.keepsRules());
    weight_.countStep(loose_);
}

template <typename Geometry>
void BookFiller<Geometry>::ruin() {
    int wanted = random_.between(2, tuning::mostRuined);
    int sheet = random_.below(sheets_.size());
    while (wanted > 0) {
        removed_.clear();
        sheets_.change(sheet).removeSome(random_, tuning::mostRuined, removed_);
        wanted -= std::max(1, static_cast<int>(removed_.size()));
        takeBack(sheet);
        if (sheets_[sheet].partCount() == 0 || random_.chance(tuning::chanceOfNextSheet))
            sheet = sheets_.pickRoomy();
    }
    sheets_.surveyChanged();
}

template <typename Geometry>
void BookFiller<Geometry>::ruinOneType() {
    const int part = !loose_.empty() && random_.chance(0.5) ? loose_[random_.below(loose_.size())]
                                                            : random_.below(static_cast<int>(left_.size()));
    const int first = random_.below(sheets_.size());
    for (int i = 0, found = 0; i < sheets_.size() && found < mostSheetsOfOneType; ++i)
        if (const int sheet = (first + i) % sheets_.size(); sheets_[sheet].holds(part)) {
            removed_.clear();
            sheets_.change(sheet).removeAll(part, removed_);
            takeBack(sheet);
            ++found;
        }
}

template <typename Geometry>
void BookFiller<Geometry>::takeBack(int sheet) {
    for (const int part : removed_) {
        queue(part, true);
        left_[part] += counts_[sheet];
    }
}

template <typename Geometry>
void BookFiller<Geometry>::queue(int part, bool fresh) {
    if (std::exchange(isQueued_[part], 1) != 0)
        return;
    const double jitter = 1 + noise_ * random_.unit();
    queue_.push_back({static_cast<float>(weight_[part] * jitter * jitter), part, left_[part], fresh});
}

/// Whether the result is acceptable: what stays loose weighs at most `allowance` plus what the sheets gain in worth.
template <typename Geometry>
bool BookFiller<Geometry>::recreate(double allowance) {
    std::sort(queue_.begin(), queue_.end(), [](const Candidate& a, const Candidate& b) {
        return std::tie(a.priority, a.part) > std::tie(b.priority, b.part);
    });
    const bool allMustFit = polishing_ && complete() && allowance < std::numeric_limits<double>::max();
    const double preference = 2 * lowBookHandicap * random_.unit();
    double weightLeft = 0;
    for (const Candidate& candidate : queue_) {
        int& left = left_[candidate.part];
        const auto forSingles = static_cast<float>(preference * problem_.parts[candidate.part].area());
        const auto handicap = [&](int sheet) {
            return counts_[sheet] > left ? sheets_.barred : forSingles / static_cast<float>(counts_[sheet]);
        };
        for (int sheet = 0; left > 0 && (sheet = sheets_.place(candidate.part, candidate.fresh, handicap)) >= 0;)
            left -= counts_[sheet];
        weightLeft += left * weight_[candidate.part];
        if ((left > 0 && allMustFit) || weightLeft > allowance + meanArea_)
            return false;
    }
    const auto worth = [this](int index, const Geometry& sheet, Area gap) { return worthOf(index, sheet, gap); };
    return weightLeft - sheets_.gain(worth) <= allowance;
}

template <typename Geometry>
double BookFiller<Geometry>::worthOf(int index, const Geometry& sheet, Area largestGap) const {
    const double cuts = cutArea_ * sheet.cutCount();
    if (polishing_ && complete())
        return -cuts;
    const Area free = sheet.freeArea();
    return counts_[index] * (tuning::emptinessWorth * free * free / meanFrame_ + tuning::largeGapWorth * largestGap) +
           lowBookRoomWorth * free - cutShareWhileFilling * cuts;
}

template <typename Geometry>
void BookFiller<Geometry>::finishStep(bool accepted) {
    for (const Candidate& candidate : queue_) {
        isQueued_[candidate.part] = 0;
        if (!accepted)
            left_[candidate.part] = candidate.leftBefore;
        else if (candidate.leftBefore == 0 && left_[candidate.part] > 0)
            loose_.push_back(candidate.part);
    }
    if (!accepted)
        return sheets_.rollBack();
    std::erase_if(loose_, [this](int part) { return left_[part] == 0; });
    sheets_.commit();
}

template class BookFiller<StripSheet>;
template class BookFiller<RuledSheet>;

} // namespace sheetwise
