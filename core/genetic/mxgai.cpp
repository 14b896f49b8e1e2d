#include "core/genetic/algorithms.h"
#include "core/genetic/assignment.h"
#include "core/genetic/description.h"
#include "core/model/text.h"

#include <array>

namespace sheetwise {
namespace {

/// The chance that the fitter of two wins a tournament.
constexpr double tournamentBias = 0.75;

/// Genes are drawn below this number.
int sheetsToStartWith(const Problem& problem) {
    const StockType& first = problem.stock.front();
    if (problem.stock.size() == 1)
        return std::clamp(squaresBound(problem.parts, first.length, first.width), 1, first.quantity);
    Area largest = 1;
    for (const StockType& stock : problem.stock)
        largest = std::max(largest, stock.roll ? 0 : stock.area());
    return static_cast<int>(std::min<Area>(problem.partCount(), problem.partArea() / largest + 1));
}

enum class MxgaKind {
    Plain,    ///< one two-point crossover, and a steady state
    Multi,    ///< tournaments and several two-point crossovers
    Improved, ///< rank selection and PMXm
};

class Mxga {
public:
    Mxga(const Problem& problem, const Parameters& parameters, Run& run, MxgaKind kind)
        : search_(problem, gapFillRule, HomeGround::EqualSheets, run), kind_(kind),
          size_(parameters.integer("population")), tries_(kind == MxgaKind::Plain ? 1 : parameters.integer("tries")),
          crossover_(parameters.real("crossover")),
          mutation_(kind == MxgaKind::Plain ? 1 : parameters.real("mutation")),
          geneMutation_(parameters.real("genes") / problem.partCount()), sheets_(sheetsToStartWith(problem)),
          members_(2 * size_ + 1) {}

    void solve() {
        if (!randomize(population()))
            return;
        do {
            rank(population());
            search_.report(population());
        } while (!search_.endsBy(search_.seconds() >= sheetSearchSeconds, Ending::Time) &&
                 (kind_ == MxgaKind::Plain ? steadyState() : multiCross() && mutate() && replace()));
    }

private:
    /// How to make one temporary offspring.
    struct Recipe {
        enum class Kind { InheritSheet, TwoPoint, Swap, Copy };

        Kind kind;
        int base;
        int donor = 0;
        int sheet = 0;
        Stretch stretch{};
    };

    /// Two parents and their temporary offspring.
    struct Family {
        std::array<int, 2> parents;
        Stretch brood;
    };

    std::span<Assignment> population() { return std::span(members_).first(size_); }
    std::span<Assignment> offspring() { return std::span(members_).subspan(size_, size_); }

    bool randomize(std::span<Assignment> batch) {
        return search_.breed(batch, [&](int, Assignment& member, Workbench& bench) {
            member.sheets.resize(search_.pieces().size());
            for (int& sheet : member.sheets)
                sheet = bench.random.below(sheets_);
        });
    }

    /// The population is ranked, so the lesser of two random places is chosen with a chance that falls linearly.
    int selectParent() {
        const auto [a, b] = twoBelow(size_, search_.random());
        return kind_ == MxgaKind::Improved || search_.random().chance(tournamentBias) ? std::min(a, b) : std::max(a, b);
    }

    bool multiCross() {
        recipes_.clear();
        families_.clear();
        for (int children = 0; children < size_; children += 2) {
            const int a = selectParent();
            const int b = selectParent();
            const int begin = static_cast<int>(recipes_.size());
            planBrood(a, b);
            families_.push_back({{a, b}, {begin, static_cast<int>(recipes_.size())}});
        }
        if (brood_.size() < recipes_.size())
            brood_.resize(recipes_.size());
        if (!search_.breed(std::span(brood_).first(recipes_.size()),
                           [&](int i, Assignment& child, Workbench& bench) { make(recipes_[i], child, bench); }))
            return false;
        for (std::size_t i = 0; i < families_.size(); ++i)
            chooseTwo(families_[i], &members_[size_ + 2 * i]);
        return true;
    }

