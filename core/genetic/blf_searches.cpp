#include "core/genetic/algorithms.h"
#include "core/genetic/description.h"
#include "core/genetic/search.h"
#include "core/model/text.h"

namespace sheetwise {
namespace {

/// The first member is the order of `blf`, and the others are random.
bool startBlfSearch(Search& search, std::span<Individual> members) {
    return search.breed(members, [&](int index, Individual& member, Workbench& bench) {
        member.order = sortedBy(SortKey::Height, flatOrder(search.pieces()), search.pieces());
        if (index > 0)
            bench.random.shuffle(member.order);
    });
}

void changeOrderOrTurn(Order& order, Random& random) {
    if (random.chance(0.5))
        exchangeTwo(order, random);
    else
        turnOne(order, random);
}

void solveGaBlf(const Problem& problem, const Parameters& parameters, Run& run) {
    Search search(problem, emptyBlockRule, HomeGround::Roll, run);
    const int size = parameters.integer("population");
    const int generations = parameters.integer("generations");
    const double crossover = parameters.real("crossover");
    const double mutation = parameters.real("mutation");
    std::vector<Individual> members(size);
    std::vector<Individual> children(size - 1);
    const std::span population(members);
    const auto tournament = [&](Random& random) -> const Order& {
        const auto [a, b] = twoBelow(size, random);
        return population[std::min(a, b)].order;
    };

    bool goesOn = startBlfSearch(search, population);
    for (int generation = 0; goesOn; ++generation) {
        rank(population);
        search.report(population);
        if (search.endsBy(generation == generations))
            return;
        goesOn = search.breed(std::span(children), [&](int, Individual& child, Workbench& bench) {
            const Order& base = tournament(bench.random);
            const Order& donor = tournament(bench.random);
            const Stretch stretch =
                bench.random.chance(crossover) ? randomStretch(base.size(), bench.random) : Stretch{};
            partiallyMapped(base, donor, stretch, child.order, bench.marks);
            if (bench.random.chance(mutation))
                changeOrderOrTurn(child.order, bench.random);
        });
        std::swap_ranges(children.begin(), children.end(), population.begin() + 1);
    }
}

bool annealingAccepts(const Outcome& next, const Outcome& current, double temperature, Random& random) {
    if (!current.betterThan(next))
        return true;
    const double loss = (next.usage - current.usage) / current.usage;
    return loss > 0 && random.chance(decay(-loss / temperature));
}

void solveSaBlf(const Problem& problem, const Parameters& parameters, Run& run) {
    Search search(problem, emptyBlockRule, HomeGround::Roll, run);
    const int moves = parameters.integer("moves");
    const double hottest = parameters.real("temperature") / 100;
    const double cooling = parameters.real("cooling");
    const std::string temperatureName = translate("Core", "Temperature (%)");
    std::vector<Individual> chains(parameters.integer("chains"));
    std::vector<Individual> neighbours(chains.size());
    if (!startBlfSearch(search, chains))
        return;

    // Time left over goes to heating up and cooling again.
    do {
        double temperature = hottest;
        while (temperature > hottest / 100) {
            for (int move = 0; move < moves; ++move) {
                if (!search.breed(std::span(neighbours), [&](int index, Individual& neighbour, Workbench& bench) {
                        neighbour.order = chains[index].order;
                        changeOrderOrTurn(neighbour.order, bench.random);
                    }))
                    return;
                for (std::size_t i = 0; i < chains.size(); ++i)
                    if (annealingAccepts(neighbours[i].outcome, chains[i].outcome, temperature, search.random()))
                        std::swap(chains[i], neighbours[i]);
                search.report(std::span(chains), {{temperatureName, 100 * temperature}});
            }
            temperature *= cooling;
        }
    } while (!search.endsBy(true));
}

} // namespace

Algorithm gaBlfAlgorithm() {
    return {
        .name = "ga-blf",
        .title = translate("Core", "Genetic algorithm with bottom-left fill"),
        .help = translate("Core", "A plain genetic algorithm on the order and turns of the parts."),
        .parameters = {populationParameter(50), generationsParameter(1000), crossoverParameter(0.6),
                       mutationParameter(0.3)},
        .solve = solveGaBlf,
        .refusal = refuseHugeSearch,
    };
}

Algorithm saBlfAlgorithm() {
    return {
        .name = "sa-blf",
        .title = translate("Core", "Simulated annealing with bottom-left fill"),
        .help = translate("Core", "Exchanges or turns parts, and accepts a worse layout less often as it cools."),
        .parameters =
            {realParameter("temperature", translate("Core", "First temperature (%)"),
                           translate("Core", "At first, a layout that takes this much more stock is accepted about "
                                             "one time in three. The search ends at a hundredth of it."),
                           1, 0.01, 100),
             realParameter("cooling", translate("Core", "Cooling factor"),
                           translate("Core", "Each step multiplies the temperature by this."), 0.9, 0.1, 0.999),
             countParameter("moves", translate("Core", "Moves at each temperature"),
                            translate("Core", "How many changes each chain tries before it cools."), 500, 1, 1'000'000),
             countParameter("chains", translate("Core", "Chains"),
                            translate("Core", "Independent searches, which can run on different threads."), 2, 1, 256)},
        .solve = solveSaBlf,
        .refusal = refuseHugeSearch,
    };
}

} // namespace sheetwise
