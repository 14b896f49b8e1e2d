#include "ui/window/plan_pane.h"

#include "ui/document/document.h"
#include "ui/layout/plan_panel.h"
#include "ui/replay/replay_bar.h"
#include "ui/run/figures_pane.h"
#include "ui/run/runner.h"
#include "ui/run/shown_plan.h"

#include <QBoxLayout>

#include <utility>

namespace sheetwise {

PlanPane::PlanPane(Document& document, Runner& runner, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), document_(document), runner_(runner), shownPlan_(new ShownPlan(document, this)),
      panel_(new PlanPanel(*shownPlan_)), replay_(new ReplayBar(nullptr)), figures_(new FiguresPane(document, runner)) {
    layOut();
    connect(panel_, &PlanPanel::keepImprovingRequested, figures_, &FiguresPane::measureNextRun);
    connect(panel_, &PlanPanel::optimizeRestRequested, figures_, &FiguresPane::measureNextRun);
    connect(replay_, &ReplayBar::planChosen, this, &PlanPane::showPassingPlan);
    connect(replay_, &ReplayBar::reachedEnd, this, &PlanPane::leavePassingPlan);

    connect(&runner, &Runner::started, this, &PlanPane::beginRun);
    connect(&runner, &Runner::ticked, this, &PlanPane::showRun);
    connect(&runner, &Runner::finished, this, &PlanPane::endRun);
    connect(&document, &Document::planChanged, this, &PlanPane::followPlan);
    followPlan();
}

SummaryPanel& PlanPane::summary() const {
    return figures_->summary();
}

QWidget& PlanPane::figures() const {
    return *figures_;
}

void PlanPane::layOut() {
    replay_->setContentsMargins(6, 2, 8, 2);
    auto* upper = new QWidget;
    auto* column = new QVBoxLayout(upper);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(panel_, 1);
    column->addWidget(replay_);

    setObjectName("planSplitter");
    addWidget(upper);
    addWidget(figures_);
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);
    setSizes({1000, 165});
}

void PlanPane::showPassingPlan(const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan) {
    passing_ = true;
    shownPlan_->showPassing(job, plan);
}

void PlanPane::leavePassingPlan() {
    if (std::exchange(passing_, false))
        shownPlan_->showDocuments();
}

void PlanPane::beginRun() {
    replay_->clear();
    shownPlan_->setRunning(true);
}

void PlanPane::showRun() {
    const std::vector<Progress>& improvements = runner_.improvements();
    if (!improvements.empty() && improvements.back().plan != shown_) {
        shown_ = improvements.back().plan;
        showPassingPlan(runner_.job(), shown_);
    }
}

void PlanPane::endRun(bool withPlan) {
    shown_ = nullptr;
    runPlan_ = withPlan ? document_.plan() : nullptr;
    shownPlan_->setRunning(false);
    followPlan();
}

void PlanPane::followPlan() {
    if (runner_.busy())
        return;
    leavePassingPlan();

    // Only the run's own plan has a history, but any plan can be stepped through.
    const std::shared_ptr<const Plan> plan = document_.plan();
    if (!plan) {
        replay_->clear();
        return;
    }
    std::vector<Progress> history = plan == runPlan_ ? runner_.improvements() : std::vector<Progress>();
    if (history.empty() || history.back().plan->sheets != plan->sheets)
        history.push_back({plan->summary.seconds, plan->summary.evaluations});
    history.back().plan = plan;
    replay_->setRun(document_.plannedJob(), history);
}

} // namespace sheetwise
