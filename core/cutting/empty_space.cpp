#include "core/cutting/empty_space.h"

#include "core/cutting/layout_cuts.h"
#include "core/cutting/offcuts.h"
#include "core/cutting/plan_cost.h"

#include <algorithm>

namespace sheetwise {
namespace {

bool encloses(const Rect& outer, const Rect& inner) {
    return outer.x <= inner.x && outer.y <= inner.y && outer.right() >= inner.right() && outer.top() >= inner.top();
}

} // namespace

Rect trimmedRect(const Job& job, const Sheet& sheet) {
    const Stock& stock = job.stock[sheet.stock];
    Rect area = usableArea(stock);
    area.length = takenLength(job, sheet) - stock.trim.left - stock.trim.right;
    return area;
}

Rect insideTrim(const Rect& area, const Rect& leftover) {
    return {leftover.x, leftover.y, std::min(leftover.right(), area.right()) - leftover.x,
            std::min(leftover.top(), area.top()) - leftover.y};
}

bool holdsSoundOffcut(const Rect& leftover, const Stock& stock, const Cutting& cutting) {
    if (stock.isBar())
        return leftover.length > 0 && leftover.length >= cutting.minOffcutLength;
    if (!isOffcut(leftover, cutting))
        return false;
    std::vector<Rect> defects = stock.defects;
    std::erase_if(defects, [&leftover](const Rect& defect) { return !overlaps(defect, leftover); });
    std::sort(defects.begin(), defects.end());
    // A sweep along x, which is over as soon as it has passed a sound space.
    std::vector<Rect> sound{leftover};
    for (const Rect& defect : defects) {
        if (std::ranges::any_of(sound, [&defect](const Rect& space) { return space.right() <= defect.x; }))
            return true;
        splitSpaces(sound, defect, [&cutting](const Rect& side) { return isOffcut(side, cutting); });
    }
    return !sound.empty();
}

bool largerFirst(const Rect& a, const Rect& b) {
    const double first = squareMetres(a.length, faceWidth(a.width));
    const double second = squareMetres(b.length, faceWidth(b.width));
    return first != second ? first > second : a < b;
}

void splitSpaces(std::vector<Rect>& spaces, const Rect& gone, const std::function<bool(const Rect&)>& worthKeeping) {
    std::vector<Rect> around;
    std::erase_if(spaces, [&](const Rect& space) {
        if (!overlaps(space, gone))
            return false;
        for (const Rect& side : {Rect{space.x, space.y, gone.x - space.x, space.width},
                                 Rect{gone.right(), space.y, space.right() - gone.right(), space.width},
                                 Rect{space.x, space.y, space.length, gone.y - space.y},
                                 Rect{space.x, gone.top(), space.length, space.top() - gone.top()}})
            if (worthKeeping(side))
                around.push_back(side);
        return true;
    });
    std::sort(around.begin(), around.end(), largerFirst);
    for (const Rect& side : around)
        if (std::none_of(spaces.begin(), spaces.end(), [&](const Rect& space) { return encloses(space, side); }))
            spaces.push_back(side);
}

void takeFrom(std::vector<Rect>& spaces, const Rect& taken, const Cutting& cutting) {
    const Length kerf = cutting.kerf;
    splitSpaces(spaces, {taken.x - kerf, taken.y - kerf, taken.length + 2 * kerf, taken.width + 2 * kerf},
                [&cutting](const Rect& side) { return isOffcut(side, cutting); });
}

std::vector<Rect> emptyRects(const Job& job, const Sheet& sheet, std::size_t limit) {
    if (job.stock[sheet.stock].isBar()) {
        std::vector<Rect> rests = offcuts(job, sheet);
        rests.resize(std::min(rests.size(), limit));
        return rests;
    }
    std::vector<Rect> parts = job.stock[sheet.stock].defects;
    for (const PlacedPart& placed : sheet.parts)
        parts.push_back(placed.rect);
    std::sort(parts.begin(), parts.end());

    // A sweep along x: spaces that it has passed are final, which keeps the work on a long roll near linear.
    std::vector<Rect> found;
    std::vector<Rect> open;
    if (const Rect area = trimmedRect(job, sheet); isOffcut(area, job.cutting))
        open.push_back(area);
    for (const Rect& part : parts) {
        std::erase_if(open, [&](const Rect& space) {
            const bool passed = space.right() + job.cutting.kerf < part.x;
            if (passed)
                found.push_back(space);
            return passed;
        });
        takeFrom(open, part, job.cutting);
    }
    found.insert(found.end(), open.begin(), open.end());
    std::sort(found.begin(), found.end(), largerFirst);
    found.resize(std::min(found.size(), limit));
    return found;
}

} // namespace sheetwise
