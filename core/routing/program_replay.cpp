#include "core/routing/program_replay.h"

#include "core/model/span.h"
#include "core/routing/program_reader.h"
#include "core/routing/rect_grid.h"

#include <algorithm>
#include <cstdlib>

namespace sheetwise {
namespace {

/// The height of the slots' floor along one line of the tool's middle.
class SlotFloor {
public:
    struct Stretch {
        Span span;
        Length z;
    };

    void lower(Span span, Length z) {
        for (const Length end : {span.low, span.high})
            heights_.emplace(end, std::prev(heights_.upper_bound(end))->second);
        for (auto step = heights_.find(span.low); step->first < span.high; ++step)
            step->second = std::min(step->second, z);
    }

    /// The stretches of `span` that are higher than `level`, each with its lowest height. Rounding's are left out.
    std::vector<Stretch> above(Span span, Length level) const {
        std::vector<Stretch> found;
        for (auto step = std::prev(heights_.upper_bound(span.low)); step->first < span.high; ++step) {
            if (step->second <= level + programRounding)
                continue;
            if (found.empty() || found.back().span.high != step->first)
                found.push_back({{std::max(step->first, span.low), 0}, step->second});
            found.back().span.high = std::min(std::next(step)->first, span.high);
            found.back().z = std::min(found.back().z, step->second);
        }
        std::erase_if(found, [](const Stretch& each) { return each.span.high - each.span.low <= 2 * programRounding; });
        return found;
    }

private:
    std::map<Length, Length> heights_{{-4 * maxSide, 0}, {4 * maxSide, 0}}; ///< from each key up to the next
};

Rect lineOf(const ProgramMove& move) {
    return {std::min(move.from.x, move.to.x), std::min(move.from.y, move.to.y), std::abs(move.to.x - move.from.x),
            std::abs(move.to.y - move.from.y)};
}

class ProgramReplay {
public:
    ProgramReplay(const Sheet& sheet, const RouterSetup& setup)
        : setup_(setup), outlines_(outlinesOf(sheet, setup)), parts_(setup.sheet, outlines_),
          defects_(setup.sheet, setup.defects) {}

    void run(const std::vector<ProgramMove>& moves) {
        for (const ProgramMove& move : moves)
            follow(move);
        line_ = 0;
        const RectGrid deep(setup_.sheet, std::move(belowTabs_));
        for (const Rect& outline : outlines_) {
            int tabs = 0;
            for (const bool alongX : {true, false})
                for (const bool upper : {false, true})
                    tabs += tabsOnSide(outline, alongX, upper, deep);
            need(setup_.tabLength == 0 || tabs >= 2, "a part is not held by two tabs");
        }
    }

private:
    void need(bool condition, const char* cause) const {
        if (!condition)
            refuseProgram(line_, cause);
    }

    SlotFloor& floorAt(bool alongX, Length line) {
        std::map<Length, SlotFloor>& lines = floors_[alongX];
        const auto distance = [&](auto each) { return each == lines.end() ? maxSide : std::abs(each->first - line); };
        auto nearest = lines.lower_bound(line);
        if (nearest != lines.begin() && distance(std::prev(nearest)) < distance(nearest))
            --nearest;
        return distance(nearest) <= programRounding ? nearest->second : lines[line];
    }

    void follow(const ProgramMove& move) {
        line_ = move.line;
        const Rect line = lineOf(move);
        const bool upright = line.length == 0 && line.width == 0;
        const Length lowest = std::min(move.from.z, move.to.z);
        if (move.rapid) {
            need(upright ? move.to.z > 0 : lowest >= setup_.clearance - programRounding, "a rapid move is too low");
            return;
        }
        need(move.rpm == setup_.rpm, "the spindle is not up to speed");
        need(move.feed > 0 && move.feed <= (upright ? setup_.plunge : setup_.feed), "the feed is wrong");
        need(lowest >= setup_.bottom() - programRounding, "the tool goes too deep");
        need(line.length == 0 || line.width == 0, "a cut is not along an edge");
        // The tool is taken to be square, which errs on the safe side.
        const Rect swept = grownBy(line, setup_.radius() - programRounding);
        need(parts_.in(swept).empty(), "the tool cuts into a part");
        need(defects_.in(swept).empty(), "the tool cuts into a defect");
        if (lowest < setup_.tabTop() - programRounding)
            belowTabs_.push_back(swept);
        if (upright)
            checkPlunge(move);
        else
            deepen(move, line);
    }

