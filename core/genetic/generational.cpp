#include "core/genetic/generational.h"

namespace sheetwise {

const Individual& byTournament(std::span<const Individual> population, Random& random) {
    const auto [a, b] = twoBelow(static_cast<int>(population.size()), random);
    return population[std::min(a, b)];
}

/// One drawn evenly is accepted with that chance.
const Individual& byRoulette(std::span<const Individual> population, Random& random) {
    const double best = population.front().outcome.fillRate;
    while (true)
        if (const Individual& drawn = population[random.below(population.size())];
            random.unit() * best <= drawn.outcome.fillRate)
            return drawn;
}

void crossPartiallyAtRandom(const Individual& base, const Individual& donor, Individual& child, Workbench& bench) {
    crossPartiallyMapped(base, donor, randomStretch(base.order.size(), bench.random), child, bench);
}

void changeOrderOrTurn(Individual& child, Workbench& bench) {
    if (bench.random.chance(0.5))
        mutateByExchange(child, bench);
    else
        mutateByTurn(child, bench);
}

void evolve(const GaDesign& design, const Problem& problem, const Parameters& parameters, Run& run) {
    Search search(problem, design.rule, design.ground, run);
    const int generations = parameters.integer("generations");
    const double crossover = parameters.real("crossover");
    const double mutation = parameters.real("mutation");
    std::vector<Individual> members(parameters.integer("population"));
    std::vector<Individual> children(members.size() - design.elite);
    const std::span population(members);

    bool goesOn = design.start(search, population);
    for (int generation = 0; goesOn; ++generation) {
        rank(population);
        search.report(population);
        if (search.endsBy(generation == generations))
            return;
        goesOn = search.breed(std::span(children), [&](int, Individual& child, Workbench& bench) {
            const Individual& base = design.choose(population, bench.random);
            const Individual& donor = design.choose(population, bench.random);
            if (bench.random.chance(crossover) && design.cross != nullptr)
                design.cross(base, donor, child, bench);
            else
                copyParent(base, child, bench);
            if (bench.random.chance(mutation) && design.mutate != nullptr)
                design.mutate(child, bench);
        });
        std::swap_ranges(children.begin(), children.end(), population.begin() + design.elite);
    }
}

} // namespace sheetwise
