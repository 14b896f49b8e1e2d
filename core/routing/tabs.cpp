#include "core/routing/tabs.h"

#include "core/model/text.h"
#include "core/routing/disjoint_sets.h"
#include "core/routing/rect_grid.h"
#include "core/routing/waste_islands.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace sheetwise {
namespace {

constexpr Length tabSpacing = 300 * millimetre;
constexpr int fewestTabs = 2;
constexpr double leastHoldingWaste = 0.0025;      // m²
constexpr Length longestBridge = 60 * millimetre; // over waste that is too small to hold a tab
constexpr double mostTabbedShare = 0.6;           // of an outline
constexpr int tabTriesEachWay = 40;

struct PartSide {
    int part = 0;
    bool alongX = true;
    bool upper = false; ///< the top or right one

    PartSide facedBy(int other) const { return {other, alongX, !upper}; }
    auto operator<=>(const PartSide&) const = default;
};

std::vector<Rect> outlinesAndDefects(const Sheet& sheet, const RouterSetup& setup) {
    std::vector<Rect> rects = outlinesOf(sheet, setup);
    rects.insert(rects.end(), setup.defects.begin(), setup.defects.end());
    return rects;
}

std::vector<Rect> allGrownBy(std::vector<Rect> rects, Length margin) {
    for (Rect& rect : rects)
        rect = grownBy(rect, margin);
    return rects;
}

class TabPlanner {
public:
    TabPlanner(const Job& job, const Sheet& sheet, const RouterSetup& setup)
        : job_(job), sheet_(sheet), setup_(setup), reach_(setup.tool + std::max(millimetre, setup.tool / 4)),
          boxes_(setup.sheet, outlinesAndDefects(sheet, setup)),
          waste_(setup.sheet, allGrownBy(outlinesAndDefects(sheet, setup), reach_)), counts_(partCount()),
          joined_(partCount() + waste_.all().size()) {}

    Tabs plan() && {
        // Small parts have the fewest places, so they choose first.
        std::vector<int> order(partCount());
        std::iota(order.begin(), order.end(), 0);
        const auto size = [&](int part) { return boxes_[part].length + boxes_[part].width; };
        std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return size(a) < size(b); });
        for (const int part : order)
            hold(part);

        // A thin web may run all the way to the edge, so only what is left beyond a frame's width counts.
        const Length framed = std::max(reach_, setup_.tool + leastFrame - 1);
        const WasteIslands solid(setup_.sheet, allGrownBy(outlinesAndDefects(sheet_, setup_), framed));
        std::vector<bool> clamped(partCount() + waste_.all().size());
        for (const WasteIslands::Island& frame : solid.all())
            if (const std::optional<int> island = waste_.at(frame.inside); island && frame.atEdge)
                clamped[joined_.root(partCount() + *island)] = true;
        for (int part = 0; part < partCount(); ++part)
            if (!clamped[joined_.root(part)])
                tabs_.unclamped.push_back(part);
        return std::move(tabs_);
    }

