#pragma once

#include "core/genetic/operators.h"
#include "core/search/run_watcher.h"

#include <utility>

namespace sheetwise {

/// Notes how one member is made. Does nothing for a member that nobody is watching.
class Birth {
public:
    void begin(std::int64_t generation);
    /// For a layout that is no member.
    void cancel() { pedigree_.reset(); }

    void from(const PedigreePointer& parent);
    void from(const PedigreePointer& base, const PedigreePointer& donor);
    /// For a mutation: a child of this generation keeps its parents, and an older member becomes the parent.
    void changing(const PedigreePointer& member);

    template <typename Member>
    void after(GeneOperator made, const Member& child, Stretch stretch = {}) {
        if (!pedigree_)
            return;
        pedigree_->changes.push_back({made, child.chromosome(), stretch.begin, stretch.end});
        offspring_.operators |= 1U << static_cast<unsigned>(made);
    }

    /// `packing` holds the decoded child.
    template <typename Member>
    PedigreePointer finish(const Member& child, const Packing& packing) {
        return pedigree_ ? finish({child.chromosome(), child.fitness(), packing.solution()}, packing) : nullptr;
    }

    /// Of the birth that has just been finished, once.
    std::optional<Offspring> takeOffspring() { return std::exchange(finished_, std::nullopt); }

private:
    void addSource(const Specimen& source, int rank);
    PedigreePointer finish(Specimen&& child, const Packing& packing);

    std::optional<Pedigree> pedigree_;
    Offspring offspring_;
    std::optional<Offspring> finished_;
};

Fitness fitnessOf(const Outcome& outcome);

/// The share of genes in which two of the chromosomes differ, over all pairs.
double diversityOf(const std::vector<Chromosome>& population);

} // namespace sheetwise
