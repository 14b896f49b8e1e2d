#include "core/routing/small_parts.h"

#include "core/cutting/empty_space.h"
#include "core/cutting/plan_cost.h"
#include "core/cutting/verifier.h"
#include "core/model/span.h"
#include "core/routing/rect_grid.h"
#include "core/routing/router_setup.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

/// Takes each move that brings the small parts inwards as a whole, until there is none.
class InwardMover {
public:
    InwardMover(const Job& job, Sheet& sheet)
        : job_(job), sheet_(sheet), raw_(rawRect(job, sheet)), margin_(smallPartMargin(job)),
          shortfall_(shortfallOf(sheet)), leastOffcut_(shortfall_ > 0 ? 0.9 * largestOffcut(sheet) : 0) {}

    void run() {
        std::vector<int> all(sheet_.parts.size());
        std::iota(all.begin(), all.end(), 0);
        for (Length before = shortfall_ + 1; goesOn() && shortfall_ < before;) {
            before = shortfall_;
            for (const bool alongX : {true, false})
                reorder(all, alongX);
            for (const int placed : all)
                moveIntoHole(placed);
        }
    }

private:
    /// Parts that a straight cut would part from the others.
    struct Slice {
        Span span;
        std::vector<int> parts;
    };

    bool goesOn() const { return shortfall_ > 0 && work_ < mostWork; }

    Length shortfallOf(const Rect& rect) const {
        Length sum = 0;
        for (const Length room : {rect.x, rect.y, raw_.right() - rect.right(), raw_.top() - rect.top()})
            sum += std::max<Length>(0, margin_ - room);
        return isSmallPart(rect) ? sum : 0;
    }

    Length shortfallOf(const Sheet& sheet) const {
        Length sum = 0;
        for (const PlacedPart& placed : sheet.parts)
            sum += shortfallOf(placed.rect);
        return sum;
    }

    double largestOffcut(const Sheet& sheet) const {
        const std::vector<Rect> found = emptyRects(job_, sheet, 1);
        return found.empty() ? 0 : squareMetres(found.front().length, found.front().width);
    }

    bool tryOut(Sheet moved) {
        constexpr int checkingWork = 50; // for each part, where a sum takes 1
        work_ += std::ssize(moved.parts);
        const Length shortfall = shortfallOf(moved);
        if (shortfall >= shortfall_)
            return false;
        work_ += checkingWork * std::ssize(moved.parts);
        if (rawRect(job_, moved) != raw_ || !verifySheet(job_, moved).empty() || largestOffcut(moved) < leastOffcut_)
            return false;
        sheet_ = std::move(moved);
        shortfall_ = shortfall;
        return true;
    }

    static void shift(Sheet& sheet, const std::vector<int>& parts, bool alongX, Length by) {
        for (const int placed : parts)
            (alongX ? sheet.parts[placed].rect.x : sheet.parts[placed].rect.y) += by;
    }

    std::vector<Slice> slicesOf(std::vector<int> parts, bool alongX) const {
        const auto span = [&](int placed) { return spanOf(sheet_.parts[placed].rect, alongX); };
        std::ranges::stable_sort(parts, {}, [&](int placed) { return span(placed).low; });
        std::vector<Slice> slices;
        for (const int placed : parts) {
            if (slices.empty() || span(placed).low >= slices.back().span.high + job_.cutting.kerf)
                slices.push_back({span(placed), {}});
            slices.back().span.high = std::max(slices.back().span.high, span(placed).high);
            slices.back().parts.push_back(placed);
        }
        return slices;
    }

    /// The slices in this order, from where the first of them was.
    Sheet laidOut(const std::vector<Slice>& slices, bool alongX, Length at) const {
        Sheet moved = sheet_;
        for (const Slice& slice : slices) {
            shift(moved, slice.parts, alongX, at - slice.span.low);
            at += slice.span.high - slice.span.low + job_.cutting.kerf;
        }
        return moved;
    }

