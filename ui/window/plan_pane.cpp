#include "ui/window/plan_pane.h"

#include "ui/charts/convergence_chart.h"
#include "ui/document/document.h"
#include "ui/layout/plan_panel.h"
#include "ui/replay/replay_bar.h"
#include "ui/run/runner.h"
#include "ui/run/summary_panel.h"

#include <QBoxLayout>
#include <QCheckBox>

#include <utility>

namespace sheetwise {

PlanPane::PlanPane(Document& document, Runner& runner, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), document_(document), runner_(runner), panel_(new PlanPanel(document)),
      replay_(new ReplayBar(nullptr)), summary_(new SummaryPanel), chart_(new ConvergenceChart),
      traits_(new QCheckBox(tr("Show how the algorithm adapts"))), figures_(new QSplitter) {
    layOut();
    connect(traits_, &QCheckBox::toggled, chart_, &ConvergenceChart::showTraits);
    connect(replay_, &ReplayBar::planChosen, this, &PlanPane::showPassingPlan);
    connect(replay_, &ReplayBar::reachedEnd, this, &PlanPane::leavePassingPlan);

    connect(&runner, &Runner::started, this, &PlanPane::beginRun);
    connect(&runner, &Runner::progressed, this, [this](const Progress& progress) {
        chart_->add(progress, runner_.job()->units);
        traits_->setVisible(chart_->hasTraits());
    });
    connect(&runner, &Runner::ticked, this, &PlanPane::showRun);
    connect(&runner, &Runner::finished, this, &PlanPane::endRun);
    connect(&document, &Document::planChanged, this, &PlanPane::followPlan);
    connect(&document, &Document::jobChanged, this, &PlanPane::showSummary);
    connect(&document, &Document::wasReset, this, &PlanPane::clearChart);
    clearChart();
    followPlan();
}

void PlanPane::layOut() {
    replay_->setContentsMargins(6, 2, 8, 2);
    const auto stack = [](QWidget* main, QWidget* below) {
        auto* both = new QWidget;
        auto* layout = new QVBoxLayout(both);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(main, 1);
        layout->addWidget(below);
        return both;
    };
    QWidget* chartBox = stack(chart_, traits_);
    chartBox->setBackgroundRole(QPalette::Base);
    chartBox->setAutoFillBackground(true);
    figures_->setObjectName("figuresSplitter");
    figures_->addWidget(summary_);
    figures_->addWidget(chartBox);
    figures_->setSizes({1000, 1100});
    figures_->setChildrenCollapsible(false);

    setObjectName("planSplitter");
    addWidget(stack(panel_, replay_));
    addWidget(figures_);
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);
    setSizes({1000, 165});
}

void PlanPane::showPassingPlan(const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan) {
    passing_ = true;
    panel_->showTransient(job, plan);
}

void PlanPane::leavePassingPlan() {
    if (std::exchange(passing_, false))
        panel_->showDocumentPlan();
}

void PlanPane::clearChart() {
    chart_->clear();
    traits_->hide();
}

void PlanPane::beginRun() {
    clearChart();
    replay_->clear();
    panel_->setRunning(true);
    summary_->showNothing(tr("Looking for a first plan…"));
}

void PlanPane::showRun() {
    const std::vector<Progress>& improvements = runner_.improvements();
    if (!improvements.empty() && improvements.back().plan != shown_) {
        shown_ = improvements.back().plan;
        showPassingPlan(runner_.job(), shown_);
        summary_->showPlan(*runner_.job(), *shown_, SummaryPanel::Standing::Searching);
    }
    summary_->showSeconds(runner_.seconds());
}

void PlanPane::endRun(bool withPlan) {
    shown_ = nullptr;
    runPlan_ = withPlan ? document_.plan() : nullptr;
    panel_->setRunning(false);
    followPlan();
}

void PlanPane::followPlan() {
    if (runner_.busy())
        return;
    leavePassingPlan();
    showSummary();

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

void PlanPane::showSummary() {
    const Job& job = document_.job();
    if (runner_.busy())
        return;
    if (document_.plan())
        summary_->showPlan(*document_.plannedJob(), *document_.plan(),
                           document_.planIsStale() ? SummaryPanel::Standing::Stale : SummaryPanel::Standing::Current);
    else if (job.parts.empty())
        summary_->showNothing(tr("Start by entering the parts to cut."));
    else if (job.stock.empty())
        summary_->showNothing(tr("Next, enter the sheets or rolls to cut them from."));
    else
        summary_->showNothing(tr("Check the kerf under Cutting, then press Run."));
}

} // namespace sheetwise
