#include "core/optimizer/patterns/stand_ins.h"

#include <algorithm>

namespace sheetwise {
namespace {

bool fitsEitherWay(const PartType& part, const Extent& room) {
    return fitsIn(extentOf(part, false), room) || fitsIn(extentOf(part, part.mayTurn), room);
}

bool standsInFor(const PartType& part, const PartType& larger) {
    return part.thickness == larger.thickness && fitsEitherWay(part, extentOf(larger, false)) &&
           fitsEitherWay(part, extentOf(larger, larger.mayTurn));
}

} // namespace

StandIns::StandIns(const Problem& problem) : problem_(problem), taken_(problem.parts.size()) {
    const std::vector<PartType>& parts = problem.parts;
    for (int part = 0; part < std::ssize(parts); ++part)
        if (parts[part].quantity > 0)
            bySize_.push_back(part);
    std::stable_sort(bySize_.begin(), bySize_.end(), [&](int a, int b) { return parts[a].area() > parts[b].area(); });
}

std::vector<std::pair<int, int>> StandIns::nearest() const {
    const std::vector<PartType>& parts = problem_.parts;
    std::vector<std::pair<int, int>> pairs;
    for (auto larger = bySize_.begin(); larger != bySize_.end(); ++larger) {
        const std::ptrdiff_t first = std::ssize(pairs);
        for (auto part = larger + 1; part != bySize_.end(); ++part) {
            const auto between = [&](const auto& pair) { return standsInFor(parts[*part], parts[pair.second]); };
            if (standsInFor(parts[*part], parts[*larger]) && std::none_of(pairs.begin() + first, pairs.end(), between))
                pairs.emplace_back(*larger, *part);
        }
    }
    return pairs;
}

Layout StandIns::adapt(const Layout& layout) {
    const std::vector<PartType>& parts = problem_.parts;
    const auto wanted = [&](int part) { return taken_[part] < parts[part].quantity; };
    Layout adapted{layout.stock};
    std::vector<Placement> spare;
    for (const Placement& placed : layout.placements) {
        const bool stays = wanted(placed.part);
        (stays ? adapted.placements : spare).push_back(placed);
        taken_[placed.part] += stays ? 1 : 0;
    }
    for (const Placement& placed : spare) {
        const Extent room = extentOf(parts[placed.part], placed.turned);
        const auto fitting = std::partition_point(bySize_.begin(), bySize_.end(),
                                                  [&](int part) { return parts[part].area() > areaOf(room); });
        const auto part = std::find_if(fitting, bySize_.end(), [&](int other) {
            return wanted(other) && fitsEitherWay(parts[other], room) &&
                   problem_.stock[layout.stock].takes(parts[other]);
        });
        if (part == bySize_.end())
            continue;
        adapted.placements.push_back({*part, !fitsIn(extentOf(parts[*part], false), room), placed.x, placed.y});
        ++taken_[*part];
    }
    for (const Placement& placed : adapted.placements)
        taken_[placed.part] = 0;
    return adapted;
}

} // namespace sheetwise