    void planBrood(int a, int b) {
        if (!search_.random().chance(crossover_)) {
            const Recipe::Kind kind = kind_ == MxgaKind::Plain ? Recipe::Kind::Copy : Recipe::Kind::Swap;
            recipes_.push_back({kind, a});
            recipes_.push_back({kind, b});
        } else if (kind_ == MxgaKind::Improved) {
            // Steps 4 to 7: one offspring for each of the first sheets that one parent fills better than the other.
            const std::vector<double>& ofA = members_[a].utilization;
            const std::vector<double>& ofB = members_[b].utilization;
            const int common = static_cast<int>(std::min(ofA.size(), ofB.size()));
            for (int sheet = 0, made = 0; sheet < common && made < tries_; ++sheet)
                if (ofA[sheet] != ofB[sheet]) {
                    const bool fromA = ofA[sheet] > ofB[sheet];
                    recipes_.push_back({Recipe::Kind::InheritSheet, fromA ? b : a, fromA ? a : b, sheet});
                    ++made;
                }
        } else {
            for (int i = 0; i < tries_; ++i) {
                const Stretch stretch = randomStretch(search_.pieces().size(), search_.random());
                recipes_.push_back({Recipe::Kind::TwoPoint, a, b, 0, stretch});
                recipes_.push_back({Recipe::Kind::TwoPoint, b, a, 0, stretch});
            }
        }
    }

    void make(const Recipe& recipe, Assignment& child, Workbench& bench) const {
        const Assignment& base = members_[recipe.base];
        const Assignment& donor = members_[recipe.donor];
        std::vector<int>& genes = child.sheets;
        genes = base.sheets;
        bench.birth.from(base.pedigree);
        switch (recipe.kind) {
        case Recipe::Kind::InheritSheet:
            inheritSheet(base, donor, recipe.sheet, genes, bench.random);
            bench.birth.from(donor.pedigree);
            bench.birth.after(GeneOperator::InheritSheet, child, {recipe.sheet, recipe.sheet + 1});
            break;
        case Recipe::Kind::TwoPoint:
            std::copy(donor.sheets.begin() + recipe.stretch.begin, donor.sheets.begin() + recipe.stretch.end,
                      genes.begin() + recipe.stretch.begin);
            bench.birth.from(donor.pedigree);
            bench.birth.after(GeneOperator::TwoPoint, child, recipe.stretch);
            break;
        case Recipe::Kind::Swap: {
            const int count = static_cast<int>(genes.size());
            const int point = bench.random.below(count);
            std::rotate(genes.begin(), genes.begin() + point, genes.end());
            bench.birth.after(GeneOperator::SwapEnds, child, {count - point, count});
            break;
        }
        case Recipe::Kind::Copy:
            break;
        }
    }

    /// The fittest of the brood, and a tournament's winner among the rest. Parents stand in where it is too small.
    void chooseTwo(const Family& family, Assignment* children) {
        const auto brood = std::span(brood_).subspan(family.brood.begin, family.brood.end - family.brood.begin);
        if (brood.empty())
            children[0] = members_[family.parents[0]];
        if (brood.size() < 2)
            children[1] = members_[family.parents[1]];
        if (brood.empty())
            return;
        std::swap(*std::min_element(brood.begin(), brood.end(), std::mem_fn(&Assignment::fitterThan)), brood[0]);
        std::swap(brood[0], children[0]);
        if (brood.size() < 2)
            return;
        const auto [a, b] = twoBelow(static_cast<int>(brood.size()) - 1, search_.random());
        const bool first = brood[a + 1].fitterThan(brood[b + 1]) == search_.random().chance(tournamentBias);
        std::swap(brood[1 + (first ? a : b)], children[1]);
    }

    /// On two levels: some of the offspring are chosen, and then some of their genes.
    bool mutate() {
        std::size_t chosen = 0;
        for (Assignment& child : offspring())
            if (search_.random().chance(mutation_))
                std::swap(child, offspring()[chosen++]);
        return search_.breed(offspring().first(chosen), [&](int, Assignment& child, Workbench& bench) {
            bench.birth.changing(child.pedigree);
            mutateGenes(child, bench);
        });
    }

    void mutateGenes(Assignment& child, Workbench& bench) const {
        for (int& sheet : child.sheets)
            if (bench.random.chance(geneMutation_))
                sheet = bench.random.below(sheets_);
        bench.birth.after(GeneOperator::Reassign, child);
    }

