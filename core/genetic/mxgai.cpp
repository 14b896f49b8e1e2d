#include "core/genetic/algorithms.h"
#include "core/genetic/assignment.h"
#include "core/genetic/description.h"
#include "core/model/text.h"

#include <array>

namespace sheetwise {
namespace {

constexpr double mxgaSeconds = 120;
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

class Mxga {
public:
    /// `improved` picks rank selection and PMXm, in place of tournaments and two-point crossover.
    Mxga(const Problem& problem, const Parameters& parameters, Run& run, bool improved)
        : search_(problem, gapFillRule, HomeGround::EqualSheets, run), run_(run), improved_(improved),
          size_(parameters.integer("population")), tries_(parameters.integer("tries")),
          crossover_(parameters.real("crossover")), mutation_(parameters.real("mutation")),
          geneMutation_(parameters.real("genes") / problem.partCount()), sheets_(sheetsToStartWith(problem)),
          members_(2 * size_ + 1) {}

    void solve() {
        if (!randomize(population()))
            return;
        do {
            rank(population());
            search_.report(population());
        } while (!search_.endsBy(run_.seconds() >= mxgaSeconds) && multiCross() && mutate() && replace());
    }

private:
    /// How to make one temporary offspring.
    struct Recipe {
        enum class Kind { InheritSheet, TwoPoint, Swap };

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
        return improved_ || search_.random().chance(tournamentBias) ? std::min(a, b) : std::max(a, b);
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
                           [&](int i, Assignment& child, Workbench& bench) { make(recipes_[i], child, bench.random); }))
            return false;
        for (std::size_t i = 0; i < families_.size(); ++i)
            chooseTwo(families_[i], &members_[size_ + 2 * i]);
        return true;
    }

    void planBrood(int a, int b) {
        if (!search_.random().chance(crossover_)) {
            recipes_.push_back({Recipe::Kind::Swap, a});
            recipes_.push_back({Recipe::Kind::Swap, b});
        } else if (improved_) {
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

    void make(const Recipe& recipe, Assignment& child, Random& random) const {
        const std::vector<int>& base = members_[recipe.base].sheets;
        const std::vector<int>& donor = members_[recipe.donor].sheets;
        std::vector<int>& genes = child.sheets;
        switch (recipe.kind) {
        case Recipe::Kind::InheritSheet:
            inheritSheet(members_[recipe.base], members_[recipe.donor], recipe.sheet, genes, random);
            break;
        case Recipe::Kind::TwoPoint:
            genes = base;
            std::copy(donor.begin() + recipe.stretch.begin, donor.begin() + recipe.stretch.end,
                      genes.begin() + recipe.stretch.begin);
            break;
        case Recipe::Kind::Swap:
            genes = base;
            std::rotate(genes.begin(), genes.begin() + random.below(static_cast<int>(genes.size())), genes.end());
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
            for (int& sheet : child.sheets)
                if (bench.random.chance(geneMutation_))
                    sheet = bench.random.below(sheets_);
        });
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
    const Run& run_;
    bool improved_;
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

std::string refuseRollsAlone(const Problem& problem) {
    if (std::all_of(problem.stock.begin(), problem.stock.end(), [](const StockType& stock) { return stock.roll; }))
        return translate("Core", "This algorithm shares parts out among sheets, so it can't plan a roll.");
    return refuseHugeSearch(problem);
}

Algorithm mxgaRelative(std::string name, std::string title, std::string help, bool improved) {
    return {
        .name = std::move(name),
        .title = std::move(title),
        .help = std::move(help),
        .citation = "Sarabian and Lee (2010): A Modified Partially Mapped MultiCrossover Genetic Algorithm for "
                    "Two-Dimensional Bin Packing Problem",
        .family = improved ? Algorithm::Family::Published : Algorithm::Family::Baseline,
        .parameters = {populationParameter(100), crossoverParameter(0.75),
                       countParameter("tries", translate("Core", "Crossovers for each pair"),
                                      translate("Core", "How often two parents are crossed before two of their "
                                                        "offspring are chosen."),
                                      5, 1, 20),
                       mutationParameter(0.25),
                       realParameter("genes", translate("Core", "Parts moved by a mutation"),
                                     translate("Core", "How many parts get a random sheet, on average."), 1, 0.1, 100)},
        .solve = [improved](const Problem& problem, const Parameters& parameters,
                            Run& run) { Mxga(problem, parameters, run, improved).solve(); },
        .refusal = refuseRollsAlone,
        .defaultSeconds = mxgaSeconds,
    };
}

} // namespace

Algorithm mxgaiAlgorithm() {
    return mxgaRelative("mxgai", translate("Core", "Improved multi-crossover genetic algorithm"),
                        translate("Core", "Evolves which part goes on which sheet, and hands well-filled sheets down "
                                          "to the children. Made for equal sheets."),
                        true);
}

Algorithm mxgaAlgorithm() {
    return mxgaRelative("mxga", translate("Core", "Multi-crossover genetic algorithm"),
                        translate("Core", "As mxgai, with tournaments and two-point crossover."), false);
}

} // namespace sheetwise
