#include "core/genetic/birth.h"

#include <algorithm>
#include <cstdlib>

namespace sheetwise {

void Birth::begin(std::int64_t generation) {
    pedigree_ = Pedigree{.born = generation};
    offspring_ = {};
}

void Birth::addSource(const Specimen& source, int rank) {
    offspring_.ofSources.at(offspring_.sources) = source.fitness;
    offspring_.ranks.at(offspring_.sources++) = rank;
}

void Birth::from(const PedigreePointer& parent) {
    if (!pedigree_ || !parent)
        return;
    pedigree_->parents.push_back(parent->self);
    pedigree_->links.push_back({parent, parent->self->rank, parent->born == pedigree_->born ? parent : nullptr});
    addSource(*parent->self, parent->self->rank);
}

void Birth::from(const PedigreePointer& base, const PedigreePointer& donor) {
    from(base);
    from(donor);
}

void Birth::changing(const PedigreePointer& member) {
    if (pedigree_ && member && member->born == pedigree_->born && !member->parents.empty()) {
        pedigree_ = *member;
        addSource(*member->self, -1);
    } else {
        from(member);
    }
}

PedigreePointer Birth::finish(Specimen&& child, const Packing& packing) {
    Pedigree pedigree = std::move(pedigree_).value_or(Pedigree{});
    pedigree_.reset();
    offspring_.fitness = child.fitness;
    finished_ = offspring_;
    for (const Packing::Load& load : packing.loads())
        packing.forEachSpot(load, [&](const Spot& spot) { child.pieces.push_back(spot.piece.id + 1); });
    if (!pedigree.changes.empty() && pedigree.changes.back().result != child.chromosome)
        pedigree.changes.push_back({GeneOperator::Repack, child.chromosome});
    pedigree.self = std::make_shared<const Specimen>(std::move(child));
    return std::make_shared<const Pedigree>(std::move(pedigree));
}

Fitness fitnessOf(const Outcome& outcome) {
    return {outcome.usage, outcome.stockArea, outcome.fillRate, outcome.unplacedValue == 0};
}

double diversityOf(const std::vector<Chromosome>& population) {
    if (population.size() < 2 || population.front().genes.empty())
        return 0;
    int largest = 0;
    for (const Chromosome& member : population)
        for (const int gene : member.genes)
            largest = std::max(largest, std::abs(gene));
    std::vector<int> seen(2 * largest + 1);
    const std::size_t places = population.front().genes.size();
    std::int64_t equalPairs = 0;
    for (std::size_t place = 0; place < places; ++place) {
        for (const Chromosome& member : population)
            equalPairs += seen[largest + member.genes[place]]++;
        for (const Chromosome& member : population)
            seen[largest + member.genes[place]] = 0;
    }
    const std::size_t pairs = population.size() * (population.size() - 1) / 2;
    return 1 - static_cast<double>(equalPairs) / static_cast<double>(pairs * places);
}

} // namespace sheetwise
