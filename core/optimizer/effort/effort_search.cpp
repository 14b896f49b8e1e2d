#include "core/optimizer/effort/effort_search.h"

#include "core/model/score.h"

namespace sheetwise {
namespace {

constexpr std::size_t mostPartsToAnneal = 300;
/// A step takes time in proportion to a pattern's parts, and counts once more for each so many.
constexpr std::size_t partsPerEvaluation = 40;
constexpr std::size_t partsInWindow = 300;
constexpr std::size_t patternsInWindow = 12;
/// So far down the queue a window looks for patterns that are cut equally often.
constexpr std::size_t windowLookAhead = 64;
/// A larger order keeps its repeats, which are worth more to the shop than the little that parting them gains.
constexpr std::int64_t mostSheetsToPart = 20;
constexpr std::int64_t firstStepsPerPart = 2;
constexpr std::int64_t roundGrowth = 4;
constexpr std::int64_t mostStepsPerPart = 512;

} // namespace

EffortSearch::EffortSearch(const Problem& problem, const EffortRates& rates, Random random)
    : problem_(problem), rates_(rates), random_(random), estimator_(problem, rates),
      annealing_(problem, rates, random_.fork()), stepsPerPart_(firstStepsPerPart) {}

void EffortSearch::startFrom(const Solution& solution) {
    working_ = false;
    waiting_.clear();
    tooLarge_.clear();
    offcuts_ = {0};
    restEffort_ = 0;
    partsInRound_ = 0;
    std::int64_t sheets = 0;
    for (const Layout& layout : solution.layouts) {
        CostedLayout pattern{layout, estimator_.estimate(layout)};
        sheets += layout.count;
        if (layout.placements.size() <= mostPartsToAnneal) {
            partsInRound_ += std::ssize(layout.placements);
        } else if (problem_.guillotine) {
            // All that it gets is its rows sorted.
            annealing_.start({std::move(pattern)}, 0, 0);
            pattern = annealing_.best().front();
        }
        add(std::move(pattern));
    }
    partsRepeats_ = sheets <= mostSheetsToPart;
}

double EffortSearch::effortOf(const CostedLayout& pattern) const {
    return pattern.cost.effort(rates_, pattern.layout.count, problem_.stock[pattern.layout.stock].book);
}

void EffortSearch::add(CostedLayout pattern) {
    restEffort_ += effortOf(pattern);
    offcuts_.insert(pattern.cost.offcut);
    if (pattern.layout.placements.size() > mostPartsToAnneal)
        tooLarge_.push_back(std::move(pattern.layout));
    else
        waiting_.push_back(std::move(pattern));
}

CostedLayout EffortSearch::takeWaiting(std::size_t index) {
    CostedLayout pattern = std::move(waiting_[index]);
    waiting_.erase(waiting_.begin() + static_cast<std::ptrdiff_t>(index));
    restEffort_ -= effortOf(pattern);
    offcuts_.erase(offcuts_.find(pattern.cost.offcut));
    return pattern;
}

void EffortSearch::openWindow() {
    const auto countOf = [this](const Layout& layout) {
        return partsRepeats_ && problem_.stock[layout.stock].book == 1 && !problem_.stock[layout.stock].roll &&
                       layout.count * layout.placements.size() <= partsInWindow
                   ? 1
                   : layout.count;
    };
    const int count = countOf(waiting_.front().layout);
    std::vector<CostedLayout> window;
    std::size_t parts = 0;
    for (std::size_t index = 0;
         index < std::min(waiting_.size(), windowLookAhead) && window.size() < patternsInWindow;) {
        const Layout& layout = waiting_[index].layout;
        const std::size_t copies = layout.count / countOf(layout);
        if (countOf(layout) != count || (parts > 0 && parts + copies * layout.placements.size() > partsInWindow)) {
            ++index;
            continue;
        }
        parts += copies * layout.placements.size();
        CostedLayout pattern = takeWaiting(index);
        pattern.layout.count = count;
        window.insert(window.end(), copies, pattern);
    }
    evaluationsPerStep_ = 1 + static_cast<int>(parts / window.size() / partsPerEvaluation);
    annealing_.start(std::move(window), *offcuts_.rbegin(), stepsPerPart_ * static_cast<std::int64_t>(parts));
    working_ = true;
    partsVisited_ += static_cast<std::int64_t>(parts);
    if (partsVisited_ >= partsInRound_) {
        partsVisited_ = 0;
        stepsPerPart_ = std::min(roundGrowth * stepsPerPart_, mostStepsPerPart);
    }
}

void EffortSearch::closeWindow() {
    for (const CostedLayout& pattern : annealing_.best()) {
        add(pattern);
        // So that other patterns meet in the next round.
        if (const std::size_t recent = std::min(waiting_.size(), windowLookAhead); recent > 1)
            std::swap(waiting_.back(), waiting_[waiting_.size() - 1 - random_.below(recent)]);
    }
    working_ = false;
}

int EffortSearch::step() {
    if (working_ && annealing_.finished())
        closeWindow();
    else if (working_)
        annealing_.step();
    else if (problem_.guillotine && !waiting_.empty())
        openWindow();
    return evaluationsPerStep_;
}

Solution EffortSearch::best() const {
    Solution solution{tooLarge_};
    for (const CostedLayout& pattern : waiting_)
        solution.layouts.push_back(pattern.layout);
    if (working_)
        for (const CostedLayout& pattern : annealing_.best())
            solution.layouts.push_back(pattern.layout);
    if (partsRepeats_)
        mergeEqualLayouts(solution);
    return solution;
}

double EffortSearch::bestEffort() const {
    return restEffort_ + (working_ ? annealing_.bestEffort() : -*offcuts_.rbegin() * rates_.waste);
}

} // namespace sheetwise