private:
    /// An offcut that is cut free is held like a part, and counts as one here.
    int partCount() const { return static_cast<int>(sheet_.parts.size() + setup_.offcuts.size()); }

    void hold(int part) {
        const bool lying = boxes_[part].length >= boxes_[part].width;
        const std::array<PartSide, 4> sides{
            {{part, lying, false}, {part, lying, true}, {part, !lying, false}, {part, !lying, true}}};
        for (const PartSide& side : sides) {
            const Span span = spanOf(boxes_[part], side.alongX);
            spread(side, std::max<Length>(1, (span.high - span.low + tabSpacing / 2) / tabSpacing));
        }
        for (const int sections : {2, 3})
            for (const PartSide& side : sides)
                if (counts_[part] < fewestTabs)
                    spread(side, sections);
        if (counts_[part] < fewestTabs)
            throw RouterError(fillIn(translate("Core", "%1 has no room for two tabs that hold it. Use shorter tabs, a "
                                                       "wider trim, or a skin instead."),
                                     {outlineNames(job_, sheet_, {part})}));
    }

    /// Gives each section of the side a tab if it has none, as near to its middle as there is a place.
    void spread(const PartSide& side, Length sections) {
        const Span span = spanOf(boxes_[side.part], side.alongX);
        const Length size = (span.high - span.low) / sections;
        for (Length section = 0; section < sections; ++section) {
            const Length middle = span.low + section * size + size / 2;
            if (hasTabNear(side, middle, size / 2))
                continue;
            for (int attempt = 0; attempt <= 2 * tabTriesEachWay; ++attempt) {
                const Length away = size / 2 * ((attempt + 1) / 2) / tabTriesEachWay;
                if (tryTab(side, middle + (attempt % 2 == 0 ? away : -away)))
                    break;
            }
        }
    }

    bool hasTabNear(const PartSide& side, Length at, Length distance) {
        const std::vector<Length>& middles = middles_[side];
        return std::any_of(middles.begin(), middles.end(), [&](Length m) { return std::abs(m - at) < distance; });
    }

    bool hasRoom(const PartSide& side, Span tab) {
        const Rect& box = boxes_[side.part];
        const Span span = spanOf(box, side.alongX);
        const Length lift = setup_.tabLength + setup_.tool;
        return tab.low >= span.low && tab.high <= span.high &&
               !hasTabNear(side, std::midpoint(tab.low, tab.high), lift + setup_.tool) &&
               static_cast<double>((counts_[side.part] + 1) * lift) <=
                   mostTabbedShare * 2 * static_cast<double>(box.length + box.width);
    }

    /// From the side outwards.
    Rect strip(const PartSide& side, Span along, Length depth) const {
        const Span across = spanOf(boxes_[side.part], !side.alongX);
        const Length low = side.upper ? across.high : across.low - depth;
        return side.alongX ? Rect{along.low, low, along.high - along.low, depth}
                           : Rect{low, along.low, depth, along.high - along.low};
    }

    /// Whether nothing but these two is cut out anywhere near the tab.
    bool isClear(const Rect& tab, int part, int other) const {
        const std::vector<int> close = boxes_.in(grownBy(tab, reach_));
        return std::all_of(close.begin(), close.end(), [&](int box) { return box == part || box == other; });
    }

    bool tryTab(const PartSide& side, Length middle) {
        const Span tab{middle - setup_.tabLength / 2, middle - setup_.tabLength / 2 + setup_.tabLength};
        return hasRoom(side, tab) && (tryIntoWaste(side, tab) || tryBridge(side, tab));
    }

    bool tryIntoWaste(const PartSide& side, Span tab) {
        const Rect beyond = strip(side, tab, reach_ + 1);
        const std::optional<int> island =
            waste_.at(side.upper ? SheetPoint{beyond.right(), beyond.top()} : SheetPoint{beyond.x, beyond.y});
        if (!island || waste_.all()[*island].squareMetres < leastHoldingWaste || !isClear(beyond, side.part, side.part))
            return false;
        tabs_.rects.push_back(strip(side, tab, setup_.tool));
        count(side, tab);
        const Span frame = spanOf(strip(side, tab, setup_.tool + leastFrame), !side.alongX);
        if (const Span raw = spanOf(setup_.sheet, !side.alongX); frame.low >= raw.low && frame.high <= raw.high)
            joined_.join(side.part, partCount() + *island);
        return true;
    }

    bool tryBridge(const PartSide& side, Span tab) {
        const Span own = spanOf(boxes_[side.part], !side.alongX);
        const auto gapTo = [&](int box) {
            const Span other = spanOf(boxes_[box], !side.alongX);
            return side.upper ? other.low - own.high : own.low - other.high;
        };
        const std::vector<int> ahead = boxes_.in(strip(side, tab, 2 * reach_ + longestBridge));
        const auto next =
            std::min_element(ahead.begin(), ahead.end(), [&](int a, int b) { return gapTo(a) < gapTo(b); });
        if (next == ahead.end() || *next >= partCount() || !hasRoom(side.facedBy(*next), tab))
            return false;
        const Rect bridge = strip(side, tab, gapTo(*next));
        if (!isClear(bridge, side.part, *next))
            return false;
        tabs_.rects.push_back(bridge);
        count(side, tab);
        count(side.facedBy(*next), tab);
        joined_.join(side.part, *next);
        return true;
    }

    void count(const PartSide& side, Span tab) {
        middles_[side].push_back(std::midpoint(tab.low, tab.high));
        ++counts_[side.part];
    }

    const Job& job_;
    const Sheet& sheet_;
    const RouterSetup& setup_;
    Length reach_; ///< a part's slot, and so much more that the waste beyond is no mere sliver
    RectGrid boxes_;
    WasteIslands waste_;
    std::map<PartSide, std::vector<Length>> middles_;
    std::vector<int> counts_;
    DisjointSets joined_; ///< the parts, then the islands
    Tabs tabs_;
};

} // namespace

Tabs planTabs(const Job& job, const Sheet& sheet, const RouterSetup& setup) {
    return setup.tabLength > 0 ? TabPlanner(job, sheet, setup).plan() : Tabs{};
}

} // namespace sheetwise
