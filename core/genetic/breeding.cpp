#include "core/genetic/breeding.h"

namespace sheetwise {

bool startAtRandom(Search& search, std::span<Individual> members) {
    return search.breed(members, [&](int, Individual& member, Workbench& bench) {
        member.order = plainOrder(search.pieces());
        bench.random.shuffle(member.order);
        turnAtRandom(member.order, bench.random);
    });
}

void copyParent(const Individual& parent, Individual& child, Workbench& bench) {
    child.order = parent.order;
    bench.birth.from(parent.pedigree);
}

void crossPartiallyMapped(const Individual& base, const Individual& donor, Stretch stretch, Individual& child,
                          Workbench& bench) {
    partiallyMapped(base.order, donor.order, stretch, child.order, bench.marks);
    bench.birth.from(base.pedigree, donor.pedigree);
    bench.birth.after(GeneOperator::PartiallyMapped, child, stretch);
}

void crossPreserving(const Individual& elite, const Individual& other, Individual& child, Workbench& bench) {
    const Stretch stretch = randomStretch(elite.order.size(), bench.random);
    maximalPreservative(elite.order, other.order, stretch, child.order, bench.marks);
    bench.birth.from(elite.pedigree, other.pedigree);
    bench.birth.after(GeneOperator::MaximalPreservative, child, stretch);
}

void mutateByExchange(Individual& child, Workbench& bench) {
    exchangeTwo(child.order, bench.random);
    bench.birth.after(GeneOperator::Exchange, child);
}

void mutateByTurn(Individual& child, Workbench& bench) {
    turnOne(child.order, bench.random);
    bench.birth.after(GeneOperator::Turn, child);
}

} // namespace sheetwise
