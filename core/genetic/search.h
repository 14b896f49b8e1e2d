#pragma once

#include "core/genetic/birth.h"
#include "core/search/workers.h"

#include <algorithm>

namespace sheetwise {

/// The stock that a method was published for.
enum class HomeGround { Roll, OneSheet, EqualSheets, Any };

/// One thread's tools. Aligned, so that two threads never write to one cache line.
struct alignas(128) Workbench {
    Packing packing;
    Marks marks;
    Marks sheetMarks{};
    std::vector<Workpiece> spare{};
    Random random{0}; ///< seeded for the individual in hand, whichever thread makes it
    Birth birth{};
};

/// An order of pieces, and what came of it.
struct Individual {
    Order order{};
    Outcome outcome{};
    PedigreePointer pedigree{};

    void decode(Workbench& bench) {
        bench.packing.pack(order);
        outcome = bench.packing.outcome();
    }
    bool fitterThan(const Individual& other) const { return outcome.betterThan(other.outcome); }
    Fitness fitness() const { return fitnessOf(outcome); }
    Chromosome chromosome() const;
};

/// What all the searches share: breeding and placing on the run's threads, its limits, and handing in the best.
class Search {
public:
    /// Where the job needs cuts that `rule` can't promise, the guillotine rule takes its place and the run says so.
    Search(const Problem& problem, RuleMaker rule, HomeGround ground, Run& run);

    const std::vector<Workpiece>& pieces() const { return hands_.front()->bench.packing.pieces(); }
    /// The rule in use.
    RuleMaker rule() const { return rule_; }
    double seconds() const { return run_.seconds(); }
    /// For decisions on the calling thread.
    Random& random() { return random_; }

    /// Calls `make(index, member, workbench)` for each member of the batch, on any thread, and decodes the member.
    /// False if the run is over; some members may then be unfinished.
    template <typename Member, typename Make>
    bool breed(std::span<Member> batch, Make make) {
        const auto step = [&](int index, Workbench& bench) {
            make(index, batch[index], bench);
            batch[index].decode(bench);
            batch[index].pedigree = bench.birth.finish(batch[index], bench.packing);
            return batch[index].outcome;
        };
        return evaluate(static_cast<int>(batch.size()), std::cref(step));
    }

    /// Places one order, as a generation of its own.
    bool tryOrder(const Order& order);

    /// Whether the method's own stop rule ends the run. A limit overrides that rule, unless the watcher wants it.
    bool endsBy(bool ownRule, Ending why = Ending::Generations) const;
    /// Run::shouldStop(), and tells the watcher why.
    bool mustStop() const;

    /// Ends a generation.
    template <typename Member>
    void report(std::span<Member> population, std::vector<Trait> traits = {}) {
        Area usage = 0;
        for (const Member& member : population)
            usage += member.outcome.usage;
        run_.report(usage / static_cast<Area>(population.size()), traits);
        if (watched())
            show(population, std::move(traits));
    }

    /// The watcher's share of breed() and report(), for a method that has members only to show them.
    /// watched() ends the generation unless it is true, and show() must then follow.
    bool watched();
    void beginBirth(Workbench& bench) const;
    void countBirth(Workbench& bench);
    template <typename Member>
    void show(std::span<Member> population, std::vector<Trait> traits) {
        std::vector<const Member*> ranked;
        ranked.reserve(population.size());
        for (const Member& member : population)
            ranked.push_back(&member);
        std::stable_sort(ranked.begin(), ranked.end(), [](auto* a, auto* b) { return a->fitterThan(*b); });
        Generation generation{.traits = std::move(traits)};
        std::vector<Chromosome> chromosomes;
        for (const Member* member : ranked) {
            generation.fitness.push_back(member->fitness());
            chromosomes.push_back(member->chromosome());
            if (member->pedigree)
                generation.members.push_back(member->pedigree);
        }
        generation.diversity = diversityOf(chromosomes);
        if (look_ == RunWatcher::Look::Fittest)
            generation.members = placedAgain(ranked);
        show(std::move(generation));
    }

private:
    /// A layout that beat all that its thread had seen.
    struct Find {
        int index; ///< in the batch
        double seconds;
        Outcome outcome;
        Solution solution;
    };

    struct Hand {
        Workbench bench;
        int evaluations = 0;
        std::vector<Find> finds{};
    };

    /// The first few, without their parents. A search keeps no layouts, so their genes are decoded again.
    template <typename Member>
    std::vector<PedigreePointer> placedAgain(const std::vector<const Member*>& ranked) {
        constexpr std::size_t most = 12;
        Workbench& bench = hands_.front()->bench;
        std::vector<PedigreePointer> members;
        for (std::size_t i = 0; i < std::min(most, ranked.size()); ++i) {
            Member copy = *ranked[i];
            copy.decode(bench);
            if (bench.packing.interrupted())
                break;
            bench.birth.begin(0);
            members.push_back(bench.birth.finish(copy, bench.packing));
        }
        return members;
    }

    bool evaluate(int count, const std::function<Outcome(int, Workbench&)>& step);
    std::vector<Find> takeRecords();
    void handInRecords();
    void show(Generation generation);

    const Problem& problem_;
    Run& run_;
    RuleMaker rule_;
    Random random_;
    Workers workers_;
    std::vector<std::unique_ptr<Hand>> hands_;
    Outcome best_;
    RunWatcher::Look look_ = RunWatcher::Look::None;
    std::vector<std::optional<Offspring>> ofBatch_;
    std::vector<Offspring> offspring_; ///< that the watcher has not seen
};

/// Fittest first. Equal members keep their order, so that every machine ranks alike.
template <typename Member>
void rank(std::span<Member> population) {
    std::stable_sort(population.begin(), population.end(),
                     [](const Member& a, const Member& b) { return a.fitterThan(b); });
}

} // namespace sheetwise
