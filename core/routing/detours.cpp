#include "core/routing/detours.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace sheetwise {
namespace {

constexpr Length detourMargin = 5 * millimetre;
constexpr std::size_t mostObstacles = 16; // on one way, to bound the work

std::vector<Rect> defectZones(const RouterSetup& setup) {
    std::vector<Rect> zones = setup.defects;
    for (Rect& zone : zones)
        zone = grownBy(zone, setup.radius() - millimetre / 1000);
    return zones;
}

bool passesThrough(SheetPoint from, SheetPoint to, const Rect& zone) {
    double enters = 0;
    double leaves = 1;
    for (const bool alongX : {true, false}) {
        const Span span = spanOf(zone, alongX);
        const Length start = alongX ? from.x : from.y;
        const Length run = (alongX ? to.x : to.y) - start;
        if (run == 0) {
            if (start <= span.low || start >= span.high)
                return false;
            continue;
        }
        const double low = static_cast<double>(span.low - start) / static_cast<double>(run);
        const double high = static_cast<double>(span.high - start) / static_cast<double>(run);
        enters = std::max(enters, std::min(low, high));
        leaves = std::min(leaves, std::max(low, high));
    }
    return enters < leaves;
}

} // namespace

Detours::Detours(const RouterSetup& setup) : room_(setup.sheet), zones_(setup.sheet, defectZones(setup)) {}

std::vector<int> Detours::crossed(SheetPoint from, SheetPoint to) const {
    std::vector<int> found =
        zones_.in({std::min(from.x, to.x), std::min(from.y, to.y), std::abs(to.x - from.x), std::abs(to.y - from.y)});
    std::erase_if(found, [&](int defect) { return !passesThrough(from, to, zones_[defect]); });
    return found;
}

/// Looks only at the defects that have been in the way so far.
std::vector<SheetPoint> Detours::way(SheetPoint from, SheetPoint to) const {
    std::vector<int> obstacles;
    for (std::vector<SheetPoint> points{to}; !points.empty() && obstacles.size() <= mostObstacles;) {
        const std::size_t known = obstacles.size();
        SheetPoint here = from;
        for (const SheetPoint& point : points)
            for (const int defect : crossed(std::exchange(here, point), point))
                if (std::ranges::find(obstacles, defect) == obstacles.end())
                    obstacles.push_back(defect);
        if (obstacles.size() == known)
            return points;
        if (obstacles.size() <= mostObstacles)
            points = shortestWay(from, to, obstacles);
    }
    return {to};
}

/// Dijkstra's, over the obstacles' corners. Empty if there is none.
std::vector<SheetPoint> Detours::shortestWay(SheetPoint from, SheetPoint to, const std::vector<int>& obstacles) const {
    struct Node {
        SheetPoint at;
        double way = std::numeric_limits<double>::infinity();
        const Node* before = nullptr;
        bool settled = false;
    };
    std::vector<Node> nodes{{from, 0}, {to}};
    for (const int defect : obstacles) {
        const Rect round = grownBy(zones_[defect], detourMargin);
        for (const Length x : {round.x, round.right()})
            for (const Length y : {round.y, round.top()})
                nodes.push_back({{std::clamp(x, room_.x, room_.right()), std::clamp(y, room_.y, room_.top())}});
    }
    const Node& goal = nodes[1];
    while (!goal.settled) {
        Node& next = *std::ranges::min_element(nodes, {}, [](const Node& n) { return std::pair(n.settled, n.way); });
        if (std::isinf(next.way))
            return {};
        next.settled = true;
        for (Node& node : nodes) {
            const double way = next.way + std::hypot(node.at.x - next.at.x, node.at.y - next.at.y);
            const auto blocks = [&](int defect) { return passesThrough(next.at, node.at, zones_[defect]); };
            if (way < node.way && std::ranges::none_of(obstacles, blocks))
                node = {node.at, way, &next};
        }
    }
    std::vector<SheetPoint> points;
    for (const Node* node = &goal; node->before; node = node->before)
        points.insert(points.begin(), node->at);
    return points;
}

} // namespace sheetwise
