#include "core/model/objective.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

/// -1, 0 or 1. Sums of the same costs in another order must count as equal.
int compareFigures(double a, double b) {
    if (std::abs(a - b) <= 1e-12 * std::max(std::abs(a), std::abs(b)))
        return 0;
    return a < b ? -1 : 1;
}

int comparePlaced(const Score& a, const Score& b) {
    if ((a.unplaced == 0) != (b.unplaced == 0))
        return a.unplaced == 0 ? -1 : 1;
    for (std::size_t tier = 0; tier < std::min(a.missing.size(), b.missing.size()); ++tier)
        if (const int order = compareFigures(a.missing[tier], b.missing[tier]))
            return order;
    return compareFigures(b.placedValue, a.placedValue);
}

/// One figure of a term. `compare` is below 0 if the first score is better.
struct Criterion {
    Term term;
    int (*compare)(const Score&, const Score&);
};

using Figures = const Score&;
constexpr double uncountedEffort = std::numeric_limits<double>::max();

constexpr Criterion objective[] = {
    {Term::Placed, comparePlaced},
    {Term::Money, [](Figures a, Figures b) { return compareFigures(a.cost + a.sawCost, b.cost + b.sawCost); }},
    {Term::Stock, [](Figures a, Figures b) { return compareFigures(b.rackArea, a.rackArea); }},
    {Term::Stock,
     [](Figures a, Figures b) { return compareFigures(a.stockArea + b.paidArea, b.stockArea + a.paidArea); }},
    {Term::Extra, [](Figures a, Figures b) { return compareFigures(b.extraValue, a.extraValue); }},
    {Term::Effort,
     [](Figures a, Figures b) {
         return compareFigures(a.effort.value_or(uncountedEffort), b.effort.value_or(uncountedEffort));
     }},
    {Term::Effort, [](Figures a, Figures b) { return compareFigures(b.offcut, a.offcut); }},
    {Term::Patterns, [](Figures a, Figures b) { return compareFigures(a.patterns, b.patterns); }},
};

} // namespace

std::optional<Term> winsBy(const Score& score, const Score& other) {
    for (const Criterion& criterion : objective)
        if (const int order = criterion.compare(score, other))
            return order < 0 ? std::optional(criterion.term) : std::nullopt;
    return {};
}

} // namespace sheetwise
