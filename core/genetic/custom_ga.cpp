#include "core/genetic/algorithms.h"
#include "core/genetic/description.h"
#include "core/genetic/generational.h"
#include "core/model/text.h"

namespace sheetwise {
namespace {

/// What a choice parameter offers, and what each option stands for.
template <typename Part>
struct PartMenu {
    std::string name;
    std::vector<std::pair<Parameter::Option, Part>> items;

    Parameter parameter(std::string label, std::string help) const {
        std::vector<Parameter::Option> options;
        options.reserve(items.size());
        for (const auto& item : items)
            options.push_back(item.first);
        return choiceParameter(name, std::move(label), std::move(help), 0, std::move(options));
    }
    Part chosen(const Parameters& parameters) const { return items.at(parameters.integer(name)).second; }
};

const Individual& byThirds(std::span<const Individual> population, Random& random) {
    const std::size_t place = random.below(population.size());
    const std::size_t kept = population.size() - population.size() / 3;
    return population[place < kept ? place : place - kept];
}

const Individual& fromWorseHalf(std::span<const Individual> population, Random& random) {
    return population[population.size() - 1 - random.below(population.size() / 2)];
}

const Individual& byChance(std::span<const Individual> population, Random& random) {
    return population[random.below(population.size())];
}

void crossAlternating(const Individual& base, const Individual& donor, Individual& child, Workbench& bench) {
    child.order.resize(base.order.size());
    alternating(base.order, donor.order, child.order, bench.marks);
    bench.birth.from(base.pedigree, donor.pedigree);
    bench.birth.after(GeneOperator::Alternating, child, {0, static_cast<int>(child.order.size())});
}

void mutateByInversion(Individual& child, Workbench& bench) {
    const Stretch stretch = randomStretch(child.order.size(), bench.random);
    invert(child.order, stretch);
    bench.birth.after(GeneOperator::Invert, child, stretch);
}

PartMenu<ParentChoice> selectionMenu() {
    return {"selection",
            {{{"tournament", translate("Core", "The fitter of two")}, byTournament},
             {{"roulette", translate("Core", "Roulette, by utilization")}, byRoulette},
             {{"thirds", translate("Core", "Best third twice, middle third once")}, byThirds},
             {{"worse", translate("Core", "The worse half")}, fromWorseHalf},
             {{"random", translate("Core", "At random")}, byChance}}};
}

PartMenu<Crossover> crossoverMenu() {
    return {"crossover",
            {{{"pmx", translate("Core", "Partially mapped (PMX)")}, crossPartiallyAtRandom},
             {{"mpx", translate("Core", "Maximal preservative (MPX)")}, crossPreserving},
             {{"alternating", translate("Core", "Alternating")}, crossAlternating},
             {{"none", translate("Core", "No crossover")}, nullptr}}};
}

PartMenu<Mutation> mutationMenu() {
    return {"mutation",
            {{{"either", translate("Core", "Exchange or turn")}, changeOrderOrTurn},
             {{"exchange", translate("Core", "Exchange parts")}, mutateByExchange},
             {{"turn", translate("Core", "Turn a part")}, mutateByTurn},
             {{"inversion", translate("Core", "Reverse a stretch")}, mutateByInversion},
             {{"none", translate("Core", "No mutation")}, nullptr}}};
}

PartMenu<RuleMaker> placementMenu() {
    return {"placement",
            {{{"front-line", translate("Core", "Lowest front line")}, frontLineRule},
             {{"bl", translate("Core", "Bottom-left")}, bottomLeftRule},
             {{"blf", translate("Core", "Bottom-left fill")}, emptyBlockRule},
             {{"pick", translate("Core", "Best match")}, pickingLineRule},
             {{"gap-fill", translate("Core", "Lowest gap fill")}, gapFillRule},
             {{"recursion", translate("Core", "Heuristic recursion")}, recursionRule},
             {{"guillotine", translate("Core", "Edge-to-edge spaces")}, guillotineRule}}};
}

Parameter placementParameter() {
    return placementMenu().parameter(translate("Core", "Placement"),
                                     translate("Core", "The rule that turns an order of the parts into a layout."));
}

Parameter asRate(Parameter parameter) {
    parameter.name += "_rate";
    return parameter;
}

void solveCustomGa(const Problem& problem, const Parameters& parameters, Run& run) {
    const GaDesign design{.rule = placementMenu().chosen(parameters),
                          .choose = selectionMenu().chosen(parameters),
                          .cross = crossoverMenu().chosen(parameters),
                          .mutate = mutationMenu().chosen(parameters),
                          .elite = parameters.integer("elite"),
                          .ground = HomeGround::Any};
    Parameters rates = parameters;
    for (const std::string name : {"crossover", "mutation"})
        rates.values[name] = parameters.real(name + "_rate");
    evolve(design, problem, rates, run);
}

void solveAtRandom(const Problem& problem, const Parameters& parameters, Run& run) {
    Search search(problem, placementMenu().chosen(parameters), HomeGround::Any, run);
    std::vector<Individual> draws(parameters.integer("population"));
    for (int generation = 0; startAtRandom(search, draws); ++generation) {
        search.report(std::span(draws));
        if (search.endsBy(generation == parameters.integer("generations")))
            return;
    }
}

} // namespace

Algorithm customGaAlgorithm() {
    return {
        .name = "custom-ga",
        .title = translate("Core", "Your own genetic algorithm"),
        .help = translate("Core", "Choose its selection, crossover, mutation, elite and placement from those of the "
                                  "other algorithms."),
        .parameters = {selectionMenu().parameter(translate("Core", "Selection"),
                                                 translate("Core", "How each parent is chosen.")),
                       crossoverMenu().parameter(translate("Core", "Crossover"),
                                                 translate("Core", "How two orders of the parts make a child.")),
                       mutationMenu().parameter(translate("Core", "Mutation"),
                                                translate("Core", "How a child is changed at random.")),
                       countParameter("elite", translate("Core", "Elite size"),
                                      translate("Core", "How many of the fittest survive unchanged."), 1, 0, 999),
                       placementParameter(), populationParameter(50), generationsParameter(300),
                       asRate(crossoverParameter(0.6)), asRate(mutationParameter(0.3))},
        .solve = solveCustomGa,
        .checkParameters =
            [](const Parameters& parameters) {
                return parameters.integer("elite") < parameters.integer("population")
                           ? std::string()
                           : translate("Core", "The elite must be smaller than the population.");
            },
        .refusal = refuseHugeSearch,
    };
}

Algorithm randomSearchAlgorithm() {
    return {
        .name = "random",
        .title = translate("Core", "Random search"),
        .help = translate("Core", "Places random orders and keeps the best. A control: what an algorithm gains over "
                                  "it with the same placement, it owes to its evolution."),
        .parameters = {placementParameter(), populationParameter(50), generationsParameter(300)},
        .solve = solveAtRandom,
        .refusal = refuseHugeSearch,
    };
}

} // namespace sheetwise
