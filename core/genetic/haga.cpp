#include "core/genetic/adaptive_rate.h"
#include "core/genetic/algorithms.h"
#include "core/genetic/breeding.h"
#include "core/genetic/description.h"
#include "core/model/text.h"

namespace sheetwise {
namespace {

class Haga {
public:
    Haga(const Problem& problem, const Parameters& parameters, Run& run, AdaptiveRate crossover, AdaptiveRate mutation)
        : search_(problem, parameters.integer("placement") == 0 ? pickingLineRule : horizontalLineRule,
                  HomeGround::OneSheet, run),
          size_(parameters.integer("population")), generations_(parameters.integer("generations")),
          patience_(parameters.integer("stall")), target_(parameters.real("target") / 100), crossover_(crossover),
          mutation_(mutation), members_(2 * size_) {}

    void solve() {
        if (!initialize())
            return;
        search_.report(population());
        for (int generation = 0; !ends(generation); ++generation) {
            const Outcome before = members_.front().outcome;
            select();
            if (!cross() || !mutate())
                return;
            stalled_ = members_.front().outcome.betterThan(before) ? 0 : stalled_ + 1;
            search_.report(population(), traits_);
        }
    }

private:
    std::span<Individual> population() { return std::span(members_).first(size_); }

    bool ends(int generation) const {
        return search_.endsBy(members_.front().outcome.fillRate >= target_, Ending::Target) ||
               search_.endsBy(stalled_ >= patience_, Ending::Stall) || search_.endsBy(generation == generations_);
    }

    /// One order for each sorting rule, and random ones for the rest. All turn at random.
    bool initialize() {
        return addFittest(0, size_, [&](int index, Individual& member, Workbench& bench) {
            member.order = plainOrder(search_.pieces());
            if (index < sortKeyCount)
                member.order = sortedBy(static_cast<SortKey>(index), member.order, search_.pieces());
            else
                bench.random.shuffle(member.order);
            turnAtRandom(member.order, bench.random);
        });
    }

    /// The best third twice, the middle third once, and the last third not at all.
    void select() {
        const int third = size_ / 3;
        std::copy_n(members_.begin(), third, members_.begin() + size_ - third);
    }

    /// Algorithm 2.
    bool cross() {
        Random& random = search_.random();
        const std::size_t genes = search_.pieces().size();
        measure();
        matings_.clear();
        double rates = 0;
        const int pairs = size_ / 2;
        for (int i = 0; i < pairs; ++i) {
            const auto [a, b] = twoBelow(size_, random);
            const double rate = crossover_.at(stalled_, std::max(fitness(a), fitness(b)), mean_, best_);
            rates += rate;
            if (random.chance(rate)) {
                const Stretch order = randomStretch(genes, random);
                const Stretch turns = randomStretch(genes, random);
                matings_.push_back({a, b, order, turns});
                matings_.push_back({b, a, order, turns});
            }
        }
        traits_[0].value = rates / pairs;
        return addFittest(size_, matings_.size(), [&](int index, Individual& child, Workbench& bench) {
            const Mating& mating = matings_[index];
            const Individual& base = members_[mating.base];
            const Individual& donor = members_[mating.donor];
            crossPartiallyMapped(base, donor, mating.order, child, bench);
            crossTurns(base.order, donor.order, mating.turns, child.order, bench.marks);
            bench.birth.after(GeneOperator::CrossTurns, child, mating.turns);
        });
    }

    /// Algorithm 3.
    bool mutate() {
        measure();
        mutants_.clear();
        double rates = 0;
        for (int i = 0; i < size_; ++i) {
            const double rate = mutation_.at(stalled_, fitness(i), mean_, best_);
            rates += rate;
            if (search_.random().chance(rate))
                mutants_.push_back(i);
        }
        traits_[1].value = rates / size_;
        return addFittest(size_, mutants_.size(), [&](int index, Individual& child, Workbench& bench) {
            child.order = members_[mutants_[index]].order;
            bench.birth.changing(members_[mutants_[index]].pedigree);
            mutateByExchange(child, bench);
            const auto [a, b] = twoBelow(static_cast<int>(child.order.size()), bench.random);
            child.order[a].turned = !child.order[a].turned;
            if (b != a)
                child.order[b].turned = !child.order[b].turned;
            bench.birth.after(GeneOperator::Turn, child);
        });
    }

    /// Breeds `count` children behind the first `parents` members, and moves the fittest of both to the front.
    template <typename Make>
    bool addFittest(std::size_t parents, std::size_t count, Make make) {
        const bool goesOn = search_.breed(std::span(members_).subspan(parents, count), make);
        rank(std::span(members_).first(parents + count));
        return goesOn;
    }

    double fitness(int member) const { return members_[member].outcome.fillRate; }

    void measure() {
        double sum = 0;
        best_ = 0;
        for (int i = 0; i < size_; ++i) {
            best_ = std::max(best_, fitness(i));
            sum += fitness(i);
        }
        // Rounding must not put a population of equals on either side of its own mean.
        mean_ = sum / size_ > best_ - 1e-12 ? best_ : sum / size_;
    }

    struct Mating {
        int base;
        int donor;
        Stretch order;
        Stretch turns;
    };