    /// As many children as there are members, two at a time. Each takes the place of the worst if it is fitter.
    bool steadyState() {
        const auto children = offspring().first(2);
        for (int born = 0; born < size_; born += 2) {
            recipes_.clear();
            const int a = selectParent();
            planBrood(a, selectParent());
            if (!search_.breed(children, [&](int i, Assignment& child, Workbench& bench) {
                    make(recipes_[i], child, bench);
                    mutateGenes(child, bench);
                }))
                return false;
            for (Assignment& child : children)
                admit(child);
        }
        return true;
    }

    /// Keeps the population ranked.
    void admit(Assignment& child) {
        const auto ranked = population();
        const auto place = std::upper_bound(ranked.begin(), ranked.end(), child, std::mem_fn(&Assignment::fitterThan));
        if (place == ranked.end())
            return;
        std::swap(child, ranked.back());
        std::rotate(place, ranked.end() - 1, ranked.end());
    }

    /// The fitter half of parents and offspring goes on. Filtration then gives doubles' places to random newcomers.
    bool replace() {
        rank(std::span(members_).first(2 * size_));
        int distinct = 1;
        for (int i = 1; i < size_; ++i) {
            bool seen = false;
            for (int j = distinct - 1; j >= 0 && !seen && !members_[j].fitterThan(members_[i]); --j)
                seen = members_[j].sheets == members_[i].sheets;
            if (!seen)
                std::swap(members_[distinct++], members_[i]);
        }
        return randomize(population().subspan(distinct));
    }

    Search search_;
    MxgaKind kind_;
    int size_;
    int tries_;
    double crossover_;
    double mutation_;
    double geneMutation_;
    int sheets_;
    std::vector<Assignment> members_; ///< the population, its offspring, and room for an odd child
    std::vector<Assignment> brood_;
    std::vector<Recipe> recipes_;
    std::vector<Family> families_;
};

Algorithm mxgaRelative(std::string name, std::string title, std::string help, MxgaKind kind) {
    Algorithm algorithm{
        .name = std::move(name),
        .title = std::move(title),
        .help = std::move(help),
        .citation = "Sarabian and Lee (2010): A Modified Partially Mapped MultiCrossover Genetic Algorithm for "
                    "Two-Dimensional Bin Packing Problem",
        .family = kind == MxgaKind::Improved ? Algorithm::Family::Published : Algorithm::Family::Baseline,
        .parameters = {populationParameter(100), crossoverParameter(0.75),
                       countParameter("tries", translate("Core", "Crossovers for each pair"),
                                      translate("Core", "How often two parents are crossed before two of their "
                                                        "offspring are chosen."),
                                      5, 1, 20),
                       mutationParameter(0.25),
                       realParameter("genes", translate("Core", "Parts moved by a mutation"),
                                     translate("Core", "How many parts get a random sheet, on average."), 1, 0.1, 100)},
        .solve = [kind](const Problem& problem, const Parameters& parameters,
                        Run& run) { Mxga(problem, parameters, run, kind).solve(); },
        .refusal = refuseRollsAlone,
        .defaultSeconds = sheetSearchSeconds,
    };
    if (kind == MxgaKind::Plain)
        std::erase_if(algorithm.parameters,
                      [](const Parameter& each) { return each.name == "tries" || each.name == "mutation"; });
    return algorithm;
}

} // namespace

Algorithm mxgaiAlgorithm() {
    return mxgaRelative("mxgai", translate("Core", "Improved multi-crossover genetic algorithm"),
                        translate("Core", "Evolves which part goes on which sheet, and hands well-filled sheets down "
                                          "to the children. Made for equal sheets."),
                        MxgaKind::Improved);
}

Algorithm mxgaAlgorithm() {
    return mxgaRelative("mxga", translate("Core", "Multi-crossover genetic algorithm"),
                        translate("Core", "As mxgai, with tournaments and two-point crossover."), MxgaKind::Multi);
}

Algorithm sgaSheetsAlgorithm() {
    return mxgaRelative(
        "sga-sheets", translate("Core", "Simple genetic algorithm for sheets"),
        translate("Core", "As mxga, with one crossover for each pair. A child replaces the worst member."),
        MxgaKind::Plain);
}

} // namespace sheetwise
