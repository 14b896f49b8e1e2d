#include "core/watching/snapshots.h"

#include <algorithm>
#include <unordered_set>

namespace sheetwise {
namespace {

constexpr std::size_t mostSnapshots = 4000;
/// What the allocator and a shared pointer add to a block.
constexpr std::size_t blockOverhead = 32;

template <typename Item>
std::size_t heapBytes(const std::vector<Item>& items) {
    return items.capacity() * sizeof(Item) + blockOverhead;
}

/// Adds up memory, and counts what is shared once.
class MemoryCount {
public:
    std::size_t bytes = 0;

    void add(const Pedigree& member, bool withParents = true) {
        if (!seen_.insert(&member).second)
            return;
        // A link keeps the bare block of a parent that is gone.
        bytes += (1 + member.links.size()) * (sizeof(Pedigree) + blockOverhead) + heapBytes(member.parents) +
                 heapBytes(member.changes) + heapBytes(member.links);
        for (const GeneChange& change : member.changes)
            bytes += heapBytes(change.result.genes);
        add(*member.self);
        for (std::size_t i = 0; i < member.links.size(); ++i) {
            if (member.links[i].held)
                add(*member.links[i].held, withParents);
            if (withParents)
                add(*member.parents[i]);
        }
    }

    void addBare(const KeptGeneration& snapshot) {
        constexpr std::size_t tallyBytes = 2 * blockOverhead + sizeof(OperatorTally);
        bytes += sizeof(KeptGeneration) + blockOverhead + heapBytes(snapshot.members) + heapBytes(snapshot.fates) +
                 heapBytes(snapshot.allFates) + snapshot.operators.size() * tallyBytes;
    }

private:
    void add(const Specimen& specimen) {
        if (!seen_.insert(&specimen).second)
            return;
        bytes += sizeof(Specimen) + blockOverhead + heapBytes(specimen.chromosome.genes) + heapBytes(specimen.pieces) +
                 heapBytes(specimen.solution.layouts);
        for (const Layout& layout : specimen.solution.layouts)
            bytes += heapBytes(layout.placements);
    }

    std::unordered_set<const void*> seen_;
};

void tallyFates(const KeptGeneration& before, const std::vector<Offspring>& offspring, KeptGeneration& now) {
    std::vector<const Pedigree*> living;
    living.reserve(now.members.size());
    for (const PedigreePointer& member : now.members)
        living.push_back(member.get());
    std::sort(living.begin(), living.end(), std::less());
    for (const PedigreePointer& member : before.members)
        now.fates.push_back({0, std::binary_search(living.begin(), living.end(), member.get(), std::less()) ? 1 : 0});
    for (const Offspring& child : offspring)
        for (const int rank : child.ranks)
            if (rank >= 0 && rank < std::ssize(now.fates))
                ++now.fates[rank].chosen;
    now.allFates = before.allFates;
    now.allFates.resize(std::max(now.allFates.size(), now.fates.size()));
    for (std::size_t rank = 0; rank < now.fates.size(); ++rank) {
        now.allFates[rank].chosen += now.fates[rank].chosen;
        now.allFates[rank].survived += now.fates[rank].survived;
    }
    now.selections = before.selections + 1;
}

PedigreePointer nextOnMainLine(const Pedigree& member, const FitnessScale& scale) {
    return member.links.empty() ? nullptr : member.links[fitterParent(member, scale)].parent.lock();
}

} // namespace

std::size_t fitterParent(const Pedigree& member, const FitnessScale& scale) {
    const auto& parents = member.parents;
    return parents.size() > 1 && scale.figure(parents[1]->fitness) < scale.figure(parents[0]->fitness) ? 1 : 0;
}

std::vector<PedigreePointer> mainLine(PedigreePointer member, const FitnessScale& scale) {
    std::vector<PedigreePointer> line;
    while (member) {
        line.push_back(member);
        member = nextOnMainLine(*member, scale);
    }
    return line;
}

void Snapshots::add(std::int64_t number, Generation& generation, const FitnessScale& scale) {
    KeptGeneration now{.generation = number, .members = std::move(generation.members)};
    if (!kept_.empty()) {
        tallyFates(*kept_.back(), generation.offspring, now);
        now.operators = kept_.back()->operators;
    }
    for (const Offspring& child : generation.offspring) {
        OperatorTally& tally = now.operators[child.sources == 0 ? KeptGeneration::newcomers : child.operators];
        const double figure = scale.figure(child.fitness);
        const auto beaten = [&](const Fitness& source) { return figure < scale.figure(source); };
        ++tally.children;
        tally.fitter += std::all_of(child.ofSources.begin(), child.ofSources.begin() + child.sources, beaten) ? 1 : 0;
        if (figure < record_) {
            record_ = figure;
            ++tally.records;
            now.improved = true;
        }
    }
    const PedigreePointer& fittest = now.members.front();
    if (!winner_ || scale.figure(fittest->self->fitness) < scale.figure(winner_->self->fitness))
        winner_ = fittest;

    MemoryCount added;
    added.addBare(now);
    for (const PedigreePointer& member : now.members)
        if (member->born == number)
            added.add(*member, false);
    bytes_ += added.bytes;
    kept_.push_back(std::make_shared<const KeptGeneration>(std::move(now)));
}

void Snapshots::limitTo(std::size_t bytes, const FitnessScale& scale) {
    if (kept_.size() < 3 || (bytes_ <= bytes && kept_.size() <= mostSnapshots))
        return;
    keepMainLines(bytes / 4, scale);
    const auto thin = [this](auto stays) {
        kept_.erase(std::remove_if(kept_.begin() + 1, kept_.end() - 1, std::not_fn(stays)), kept_.end() - 1);
        measure();
    };
    // Well below the limit, so that this is seldom needed.
    const auto tooMany = [&] {
        return kept_.size() > 2 && (bytes_ > bytes / 3 * 2 || kept_.size() > mostSnapshots / 2);
    };
    const auto onStride = [this](const auto& each) { return each->improved || each->generation % stride_ == 0; };
    for (thin(onStride); tooMany() && stride_ <= kept_.back()->generation / 16; thin(onStride))
        stride_ *= 2;
    for (bool odd = true; tooMany(); odd = true)
        thin([&odd](const auto&) { return odd = !odd; });
}

void Snapshots::keepMainLines(std::size_t bytes, const FitnessScale& scale) {
    std::vector<PedigreePointer> ends = kept_.back()->members;
    ends.insert(ends.begin(), winner_);
    std::vector<PedigreePointer> elders;
    MemoryCount count;
    std::unordered_set<const Pedigree*> onLine;
    for (PedigreePointer member : ends)
        while (member && count.bytes < bytes && onLine.insert(member.get()).second) {
            count.add(*member);
            elders.push_back(member);
            member = nextOnMainLine(*member, scale);
        }
    elders_ = std::move(elders);
}

void Snapshots::measure() {
    MemoryCount count;
    for (const PedigreePointer& elder : elders_)
        count.add(*elder);
    for (const auto& snapshot : kept_) {
        count.addBare(*snapshot);
        for (const PedigreePointer& member : snapshot->members)
            count.add(*member);
    }
    bytes_ = count.bytes;
}

} // namespace sheetwise
