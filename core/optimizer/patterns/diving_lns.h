#pragma once

#include "core/optimizer/exact/stepped_engine.h"
#include "core/optimizer/patterns/lagrangian_dive.h"

namespace sheetwise {

/// Finds a LagrangianMaster for the whole order and dives for a plan. Then, again and again, it takes some books out of
/// its plan and dives for their parts. It weighs saw time, and keeps all rules.
class DivingLns : public SteppedEngine {
public:
    /// A bold search aims at the fewest sheets that the mix allows. A safe one leaves a margin, and works on saw time.
    enum class SheetTarget { Bold, Safe };

    static bool suits(const Problem& problem);
    /// Whether it suits, and the run's budget lets two such searches get well past their first plans.
    static bool hasTime(const Problem& problem, const Run& run);

    DivingLns(const Problem& problem, SheetTarget target, Random random);

private:
    Steps search() override;
    bool onlySheetsCount() const { return !problem_.countsSawTime() && problem_.stock.size() == 1; }
    void aimAtSheets();
    Steps redive(std::vector<bool> taken, int rounds);
    std::vector<bool> drawBooks();
    void adopt(const Solution& solution);
    int mainSheetsOf(const std::vector<Layout>& layouts) const;
    double rankOf(const Solution& solution) const;

    const Problem& problem_;
    SheetTarget target_;
    Random random_;
    int main_;
    LagrangianMaster mix_;
    LagrangianDive dive_;
    int sheets_ = 0; ///< of the main stock, that it aims at
    Solution own_;   ///< a layout for each book, mostly the high ones first
};

} // namespace sheetwise
