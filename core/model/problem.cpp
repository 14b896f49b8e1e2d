#include "core/model/problem.h"

#include <algorithm>

namespace sheetwise {

bool StockType::hasSawRules() const {
    return std::any_of(sawRules.begin(), sawRules.end(),
                       [this](const SawRule& rule) { return this->*rule.inStock > 0; });
}

bool Problem::hasRules() const {
    return std::any_of(stock.begin(), stock.end(),
                       [](const StockType& type) { return type.hasSawRules() || !type.defects.empty(); }) ||
           std::any_of(parts.begin(), parts.end(), [](const PartType& part) { return !part.members.empty(); }) ||
           mixesThicknesses();
}

bool Problem::mixesThicknesses() const {
    return !stock.empty() && stock.front().thickest > 0;
}

bool Problem::hasPriorities() const {
    return std::any_of(parts.begin(), parts.end(), [](const PartType& part) { return part.tier > 0; });
}

bool Problem::hasExtras() const {
    return std::any_of(parts.begin(), parts.end(), [](const PartType& part) { return part.extra > 0; });
}

bool Problem::stacksSheets() const {
    return std::any_of(stock.begin(), stock.end(),
                       [](const StockType& type) { return type.book > 1 && type.quantity > 1; });
}

int Problem::partCount() const {
    int count = 0;
    for (const PartType& part : parts)
        count += part.quantity;
    return count;
}

Area Problem::partArea() const {
    Area area = 0;
    for (const PartType& part : parts)
        area += part.area() * part.quantity;
    return area;
}

Area Problem::partValue() const {
    Area value = 0;
    for (const PartType& part : parts)
        value += part.value * part.quantity;
    return value;
}

Layout Layout::times(int copies) const {
    Layout layout = *this;
    layout.count = copies;
    return layout;
}

Problem withoutExtras(Problem problem) {
    while (!problem.parts.empty() && problem.parts.back().quantity == 0)
        problem.parts.pop_back();
    for (PartType& part : problem.parts)
        part.extra = 0;
    return problem;
}

std::vector<int> madeCopies(const Problem& problem, const Solution& solution) {
    std::vector<int> made(problem.parts.size());
    for (const Layout& layout : solution.layouts)
        for (const Placement& placed : layout.placements)
            made[placed.part] += layout.count;
    return made;
}

} // namespace sheetwise