    /// How high the floor may be where the tool goes down to `z`.
    Length highestFloorFor(Length z) const {
        const Length skinTop = setup_.skin - setup_.thickness;
        const bool throughSkin = setup_.skin > 0 && z < skinTop - programRounding;
        return throughSkin ? std::min(skinTop, z + setup_.passDepth) : z + setup_.passDepth;
    }

    void checkPlunge(const ProgramMove& move) {
        const ToolPoint& at = move.to;
        const auto isOpen = [&](bool alongX, Length line, Length way) {
            const Length reach = 4 * programRounding;
            const auto high = floorAt(alongX, line).above({way - reach, way + reach}, highestFloorFor(at.z));
            return high.empty() || high.front().span.high - high.front().span.low < 2 * reach;
        };
        need(at.z >= move.from.z || isOpen(true, at.y, at.x) || isOpen(false, at.x, at.y), "a plunge is too deep");
    }

    void deepen(const ProgramMove& move, const Rect& line) {
        const bool alongX = line.length > 0;
        SlotFloor& floor = floorAt(alongX, alongX ? line.y : line.x);
        const Span span = spanOf(line, alongX);
        need(floor.above(span, highestFloorFor(std::min(move.from.z, move.to.z))).empty(), "a pass is too deep");
        floor.lower(span, std::max(move.from.z, move.to.z));
    }

    /// Checks that only tabs are left along the side, and counts those that stand whole and lead somewhere.
    int tabsOnSide(const Rect& part, bool alongX, bool upper, const RectGrid& deep) {
        const Span across = spanOf(part, !alongX);
        const SlotFloor& floor = floorAt(alongX, upper ? across.high + setup_.radius() : across.low - setup_.radius());
        const Span side = spanOf(grownBy(part, setup_.radius()), alongX);
        need(floor.above(side, setup_.tabTop()).empty(), "a part is not cut out");
        int tabs = 0;
        for (const SlotFloor::Stretch& left : floor.above(side, -setup_.thickness)) {
            const Span tab{left.span.low + setup_.radius(), left.span.high - setup_.radius()};
            need(tab.high - tab.low <= setup_.tabLength + 2 * programRounding, "a tab is too long");
            const Length depth = setup_.tool + 2 * programRounding;
            const Length low = upper ? across.high : across.low - depth;
            const Rect rect =
                alongX ? Rect{tab.low, low, tab.high - tab.low, depth} : Rect{low, tab.low, depth, tab.high - tab.low};
            const Span raw = spanOf(setup_.sheet, !alongX);
            tabs += tab.high - tab.low >= setup_.tabLength - 2 * programRounding && low >= raw.low &&
                    low + depth <= raw.high && deep.in(rect).empty();
        }
        return tabs;
    }

    const RouterSetup& setup_;
    std::vector<Rect> outlines_;
    RectGrid parts_;
    RectGrid defects_;
    std::array<std::map<Length, SlotFloor>, 2> floors_; ///< along y and along x, by line
    std::vector<Rect> belowTabs_;                       ///< what the tool has swept there
    int line_ = 0;
};

} // namespace

void replayProgram(std::string_view program, const Sheet& sheet, const RouterSetup& setup) {
    ProgramReplay(sheet, setup).run(readProgram(program, setup));
}

} // namespace sheetwise
