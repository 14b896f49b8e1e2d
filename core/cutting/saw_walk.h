#pragma once

#include "core/cutting/work_order.h"

#include <memory>

namespace sheetwise {

/// Walks through what is left of a valid plan as the operator does: in its workOrder(), stack by stack, pass by pass.
/// Each move is noted in the `done` and `begun` of plan().
class SawWalk {
public:
    /// Starts on a half-cut sheet if there is one, else in a pattern that is partly cut, else at the first uncut one.
    SawWalk(std::shared_ptr<const Job> job, Plan plan);

    const Job& job() const { return *job_; }
    const Plan& plan() const { return plan_; }
    /// Where the walk stands. It names no spoiled parts.
    SawProgress place() const;
    /// There is nothing to go back to.
    bool atStart() const { return !inMidStack() && !stackBefore(); }
    bool finished() const { return stack_.stint == order_.size(); }

    /// From here to stacks(), none is for a walk that is finished.
    int pattern() const { return stint().pattern; }
    const Sheet& sheet() const { return plan_.sheets[pattern()]; }
    /// With one pass in each step. Without steps for free cuts.
    const CutSequence& sequence() const { return sequence_; }
    /// The next among the steps of sequence().
    int pass() const;
    /// The number that the printout gives the next cut's step.
    int printedStep() const { return passes_[pass()].step + 1; }
    const Stint& stint() const { return order_[stack_.stint]; }
    /// Whether the cut before the next left the fence where it is needed.
    bool fenceStays() const;
    int sheetsInStack() const { return stack_.sheets; }
    /// How many stacks the pattern is cut in.
    int stacks() const;

    /// By sheets, 0 to 1.
    double shareDone() const;

    void next();
    void back();
    void nextStack();
    /// To where this stack was taken up, or from there to where the one before was.
    void backStack();
    /// Makes the stack in hand count as half cut, even before its first pass.
    void begin();
    /// Goes on with a plan of the same layout, whose progress was changed elsewhere.
    void follow(Plan plan);

private:
    struct Stack {
        std::size_t stint = 0;
        int first = 0; ///< among its pattern's sheets
        int sheets = 0;
    };

    bool inMidStack() const { return !finished() && pass() > stint().begin; }
    /// The first that is due in the stint. It has no sheets if none is.
    Stack stackIn(std::size_t stint) const;
    std::optional<Stack> stackBefore() const;
    /// A stack without a sequence is done in one go.
    int movesInStack() const;
    int endOfStint() const;
    void take(const Stack& stack);
    void takeNextDue();
    void setPasses(int passes);

    std::shared_ptr<const Job> job_;
    Plan plan_;
    std::vector<Stint> order_;
    Stack stack_;
    int sequenceOf_ = -1; ///< the pattern
    CutSequence sequence_;
    std::vector<SawPass> passes_;
};

/// Turns the place in `plan.sawProgress`, which older files have, into the `done` and `begun` of the sheets.
void placeToProgress(const Job& job, Plan& plan);

} // namespace sheetwise
