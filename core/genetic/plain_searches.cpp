#include "core/genetic/algorithms.h"
#include "core/genetic/description.h"
#include "core/genetic/generational.h"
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
                        copyParent(chains[index], neighbour, bench);
                        changeOrderOrTurn(neighbour, bench);
                    }))
                    return;
                for (std::size_t i = 0; i < chains.size(); ++i)
                    if (annealingAccepts(neighbours[i].outcome, chains[i].outcome, temperature, search.random()))
                        std::swap(chains[i], neighbours[i]);
                search.report(std::span(chains), {{temperatureName, 100 * temperature}});
            }
            temperature *= cooling;
        }
    } while (!search.endsBy(true, Ending::Cooled));
}

} // namespace

Algorithm gaBlfAlgorithm() {
    return {
        .name = "ga-blf",
        .title = translate("Core", "Genetic algorithm with bottom-left fill"),
        .help = translate("Core", "A plain genetic algorithm on the order and turns of the parts."),
        .parameters = {populationParameter(50), generationsParameter(1000), crossoverParameter(0.6),
                       mutationParameter(0.3)},
        .solve = std::bind_front(evolve, GaDesign{emptyBlockRule, startBlfSearch, byTournament}),
        .refusal = refuseHugeSearch,
    };
}

Algorithm gaLflAlgorithm() {
    return {
        .name = "ga-lfl",
        .title = translate("Core", "Genetic algorithm with the lowest front line"),
        .help = translate("Core", "As vfga, with roulette selection and fixed rates."),
        .parameters = {populationParameter(100), generationsParameter(300), crossoverParameter(0.6),
                       mutationParameter(0.3)},
        .solve = std::bind_front(evolve, GaDesign{frontLineRule, startAtRandom, byRoulette}),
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
