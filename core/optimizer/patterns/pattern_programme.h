#pragma once

#include "core/optimizer/exact/stepped_engine.h"
#include "core/optimizer/patterns/partial_plan.h"

namespace sheetwise {

/// The integer programme over the patterns that all engines have met, by branch and bound. At the prices of their
/// best mix, each pattern loses something and so does each surplus part. A cheaper plan can lose only what lies
/// between its cost and the mix's, which rules out most patterns and ends most branches early.
class PatternProgramme : public SteppedEngine {
public:
    static bool suits(const Problem& problem, const Solution& first);

    explicit PatternProgramme(const Problem& problem) : problem_(problem), mix_(problem) {}

    bool drawsOnPool() const override { return true; }

private:
    struct Column {
        int pattern;
        double loss;
    };
    /// A part that is still wanted, and the column that is being tried for it.
    struct Branch {
        std::size_t rank;
        std::size_t column;
        double spare; ///< what may yet be lost
    };

    Steps search() override;
    Steps branchAndBound(PartialPlan start, double spare, std::int64_t patience);
    double choosePrices();
    void listColumns(double spare);
    double lossOf(const Column& column) const;
    void take(const Branch& branch, int copies);
    void offerPath(PartialPlan plan, const std::vector<Branch>& path);

    const Problem& problem_;
    PatternMix mix_;
    PatternMix::Duals duals_;
    std::vector<int> order_;                   ///< the part types, dearest first
    std::vector<std::vector<Column>> columns_; ///< by part type: those that hold it, least loss first
    std::vector<int> wanted_;                  ///< below 0 where there is a surplus
    std::vector<int> stockLeft_;
};

} // namespace sheetwise
