#include "core/genetic/algorithms.h"
#include "core/genetic/breeding.h"
#include "core/genetic/description.h"
#include "core/model/text.h"

#include <cmath>

namespace sheetwise {
namespace {

struct GpaIndividual : Individual {
    std::optional<double> score{};
    double leastScore = 0;

    /// Lower is fitter. On a roll, usage is the height times a constant.
    bool fitterThan(const GpaIndividual& other) const {
        return std::pair(outcome.unplacedValue, score.value_or(1) * outcome.usage) <
               std::pair(other.outcome.unplacedValue, other.score.value_or(1) * other.outcome.usage);
    }
    Fitness fitness() const {
        Fitness result = Individual::fitness();
        result.score = score;
        result.leastScore = leastScore;
        return result;
    }
};

/// Equation 2, summed: each piece's share of what is still free of the container when its turn comes.
double gpaScore(const Order& order, const std::vector<Workpiece>& pieces, Area container) {
    double score = 0;
    for (const Gene& gene : order) {
        score += pieces[gene.id].area() / container;
        container -= pieces[gene.id].area();
    }
    return score;
}

void solveGpa(const Problem& problem, const Parameters& parameters, Run& run) {
    Search search(problem, emptyBlockRule, HomeGround::Roll, run);
    if (std::any_of(problem.parts.begin(), problem.parts.end(), [](const PartType& part) { return part.mayTurn; }))
        run.note(translate("Core", "The algorithm turns a part only where it doesn't fit otherwise, although the job "
                                   "lets parts turn."));
    const int size = parameters.integer("population");
    const int elites = std::clamp(static_cast<int>(std::lround(size * parameters.real("elite"))), 1, size - 1);
    const int generations = parameters.integer("generations");
    const double mutation = parameters.real("mutation");
    const bool scored = parameters.integer("fitness") == 0;
    const Area container = problem.partArea() * parameters.real("headroom");
    // Of two neighbours in an order, the smaller first gives the lower score.
    Order rising = sortedBy(SortKey::Area, plainOrder(search.pieces()), search.pieces());
    std::reverse(rising.begin(), rising.end());
    const double leastScore = gpaScore(rising, search.pieces(), container);
    const auto rate = [&](GpaIndividual& member) {
        member.leastScore = leastScore;
        if (scored)
            member.score = gpaScore(member.order, search.pieces(), container);
    };

    std::vector<GpaIndividual> members(size, {{plainOrder(search.pieces())}});
    std::vector<GpaIndividual> children(size - elites);
    const std::span population(members);
    // Sorting by random keys gives every order the same chance, as a shuffle does.
    bool goesOn = search.breed(population, [&](int, GpaIndividual& member, Workbench& bench) {
        bench.random.shuffle(member.order);
        rate(member);
    });

    for (int generation = 0; goesOn; ++generation) {
        rank(population);
        search.report(population);
        if (search.endsBy(generation == generations))
            return;
        goesOn = search.breed(std::span(children), [&](int, GpaIndividual& child, Workbench& bench) {
            const Individual& elite = population[bench.random.below(elites)];
            const Individual& other = population[bench.random.between(elites, size - 1)];
            crossPreserving(elite, other, child, bench);
            if (bench.random.chance(mutation))
                mutateByExchange(child, bench);
            rate(child);
        });
        std::swap_ranges(children.begin(), children.end(), population.begin() + elites);
    }
}

} // namespace

Algorithm gpaAlgorithm() {
    return {
        .name = "gpa",
        .title = translate("Core", "Genetic placement approach"),
        .help = translate("Core", "Crosses a small elite with the rest, and puts each part in the lowest empty "
                                  "block. Doesn't try turning parts. Made for rolls."),
        .citation = "Thomas and Chaudhari (2014): A new metaheuristic genetic-based placement algorithm for 2D strip "
                    "packing",
        .family = Algorithm::Family::Published,
        .parameters =
            {populationParameter(10), generationsParameter(50),
             realParameter("elite", translate("Core", "Elite"),
                           translate("Core", "The share of the population that survives unchanged."), 0.125, 0.01, 0.9),
             mutationParameter(0.3),
             choiceParameter("fitness", translate("Core", "Fitness"),
                             translate("Core", "The paper multiplies the length used by a score for the order."), 0,
                             {{"score", translate("Core", "Score × length")}, {"height", translate("Core", "Length")}}),
             realParameter("headroom", translate("Core", "Container for the score"),
                           translate("Core", "The area that the score assumes, as a multiple of the parts' area."), 1.6,
                           1.01, 10)},
        .solve = solveGpa,
        .refusal = refuseHugeSearch,
    };
}

} // namespace sheetwise
