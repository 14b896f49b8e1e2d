#include "core/genetic/operators.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

double sortValue(SortKey key, const Workpiece& piece) {
    const auto width = static_cast<double>(piece.across);
    const auto height = static_cast<double>(piece.along);
    switch (key) {
    case SortKey::Area:
        return width * height;
    case SortKey::Width:
        return width;
    case SortKey::Height:
        return height;
    case SortKey::Perimeter:
        return width + height;
    case SortKey::LongSide:
        return std::max(width, height);
    case SortKey::DiagonalAndSides:
        break;
    }
    // Unlike hypot, sqrt is rounded the same way on every machine.
    return std::sqrt(width * width + height * height) + width + height;
}

} // namespace

std::pair<int, int> twoBelow(int count, Random& random) {
    if (count < 2)
        return {0, 0};
    const int first = random.below(count);
    const int second = random.below(count - 1);
    return {first, second >= first ? second + 1 : second};
}

Stretch randomStretch(std::size_t genes, Random& random) {
    const auto [a, b] = twoBelow(static_cast<int>(genes), random);
    return {std::min(a, b), std::min(std::max(a, b) + 1, static_cast<int>(genes))};
}

void partiallyMapped(const Order& base, const Order& donor, Stretch stretch, Order& child, Marks& marks) {
    // Swapping each of the donor's genes into place follows the mapping's chains to their ends.
    child = base;
    for (std::size_t i = 0; i < child.size(); ++i)
        marks[child[i].id] = static_cast<int>(i);
    for (int i = stretch.begin; i < stretch.end; ++i) {
        const int from = marks[donor[i].id];
        child[from] = child[i];
        marks[child[from].id] = from;
        child[i] = donor[i];
    }
}

void alternating(std::span<const Gene> first, std::span<const Gene> second, std::span<Gene> child, Marks& marks) {
    std::fill(marks.begin(), marks.end(), 0);
    auto next = first.begin();
    auto other = second.begin();
    for (Gene& gene : child) {
        while (marks[next->id] != 0)
            ++next;
        gene = *next;
        marks[gene.id] = 1;
        std::swap(next, other);
    }
}

void maximalPreservative(const Order& elite, const Order& other, Stretch stretch, Order& child, Marks& marks) {
    child = elite;
    const int count = static_cast<int>(child.size());
    for (int i = 0; i < count; ++i)
        marks[elite[i].id] = stretch.holds(i) ? 1 : 0;
    auto next = other.begin();
    for (int i = 0; i < count; ++i) {
        if (stretch.holds(i))
            continue;
        while (marks[next->id] != 0)
            ++next;
        child[i] = *next++;
    }
}

void crossTurns(const Order& base, const Order& donor, Stretch ids, Order& child, Marks& marks) {
    for (const Gene& gene : base)
        marks[gene.id] = gene.turned ? 1 : 0;
    for (const Gene& gene : donor)
        if (ids.holds(gene.id))
            marks[gene.id] = gene.turned ? 1 : 0;
    for (Gene& gene : child)
        gene.turned = marks[gene.id] != 0;
}

void invert(std::span<Gene> order, Stretch stretch) {
    std::reverse(order.begin() + stretch.begin, order.begin() + stretch.end);
}

void exchangeTwo(Order& order, Random& random) {
    const auto [a, b] = twoBelow(static_cast<int>(order.size()), random);
    std::swap(order[a], order[b]);
}

void turnOne(Order& order, Random& random) {
    Gene& gene = order[random.below(order.size())];
    gene.turned = !gene.turned;
}

void turnAtRandom(Order& order, Random& random) {
    for (Gene& gene : order)
        gene.turned = random.chance(0.5);
}

Order plainOrder(const std::vector<Workpiece>& pieces) {
    Order order;
    order.reserve(pieces.size());
    for (const Workpiece& piece : pieces)
        order.push_back({piece.id, false});
    return order;
}

Order flatOrder(const std::vector<Workpiece>& pieces) {
    Order order = plainOrder(pieces);
    for (Gene& gene : order)
        gene.turned = pieces[gene.id].flat().turned;
    return order;
}

Order sortedBy(SortKey key, Order order, const std::vector<Workpiece>& pieces) {
    std::vector<double> values(pieces.size());
    for (const Gene& gene : order) {
        const Workpiece& piece = pieces[gene.id];
        values[gene.id] = sortValue(key, gene.turned && piece.mayTurn ? piece.flipped() : piece);
    }
    std::stable_sort(order.begin(), order.end(), [&](Gene a, Gene b) { return values[a.id] > values[b.id]; });
    return order;
}

} // namespace sheetwise
