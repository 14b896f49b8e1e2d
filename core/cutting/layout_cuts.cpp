#include "core/cutting/layout_cuts.h"

#include "core/cutting/pattern_cost.h"
#include "core/cutting/slicing.h"

namespace sheetwise {
namespace {

/// Where a part of this size might start along the axis: at either edge, or just past a defect.
std::vector<Coord> startsAlong(const StockType& stock, int axis, Coord size) {
    const Coord last = extentOf(stock)[axis] - size;
    std::vector<Coord> starts{0, stock.minPiece, stock.roll && axis == 0 ? 0 : last};
    for (const Rect& defect : stock.defects)
        starts.push_back(std::max(stock.minPiece, axis == 0 ? defect.right() : defect.top()));
    std::erase_if(starts, [last](Coord start) { return start > last; });
    std::sort(starts.begin(), starts.end());
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    return starts;
}

void takeSawWork(PatternEstimator& estimator, Layout& layout) {
    const PatternCost cost = estimator.estimate(layout);
    layout.cuts = cost.cuts;
    layout.settings = cost.settings;
    layout.turns = cost.turns;
}

} // namespace

const Rect* defectUnder(const StockType& stock, const Rect& box) {
    for (const Rect& defect : stock.defects)
        if (overlaps(defect, box))
            return &defect;
    return nullptr;
}

std::optional<int> countCuts(const Problem& problem, const StockType& stock, const std::vector<Placement>& placements,
                             const std::vector<Rect>& pieces) {
    if (const Coord taken = stock.roll ? reachOf(problem, placements)[0] : stock.length; taken != stock.length) {
        StockType cutOff = stock;
        cutOff.length = taken;
        return countCuts(problem, cutOff, placements, pieces);
    }
    std::vector<Rect> boxes;
    for (const Placement& placed : placements) {
        const Rect box = boxOf(problem, placed);
        if (defectUnder(stock, box) || !stock.takes(problem.parts[placed.part]))
            return {};
        const std::vector<Rect>& members = problem.parts[placed.part].members;
        if (members.empty())
            boxes.push_back(box);
        for (const Rect& member : members)
            boxes.push_back({box.x + member.x, box.y + member.y, member.length, member.width});
    }
    if (!problem.guillotine)
        return static_cast<int>(boxes.size());
    std::optional<int> fewest;
    for (const int axis : {0, 1})
        if (const auto slicing = openingStage(stock, axis) == 1 ? sliceSheet(stock, boxes, axis, pieces) : std::nullopt;
            slicing && slicing->stages <= stageLimitOf(stock) && (!fewest || stock.trimCuts + slicing->cuts < *fewest))
            fewest = stock.trimCuts + slicing->cuts;
    return fewest;
}

std::optional<int> countCuts(const Problem& problem, const Layout& layout) {
    return countCuts(problem, problem.stock[layout.stock], layout.placements, layout.pieces);
}

bool settleCuts(const Problem& problem, Layout& layout) {
    std::optional<int> cuts = countCuts(problem, problem.stock[layout.stock], layout.placements);
    if (cuts)
        layout.pieces.clear();
    else if (!layout.pieces.empty())
        cuts = countCuts(problem, layout);
    layout.cuts = 0;
    if (cuts && problem.countsSawTime()) {
        PatternEstimator estimator(problem, problem.effortRates);
        takeSawWork(estimator, layout);
    }
    return cuts.has_value();
}

void countSawWork(const Problem& problem, Solution& solution) {
    if (!problem.countsSawTime())
        return;
    PatternEstimator estimator(problem, problem.effortRates);
    for (Layout& layout : solution.layouts)
        if (layout.cuts == 0)
            takeSawWork(estimator, layout);
}

std::optional<Placement> placeAlone(const Problem& problem, int stock, int part) {
    const StockType& sheet = problem.stock[stock];
    std::vector<Rect> defects = sheet.defects;
    std::sort(defects.begin(), defects.end());
    for (const bool turned : {false, true}) {
        if (!sheet.holds(problem.parts[part], turned))
            continue;
        const Extent size = extentOf(problem.parts[part], turned);
        const std::vector<Coord> rows = startsAlong(sheet, 1, size[1]);
        // A sweep each way, for there may be a thousand defects and as many places along each side.
        auto ahead = defects.begin();
        std::vector<Rect> column; // the defects in the part's way, lowest first
        for (const Coord x : startsAlong(sheet, 0, size[0])) {
            for (; ahead != defects.end() && ahead->x < x + size[0]; ++ahead)
                column.insert(std::ranges::upper_bound(column, ahead->y, {}, &Rect::y), *ahead);
            std::erase_if(column, [x](const Rect& defect) { return defect.right() <= x; });
            auto defect = column.begin();
            Coord clearFrom = 0;
            for (auto y = rows.begin(); y != rows.end(); y = std::lower_bound(y + 1, rows.end(), clearFrom)) {
                for (; defect != column.end() && defect->y < *y + size[1]; ++defect)
                    clearFrom = std::max(clearFrom, defect->top());
                if (const Placement placed{part, turned, x, *y}; *y >= clearFrom && countCuts(problem, sheet, {placed}))
                    return placed;
            }
        }
    }
    return {};
}

} // namespace sheetwise
