#include "core/routing/tool_path.h"

#include "core/routing/router_warnings.h"
#include "core/routing/tabs.h"
#include "core/routing/tool_mover.h"

#include <algorithm>
#include <cstdlib>

namespace sheetwise {
namespace {

/// 0 for small or narrow parts, and one more for each fourfold area.
int sizeClassOf(const Rect& rect) {
    int size = 0;
    if (!isSmallPart(rect))
        for (double area = squareMetres(rect.length, rect.width); area >= smallPartArea; area /= 4)
            ++size;
    return size;
}

double squaredWayTo(const Rect& rect, SheetPoint from) {
    const auto x = static_cast<double>(std::min(std::abs(rect.x - from.x), std::abs(rect.right() - from.x)));
    const auto y = static_cast<double>(std::min(std::abs(rect.y - from.y), std::abs(rect.top() - from.y)));
    return x * x + y * y;
}

/// Takes every outline from one height to another, the nearest part next. Each part that comes free weakens the hold on
/// the rest, so a round that goes through the sheet takes them by size.
void cutRound(ToolMover& mover, const std::vector<Rect>& outlines, const RouterSetup& setup, Length from, Length to) {
    std::map<int, std::vector<int>> bySize;
    for (int placed = 0; placed < std::ssize(outlines); ++placed)
        bySize[to == setup.bottom() ? sizeClassOf(outlines[placed]) : 0].push_back(placed);
    StrokeMaker strokes;
    for (auto& entry : bySize)
        for (std::vector<int>& waiting = entry.second; !waiting.empty();) {
            const SheetPoint here = mover.position();
            const auto next = std::min_element(waiting.begin(), waiting.end(), [&](int a, int b) {
                return squaredWayTo(outlines[a], here) < squaredWayTo(outlines[b], here);
            });
            // With the spindle turning clockwise, clockwise round the outside is climb cutting.
            for (const Stroke& stroke : strokes.take(grownBy(outlines[*next], setup.radius()), setup.climb, here))
                mover.cut(stroke, *next, from, to);
            waiting.erase(next);
        }
}

} // namespace

ToolPath toolPath(const Job& job, const Sheet& sheet) {
    const RouterSetup setup = routerSetup(job, sheet);
    Tabs tabs = planTabs(job, sheet, setup);
    ToolMover mover(setup, tabs.rects);
    const Length skinTop = setup.skin > 0 ? setup.skin - setup.thickness : 0;
    const std::vector<Rect> outlines = outlinesOf(sheet, setup);
    if (setup.skin > 0)
        cutRound(mover, outlines, setup, 0, skinTop);
    cutRound(mover, outlines, setup, skinTop, setup.bottom());
    mover.park({setup.parkX.value_or(mover.position().x), setup.parkY.value_or(mover.position().y)});
    ToolPath path{setup, std::move(mover).moves(), std::move(tabs.rects)};
    path.warnings = routerWarnings(job, sheet, path, tabs.unclamped);
    return path;
}

} // namespace sheetwise
