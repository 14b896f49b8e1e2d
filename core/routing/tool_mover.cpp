#include "core/routing/tool_mover.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace sheetwise {
namespace {

constexpr Length approachHeight = 2 * millimetre; // down to here the tool comes at full speed
constexpr Length assumedRapidFeed = 5 * metre;

std::vector<Rect> liftsOver(std::vector<Rect> tabs, Length radius) {
    for (Rect& tab : tabs)
        tab = grownBy(tab, radius);
    return tabs;
}

Length shareOf(Length length, Length part, Length whole) {
    return std::llround(static_cast<double>(length) * static_cast<double>(part) / static_cast<double>(whole));
}

} // namespace

ToolMover::ToolMover(const RouterSetup& setup, const std::vector<Rect>& tabs)
    : setup_(setup), lifts_(setup.sheet, liftsOver(tabs, setup.radius())), detours_(setup) {}

SheetPoint ToolMover::position() const {
    return moves_.empty() ? SheetPoint{} : SheetPoint{moves_.back().to.x, moves_.back().to.y};
}

void ToolMover::cut(const Stroke& stroke, int placed, Length from, Length to) {
    placed_ = placed;
    measure(stroke);
    const Length way = stroke.closed() ? ways_.back() / 2 : ways_.back();
    const Length ramp = std::min(setup_.ramp, stroke.closed() ? way / 2 : way);
    const Length passes = (from - to + setup_.passDepth - 1) / setup_.passDepth;
    for (Length pass = 0, start = 0; pass < passes; ++pass) {
        const Length upper = from - (from - to) * pass / passes;
        const Length lower = from - (from - to) * (pass + 1) / passes;
        if (stroke.closed()) {
            // On past the start, to take away the ramp's wedge. The next ramp begins there.
            if (pass == 0)
                enter({start, upper});
            const Length foot = (start + ramp) % way;
            follow({start, upper}, {start + ramp, lower});
            follow({foot, lower}, {foot + way, lower});
            start = foot;
        } else {
            // Down backwards, so that the pass takes away the wedge and keeps its direction.
            enter({ramp, upper});
            follow({ramp, upper}, {0, lower});
            follow({0, lower}, {way, lower});
            lift();
        }
    }
    lift();
}

/// A closed stroke is measured twice round, so that a pass can begin anywhere.
void ToolMover::measure(const Stroke& stroke) {
    points_ = stroke.points;
    if (stroke.closed())
        points_.insert(points_.end(), stroke.points.begin() + 1, stroke.points.end());
    ways_ = {0};
    breaks_.clear();
    for (std::size_t i = 1; i < points_.size(); ++i) {
        const SheetPoint a = points_[i - 1];
        const SheetPoint b = points_[i];
        const bool alongX = a.y == b.y;
        const Rect line{std::min(a.x, b.x), std::min(a.y, b.y), std::abs(b.x - a.x), std::abs(b.y - a.y)};
        const Span own = spanOf(line, alongX);
        for (const int index : lifts_.in(line))
            for (const Length end : {spanOf(lifts_[index], alongX).low, spanOf(lifts_[index], alongX).high})
                breaks_.push_back(ways_.back() + std::abs(std::clamp(end, own.low, own.high) - (alongX ? a.x : a.y)));
        ways_.push_back(ways_.back() + line.length + line.width);
        breaks_.push_back(ways_.back());
    }
    std::sort(breaks_.begin(), breaks_.end());
    breaks_.erase(std::unique(breaks_.begin(), breaks_.end()), breaks_.end());
}

SheetPoint ToolMover::pointAt(Length way) const {
    const auto next = std::lower_bound(ways_.begin() + 1, ways_.end(), way) - ways_.begin();
    const SheetPoint a = points_[next - 1];
    const SheetPoint b = points_[next];
    const Length gone = way - ways_[next - 1];
    return {a.x + std::clamp(b.x - a.x, -gone, gone), a.y + std::clamp(b.y - a.y, -gone, gone)};
}

