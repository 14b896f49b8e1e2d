#pragma once

#include "core/cutting/work_order.h"

#include <memory>

namespace sheetwise {

/// Walks through a valid plan as the operator does: in its workOrder(), stack by stack, pass by pass.
class SawWalk {
public:
    /// Starts at the plan's progress, or as near to it as the plan allows.
    SawWalk(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan);

    const Job& job() const { return *job_; }
    const Plan& plan() const { return *plan_; }
    const SawProgress& progress() const { return progress_; }
    bool atStart() const { return progress_.sheet == 0 && progress_.cycle == 0 && progress_.cut == 0; }
    bool finished() const { return stint_ == order_.size(); }

    /// From here to sheetsInStack(), none is for a walk that is finished.
    const Sheet& sheet() const { return plan_->sheets[progress_.sheet]; }
    /// With one pass in each step, so that progress().cut is the next. Without steps for free cuts.
    const CutSequence& sequence() const { return sequence_; }
    /// The number that the printout gives the next cut's step.
    int printedStep() const { return passes_[progress_.cut].step + 1; }
    const Stint& stint() const { return order_[stint_]; }
    /// Whether the cut before the next left the fence where it is needed.
    bool fenceStays() const;
    int sheetsInStack() const;

    /// By sheets, 0 to 1.
    double shareDone() const;

    void next();
    void back();
    void nextStack();
    /// To where this stack was taken up, or from there to where the one before was.
    void backStack();
    void setSpoiled(std::vector<int> rows) { progress_.spoiled = std::move(rows); }

private:
    /// A stack without a sequence is done in one go.
    int movesInStack() const;
    int endOfStint() const;
    void takePattern(int sheet);
    void takeStint(std::size_t index);

    std::shared_ptr<const Job> job_;
    std::shared_ptr<const Plan> plan_;
    std::vector<Stint> order_;
    std::size_t stint_ = 0;
    SawProgress progress_;
    CutSequence sequence_;
    std::vector<SawPass> passes_;
};

} // namespace sheetwise
