#pragma once

#include "core/genetic/operators.h"
#include "core/search/run.h"
#include "core/search/workers.h"

#include <algorithm>

namespace sheetwise {

/// The stock that a method was published for.
enum class HomeGround { Roll, OneSheet, EqualSheets };

/// One thread's tools. Aligned, so that two threads never write to one cache line.
struct alignas(128) Workbench {
    Packing packing;
    Marks marks;
    Marks sheetMarks{};
    std::vector<Workpiece> spare{};
    Random random{0}; ///< seeded for the individual in hand, whichever thread makes it
};

/// An order of pieces, and what came of it.
struct Individual {
    Order order{};
    Outcome outcome{};

    void decode(Workbench& bench) {
        bench.packing.pack(order);
        outcome = bench.packing.outcome();
    }
    bool fitterThan(const Individual& other) const { return outcome.betterThan(other.outcome); }
};

/// What all the searches share: breeding and placing on the run's threads, its limits, and handing in the best.
class Search {
public:
    /// Where the job needs cuts that `rule` can't promise, the guillotine rule takes its place and the run says so.
    Search(const Problem& problem, RuleMaker rule, HomeGround ground, Run& run);

    const std::vector<Workpiece>& pieces() const { return hands_.front()->bench.packing.pieces(); }
    /// For decisions on the calling thread.
    Random& random() { return random_; }

    /// Calls `make(index, member, workbench)` for each member of the batch, on any thread, and decodes the member.
    /// False if the run is over; some members may then be unfinished.
    template <typename Member, typename Make>
    bool breed(std::span<Member> batch, Make make) {
        const auto step = [&](int index, Workbench& bench) {
            make(index, batch[index], bench);
            batch[index].decode(bench);
            return batch[index].outcome;
        };
        return evaluate(static_cast<int>(batch.size()), std::cref(step));
    }

    /// Places one order.
    bool tryOrder(const Order& order);

    /// Whether the method's own stop rule ends the run. A time or evaluation limit overrides that rule.
    bool endsBy(bool ownRule) const { return ownRule && !run_.hasBudget(); }

    template <typename Member>
    void report(std::span<Member> population, std::vector<Trait> traits = {}) {
        Area usage = 0;
        for (const Member& member : population)
            usage += member.outcome.usage;
        run_.report(usage / static_cast<Area>(population.size()), std::move(traits));
    }

private:
    struct Hand {
        Workbench bench;
        int evaluations = 0;
        /// The best that this thread has found in the batch, if it beats all earlier batches.
        int bestIndex = -1;
        Outcome best{};
        Solution solution{};
    };

    bool evaluate(int count, const std::function<Outcome(int, Workbench&)>& step);
    void handInBest();

    const Problem& problem_;
    Run& run_;
    Random random_;
    Workers workers_;
    std::vector<std::unique_ptr<Hand>> hands_;
    Outcome best_;
};

/// Fittest first. Equal members keep their order, so that every machine ranks alike.
template <typename Member>
void rank(std::span<Member> population) {
    std::stable_sort(population.begin(), population.end(),
                     [](const Member& a, const Member& b) { return a.fitterThan(b); });
}

} // namespace sheetwise