Length ToolMover::heightAt(Station station) const {
    const SheetPoint point = pointAt(station.way);
    return station.z >= setup_.tabTop() || lifts_.in({point.x, point.y, 0, 0}).empty() ? station.z : setup_.tabTop();
}

void ToolMover::park(SheetPoint at) {
    placed_ = ToolMove::parking;
    travel(at);
}

/// Nobody knows where the first move comes from.
void ToolMover::travel(SheetPoint to) {
    for (const SheetPoint& point : moves_.empty() ? std::vector{to} : detours_.way(position(), to))
        add({point.x, point.y, setup_.clearance}, 0);
}

void ToolMover::enter(Station station) {
    const SheetPoint point = pointAt(station.way);
    travel(point);
    add({point.x, point.y, std::min(approachHeight, setup_.clearance)}, 0);
    feedTo({point.x, point.y, heightAt(station)});
}

void ToolMover::follow(Station from, Station to) {
    if (from.way == to.way)
        return;
    std::vector<Length> stops(std::upper_bound(breaks_.begin(), breaks_.end(), std::min(from.way, to.way)),
                              std::lower_bound(breaks_.begin(), breaks_.end(), std::max(from.way, to.way)));
    if (to.way < from.way)
        std::reverse(stops.begin(), stops.end());
    stops.push_back(to.way);
    Length here = from.way;
    for (const Length stop : stops) {
        // Between two stops the tool is over a tab all the way, or not at all.
        const Length floor = heightAt({(here + stop) / 2, setup_.bottom()});
        for (const Length way : {here, stop}) {
            const SheetPoint point = pointAt(way);
            const Length z = from.z + shareOf(to.z - from.z, way - from.way, to.way - from.way);
            feedTo({point.x, point.y, std::max(z, floor)});
        }
        here = stop;
    }
}

/// On a steep ramp the tool is slowed, so that it sinks no faster than it would straight down.
void ToolMover::feedTo(ToolPoint to) {
    const ToolPoint from = moves_.back().to;
    const Length across = std::abs(to.x - from.x) + std::abs(to.y - from.y);
    const Length down = from.z - to.z;
    const double steepFeed = static_cast<double>(setup_.plunge) * static_cast<double>(std::max(across, down)) /
                             static_cast<double>(std::max<Length>(down, 1));
    const bool steep = down > 0 && steepFeed < static_cast<double>(setup_.feed);
    add(to, across == 0 ? setup_.plunge : steep ? static_cast<Length>(steepFeed) : setup_.feed);
}

void ToolMover::add(ToolPoint to, Length feed) {
    const ToolMove last =
        moves_.empty() ? ToolMove{{0, 0, setup_.clearance}, 0, 0, 1.0 * setup_.spindleWait} : moves_.back();
    if (!moves_.empty() && last.to == to)
        return;
    const double way = std::hypot(to.x - last.to.x, to.y - last.to.y, to.z - last.to.z);
    const Length speed = feed > 0 ? feed : std::max(assumedRapidFeed, setup_.feed);
    const ToolMove move{to, feed, placed_, last.seconds + 60 * way / static_cast<double>(speed)};
    // A pass above the tabs has no reason to stop at them.
    if (moves_.size() > 1 && last.feed == feed && last.placed == placed_) {
        const ToolPoint before = moves_[moves_.size() - 2].to;
        const auto between = [](Length a, Length b, Length c) { return (a <= b && b <= c) || (a >= b && b >= c); };
        const int axes = (before.x != to.x) + (before.y != to.y) + (before.z != to.z);
        if (axes == 1 && between(before.x, last.to.x, to.x) && between(before.y, last.to.y, to.y) &&
            between(before.z, last.to.z, to.z))
            moves_.pop_back();
    }
    moves_.push_back(move);
}

void ToolMover::lift() {
    add({position().x, position().y, setup_.clearance}, 0);
}

} // namespace sheetwise
