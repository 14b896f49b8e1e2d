#include "core/cutting/pattern_cost.h"

#include "core/cutting/cut_sequence.h"
#include "core/cutting/empty_space.h"
#include "core/cutting/plan_cost.h"
#include "core/cutting/slicing_choice.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {

PatternCost patternCost(const Job& job, const Sheet& sheet) {
    PatternCost cost;
    const Rect raw = rawRect(job, sheet);
    cost.waste = areaOf(raw.length, faceWidth(raw.width));
    for (const PlacedPart& placed : sheet.parts)
        cost.waste -= areaOf(placed.rect.length, faceWidth(placed.rect.width));

    const CutSequence sequence = cutSequence(job, sheet);
    if (sequence.pieces.empty()) {
        cost.cuts = static_cast<int>(sheet.parts.size());
        for (const Rect& space : emptyRects(job, sheet, 1))
            cost.offcut = areaOf(space.length, space.width);
        return cost;
    }
    const Cut* before = nullptr;
    for (const CutStep& step : sequence.steps)
        for (const Cut& cut : step.cuts) {
            ++cost.cuts;
            cost.settings += before && before->fence == cut.fence ? 0 : 1;
            cost.turns += before && goesOnFrom(*before, cut) ? 0 : 1;
            before = &cut;
        }
    const Rect area = trimmedRect(job, sheet);
    for (const Piece& piece : sequence.pieces)
        if (const Rect kept = insideTrim(area, piece.rect); piece.role == Piece::Role::Offcut)
            cost.offcut = std::max(cost.offcut, areaOf(kept.length, faceWidth(kept.width)));
    return cost;
}

PatternEstimator::PatternEstimator(const Problem& problem, const EffortRates& rates)
    : problem_(problem), rates_(rates), choice_(std::make_unique<SlicingChoice>(rates, statedRatesOf({}))) {}

PatternEstimator::PatternEstimator(PatternEstimator&&) noexcept = default;
PatternEstimator::~PatternEstimator() = default;

std::optional<PatternCost> PatternEstimator::estimate(const StockType& stock, std::span<const Placement> placements,
                                                      std::span<const Rect> pieces, std::optional<int> axis) {
    const auto real = [this](Coord size) { return static_cast<double>(size) - rates_.kerf; };
    if (problem_.bars)
        return estimateBar(stock, placements);
    boxes_.clear();
    for (const Placement& placed : placements) {
        const Rect box = boxOf(problem_, placed);
        const std::vector<Rect>& members = problem_.parts[placed.part].members;
        if (members.empty())
            boxes_.push_back(box);
        for (const Rect& member : members)
            boxes_.push_back({box.x + member.x, box.y + member.y, member.length, member.width});
    }
    Extent reach{};
    Area filled = 0;
    for (const Rect& box : boxes_) {
        reach = {std::max(reach[0], box.right()), std::max(reach[1], box.top())};
        filled += real(box.length) * real(box.width);
    }
    std::optional<StockType> cutOff;
    if (stock.roll)
        cutOff.emplace(stock).length = reach[0];
    const StockType& taken = cutOff ? *cutOff : stock;

    PatternCost cost;
    if (problem_.guillotine) {
        choice_->start(boxes_.size());
        if (rates_.firstCut != FirstCut::Any)
            axis = rates_.firstCut == FirstCut::Rip ? 1 : 0;
        const int usual = axis.value_or(stock.roll ? 0 : 1);
        choice_->consider(taken, boxes_, usual, pieces);
        if (!axis)
            choice_->consider(taken, boxes_, 1 - usual, pieces);
        if (!choice_->found() || choice_->slicing().stages > stageLimitOf(stock))
            return {};
        cost = choice_->cost();
    } else {
        const auto offcut = [this](Coord length, Coord width) {
            return rates_.offcutArea(static_cast<double>(length), static_cast<double>(width));
        };
        cost.cuts = static_cast<int>(boxes_.size());
        cost.offcut =
            std::max(offcut(taken.length - reach[0], taken.width), offcut(taken.length, taken.width - reach[1]));
    }
    cost.waste = real(taken.length + taken.beyond[0]) * real(taken.width + taken.beyond[1]) - filled;
    return cost;
}

/// As MaterialProblem::sheetsOf() lays a bar out: without gaps, and with equal lengths together.
PatternCost PatternEstimator::estimateBar(const StockType& bar, std::span<const Placement> placements) const {
    std::vector<Coord> lengths;
    for (const Placement& placed : placements)
        lengths.push_back(problem_.parts[placed.part].length);
    std::ranges::sort(lengths);
    const int pieces = static_cast<int>(lengths.size());
    const Coord rest = bar.length - std::accumulate(lengths.begin(), lengths.end(), Coord{0});
    const int uncut = rest + bar.beyond[0] == 0 ? 1 : 0;
    PatternCost cost{.cuts = bar.trimCuts + pieces - uncut};
    cost.settings =
        bar.trimCuts + static_cast<int>(std::unique(lengths.begin() + uncut, lengths.end()) - lengths.begin()) - uncut;
    cost.turns = std::min(1, cost.cuts);
    cost.waste = static_cast<double>(rest + bar.beyond[0]) + (pieces - 1) * rates_.kerf;
    if (const double kept = static_cast<double>(rest) - rates_.kerf; kept >= rates_.offcutLength)
        cost.offcut = kept;
    return cost;
}

PatternCost PatternEstimator::estimate(const Layout& layout) {
    // Should no tree be found after all, the layout must not seem the easiest.
    const int most = 2 * static_cast<int>(layout.placements.size());
    const StockType& stock = problem_.stock[layout.stock];
    return estimate(stock, layout.placements, layout.pieces).value_or(PatternCost{most, most, most, stock.area()});
}

double effortOf(const Problem& problem, const EffortRates& rates, const Solution& solution) {
    PatternEstimator estimator(problem, rates);
    double effort = 0;
    Area offcut = 0;
    for (const Layout& layout : solution.layouts) {
        const PatternCost cost = estimator.estimate(layout);
        effort += cost.effort(rates, layout.count, problem.stock[layout.stock].book);
        offcut = std::max(offcut, cost.offcut);
    }
    return effort - offcut * rates.waste;
}

} // namespace sheetwise
