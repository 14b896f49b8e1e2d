#include "core/routing/waste_islands.h"

#include "core/routing/disjoint_sets.h"

#include <algorithm>

namespace sheetwise {

WasteIslands::WasteIslands(const Rect& sheet, std::vector<Rect> taken) : levels_{sheet.y, sheet.top()} {
    for (const Rect& rect : taken)
        for (const Length y : {rect.y, rect.top()})
            levels_.push_back(std::clamp(y, sheet.y, sheet.top()));
    std::sort(levels_.begin(), levels_.end());
    levels_.erase(std::unique(levels_.begin(), levels_.end()), levels_.end());
    std::sort(taken.begin(), taken.end());
    cutIntoRuns(sheet, taken);
    joinRuns(sheet);
}

void WasteIslands::cutIntoRuns(const Rect& sheet, const std::vector<Rect>& taken) {
    runs_.resize(levels_.size() - 1);
    for (std::size_t level = 0; level < runs_.size(); ++level) {
        Length x = sheet.x;
        const auto runTo = [&](Length end) {
            if (end > x)
                runs_[level].push_back({{x, end}, runCount_++});
        };
        for (const Rect& rect : taken)
            if (rect.y <= levels_[level] && levels_[level] < rect.top()) {
                runTo(std::min(rect.x, sheet.right()));
                x = std::max(x, rect.right());
            }
        runTo(sheet.right());
    }
}

void WasteIslands::joinRuns(const Rect& sheet) {
    DisjointSets sets(runCount_);
    for (std::size_t level = 1; level < runs_.size(); ++level) {
        auto lower = runs_[level - 1].begin();
        auto upper = runs_[level].begin();
        while (lower != runs_[level - 1].end() && upper != runs_[level].end()) {
            if (lower->span.within(0, upper->span))
                sets.join(lower->island, upper->island);
            ++(lower->span.high < upper->span.high ? lower : upper);
        }
    }
    std::map<int, int> islandOfRoot;
    for (std::size_t level = 0; level < runs_.size(); ++level)
        for (Run& run : runs_[level]) {
            run.island = islandOfRoot.try_emplace(sets.root(run.island), islandOfRoot.size()).first->second;
            islands_.resize(islandOfRoot.size());
            Island& island = islands_[run.island];
            island.squareMetres += squareMetres(run.span.high - run.span.low, levels_[level + 1] - levels_[level]);
            island.inside = {run.span.low, levels_[level]};
            island.atEdge |=
                level == 0 || level + 1 == runs_.size() || run.span.low == sheet.x || run.span.high == sheet.right();
        }
}

std::optional<int> WasteIslands::at(SheetPoint point) const {
    const auto above = std::upper_bound(levels_.begin(), levels_.end(), point.y);
    if (above == levels_.begin() || above == levels_.end())
        return {};
    for (const Run& run : runs_[above - levels_.begin() - 1])
        if (run.span.low <= point.x && point.x <= run.span.high)
            return run.island;
    return {};
}

} // namespace sheetwise