    Search search_;
    int size_;
    int generations_;
    int patience_;
    double target_;
    AdaptiveRate crossover_;
    AdaptiveRate mutation_;
    std::vector<Individual> members_; ///< the population, then room for as many children
    std::vector<Mating> matings_;
    std::vector<int> mutants_;
    int stalled_ = 0;
    double mean_ = 0;
    double best_ = 0;
    std::vector<Trait> traits_{{crossoverParameter(1).label}, {mutationParameter(1).label}};
};

/// Solves with a fixed weight of the global rate, or else with the parameter's.
auto adaptiveSolver(std::optional<double> fixedWeight) {
    return [fixedWeight](const Problem& problem, const Parameters& parameters, Run& run) {
        const double weight = fixedWeight ? *fixedWeight : parameters.real("weight");
        const double slope = fixedWeight == 0.0 ? 1 : parameters.real("slope");
        const auto rate = [&](const std::string& name) {
            return AdaptiveRate{parameters.real(name + "_low"), parameters.real(name + "_high"), weight, slope};
        };
        Haga(problem, parameters, run, rate("crossover"), rate("mutation")).solve();
    };
}

std::string checkRateBounds(const Parameters& parameters) {
    if (parameters.real("crossover_low") > parameters.real("crossover_high"))
        return translate("Core", "The lowest crossover rate must not be above the highest.");
    if (parameters.real("mutation_low") > parameters.real("mutation_high"))
        return translate("Core", "The lowest mutation rate must not be above the highest.");
    return {};
}

Algorithm hagaRelative(std::string name, std::string title, std::string help) {
    return {
        .name = std::move(name),
        .title = std::move(title),
        .help = std::move(help),
        .citation = "Li, Sang, Xiong and Li (2021), on a hybrid adaptive genetic algorithm for two-dimensional "
                    "rectangular packing",
        .parameters =
            {populationParameter(100), generationsParameter(2000),
             countParameter("stall", translate("Core", "Generations without gain"),
                            translate("Core", "The search ends after this many, unless the run has a time "
                                              "or evaluation limit."),
                            150, 1, 1'000'000),
             realParameter("target", translate("Core", "Target filling rate (%)"),
                           translate("Core", "The search ends on reaching it, unless the run has a time or "
                                             "evaluation limit."),
                           100, 1, 100),
             choiceParameter(
                 "placement", translate("Core", "Placement"),
                 translate(
                     "Core",
                     "The lowest line picks the part that matches it best, or the parts come strictly in their order."),
                 0, {{"pick", translate("Core", "Best match")}, {"order", translate("Core", "In order")}})},
        .refusal = refuseHugeSearch,
    };
}

Algorithm withAdaptiveRates(Algorithm algorithm, std::optional<double> fixedWeight) {
    const std::string low = translate("Core", "For the fittest layouts, and right after a gain.");
    const std::string high = translate("Core", "For layouts below the mean, and after a long stall.");
    std::vector<Parameter>& list = algorithm.parameters;
    list.push_back(realParameter("crossover_low", translate("Core", "Lowest crossover rate"), low, 0.6));
    list.push_back(realParameter("crossover_high", translate("Core", "Highest crossover rate"), high, 0.9));
    list.push_back(realParameter("mutation_low", translate("Core", "Lowest mutation rate"), low, 0.1, 0.01));
    list.push_back(realParameter("mutation_high", translate("Core", "Highest mutation rate"), high, 0.5, 0.01));
    if (fixedWeight != 0.0)
        list.push_back(realParameter("slope", translate("Core", "Stall scale"),
                                     translate("Core", "After this many generations without gain, the global rates "
                                                       "have risen about two thirds of the way."),
                                     20, 1, 1000));
    if (!fixedWeight)
        list.push_back(realParameter("weight", translate("Core", "Weight of the global rate"),
                                     translate("Core", "At 0 the rates follow each layout's fitness alone, and at 1 "
                                                       "the population's progress alone."),
                                     0.5));
    algorithm.solve = adaptiveSolver(fixedWeight);
    algorithm.checkParameters = checkRateBounds;
    return algorithm;
}

} // namespace

Algorithm hagaAlgorithm() {
    Algorithm algorithm =
        hagaRelative("haga", translate("Core", "Hybrid adaptive genetic algorithm"),
                     translate("Core", "Evolves the order and turns of the parts, with rates that adapt to each "
                                       "layout and to the search's progress. Made for filling one sheet."));
    algorithm.family = Algorithm::Family::Published;
    return withAdaptiveRates(std::move(algorithm), std::nullopt);
}

Algorithm agaLocalAlgorithm() {
    return withAdaptiveRates(hagaRelative("aga-local", translate("Core", "Locally adaptive genetic algorithm"),
                                          translate("Core", "As haga, with rates that follow each layout's fitness "
                                                            "alone.")),
                             0);
}

Algorithm agaGlobalAlgorithm() {
    return withAdaptiveRates(hagaRelative("aga-global", translate("Core", "Globally adaptive genetic algorithm"),
                                          translate("Core", "As haga, with rates that follow the search's progress "
                                                            "alone.")),
                             1);
}

Algorithm sgaAlgorithm() {
    Algorithm algorithm = hagaRelative("sga", translate("Core", "Simple genetic algorithm"),
                                       translate("Core", "As haga, with fixed rates."));
    algorithm.parameters.push_back(crossoverParameter(0.9));
    algorithm.parameters.push_back(mutationParameter(0.1));
    algorithm.solve = [](const Problem& problem, const Parameters& parameters, Run& run) {
        const auto fixed = [&](const char* name) { return AdaptiveRate{parameters.real(name), parameters.real(name)}; };
        Haga(problem, parameters, run, fixed("crossover"), fixed("mutation")).solve();
    };
    return algorithm;
}

} // namespace sheetwise
