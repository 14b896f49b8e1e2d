#pragma once

#include "core/genetic/breeding.h"
#include "core/search/algorithm.h"

namespace sheetwise {

/// Takes a ranked population.
using ParentChoice = const Individual& (*)(std::span<const Individual>, Random&);
using Crossover = void (*)(const Individual& base, const Individual& donor, Individual& child, Workbench&);
using Mutation = void (*)(Individual&, Workbench&);

/// The fitter of two.
const Individual& byTournament(std::span<const Individual> population, Random& random);
/// With a chance in proportion to its utilization.
const Individual& byRoulette(std::span<const Individual> population, Random& random);
void crossPartiallyAtRandom(const Individual& base, const Individual& donor, Individual& child, Workbench& bench);
void changeOrderOrTurn(Individual& child, Workbench& bench);

/// A textbook genetic algorithm: the elite survives, and children replace the rest.
struct GaDesign {
    RuleMaker rule = nullptr;
    bool (*start)(Search&, std::span<Individual>) = startAtRandom;
    ParentChoice choose = byTournament;
    Crossover cross = crossPartiallyAtRandom; ///< optional
    Mutation mutate = changeOrderOrTurn;      ///< optional
    int elite = 1;
    HomeGround ground = HomeGround::Roll;
};

/// Reads the parameters `population`, `generations`, `crossover` and `mutation`.
void evolve(const GaDesign& design, const Problem& problem, const Parameters& parameters, Run& run);

} // namespace sheetwise