    /// Brings another slice to one end of the row.
    bool changeAnEnd(const std::vector<Slice>& slices, bool alongX) {
        for (std::ptrdiff_t inner = 0; inner < std::ssize(slices) && goesOn(); ++inner)
            for (const bool front : {true, false}) {
                std::vector<Slice> order = slices;
                const auto chosen = order.begin() + inner;
                if (front)
                    std::rotate(order.begin(), chosen, chosen + 1);
                else
                    std::rotate(chosen, chosen + 1, order.end());
                if (tryOut(laidOut(order, alongX, slices.front().span.low)))
                    return true;
            }
        return false;
    }

    void reorder(const std::vector<int>& parts, bool alongX) {
        const auto exposed = [&](int placed) { return shortfallOf(sheet_.parts[placed].rect) > 0; };
        if (!goesOn() || std::ranges::none_of(parts, exposed))
            return;
        std::vector<Slice> slices = slicesOf(parts, alongX);
        while (slices.size() > 1 && changeAnEnd(slices, alongX))
            slices = slicesOf(parts, alongX);
        shiftTogether(parts, alongX);
        if (slices.size() > 1)
            for (const Slice& slice : slices)
                reorder(slice.parts, !alongX);
    }

    void moveIntoHole(int placed) {
        const Rect rect = sheet_.parts[placed].rect;
        if (!goesOn() || shortfallOf(rect) == 0)
            return;
        const auto holds = [&](const Rect& hole) { return hole.length >= rect.length && hole.width >= rect.width; };
        std::vector<Rect> holes{trimmedRect(job_, sheet_)};
        for (const Rect& defect : job_.stock[sheet_.stock].defects)
            splitSpaces(holes, defect, holds);
        for (int other = 0; other < std::ssize(sheet_.parts); ++other, work_ += std::ssize(holes))
            if (other != placed)
                splitSpaces(holes, grownBy(sheet_.parts[other].rect, job_.cutting.kerf), holds);
        // In the order of rising size, since the large ones are the offcuts.
        std::ranges::sort(holes, largerFirst);
        for (auto hole = holes.rbegin(); hole != holes.rend() && goesOn(); ++hole) {
            Sheet moved = sheet_;
            moved.parts[placed].rect.x = std::clamp(margin_, hole->x, hole->right() - rect.length);
            moved.parts[placed].rect.y = std::clamp(margin_, hole->y, hole->top() - rect.width);
            if (tryOut(std::move(moved)) && shortfallOf(sheet_.parts[placed].rect) == 0)
                return;
        }
    }

    /// Plans begin in the lower left corner, so any room is at the far side.
    void shiftTogether(const std::vector<int>& parts, bool alongX) {
        Length wanted = 0;
        Length room = maxSide;
        const Length end = spanOf(trimmedRect(job_, sheet_), alongX).high;
        for (const int placed : parts) {
            const Span span = spanOf(sheet_.parts[placed].rect, alongX);
            wanted = std::max(wanted, isSmallPart(sheet_.parts[placed].rect) ? margin_ - span.low : 0);
            room = std::min(room, end - span.high);
        }
        Sheet moved = sheet_;
        shift(moved, parts, alongX, std::min(wanted, room));
        tryOut(std::move(moved));
    }

    static constexpr std::int64_t mostWork = 300'000;

    const Job& job_;
    Sheet& sheet_;
    Rect raw_;
    Length margin_;
    Length shortfall_;
    double leastOffcut_;
    std::int64_t work_ = 0;
};

} // namespace

Length smallPartMargin(const Job& job) {
    constexpr Length usualMargin = 50 * millimetre;
    return job.cutting.style == CutStyle::Free ? job.cutting.smallPartMargin.value_or(job.router.tool ? usualMargin : 0)
                                               : 0;
}

void moveSmallPartsInwards(const Job& job, Sheet& sheet) {
    if (smallPartMargin(job) > 0 && !sheet.locked && std::ranges::none_of(sheet.parts, &PlacedPart::pinned))
        InwardMover(job, sheet).run();
}

} // namespace sheetwise
