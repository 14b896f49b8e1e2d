#pragma once

#include "core/placement/packing.h"
#include "core/search/random.h"

namespace sheetwise {

/// The genes between two crossover points: from `begin` up to, but without, `end`.
struct Stretch {
    int begin = 0;
    int end = 0;

    bool holds(int position) const { return begin <= position && position < end; }
};

/// Scratch memory with one entry for each piece of the problem.
using Marks = std::vector<int>;

/// Two numbers below `count` that differ, unless there is only one.
std::pair<int, int> twoBelow(int count, Random& random);

/// At least two genes long, unless there is only one.
Stretch randomStretch(std::size_t genes, Random& random);

/// Partially mapped crossover: `base` with the stretch of `donor`, and doubles replaced through the pairs in it.
void partiallyMapped(const Order& base, const Order& donor, Stretch stretch, Order& child, Marks& marks);

/// Takes the next unused gene from each parent in turn, starting with `first`.
void alternating(std::span<const Gene> first, std::span<const Gene> second, std::span<Gene> child, Marks& marks);

/// Maximal preservative crossover: the stretch of `elite` stays in place, and the rest follow the order of `other`.
void maximalPreservative(const Order& elite, const Order& other, Stretch stretch, Order& child, Marks& marks);

/// Two-point crossover on the turns alone: pieces with an id in the stretch turn as in `donor`, the rest as in `base`.
void crossTurns(const Order& base, const Order& donor, Stretch ids, Order& child, Marks& marks);

void invert(std::span<Gene> order, Stretch stretch);
void exchangeTwo(Order& order, Random& random);
void turnOne(Order& order, Random& random);
void turnAtRandom(Order& order, Random& random);

/// Sizes to sort by, largest first. Width is across the stock and height along it.
enum class SortKey { Area, Width, Height, Perimeter, LongSide, DiagonalAndSides };
constexpr int sortKeyCount = 6;

/// All pieces by id, unturned.
Order plainOrder(const std::vector<Workpiece>& pieces);
/// All pieces by id, with their long sides across where the grain allows.
Order flatOrder(const std::vector<Workpiece>& pieces);
/// By the pieces' sizes as the genes turn them. Equal ones keep their order.
Order sortedBy(SortKey key, Order order, const std::vector<Workpiece>& pieces);

} // namespace sheetwise
