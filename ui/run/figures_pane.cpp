#include "ui/run/figures_pane.h"

#include "core/io/cost_wording.h"
#include "core/io/verdict.h"
#include "ui/charts/convergence_chart.h"
#include "ui/run/choice_table.h"
#include "ui/run/runner.h"

#include <QTabWidget>

#include <utility>

namespace sheetwise {

FiguresPane::FiguresPane(Document& document, Runner& runner, QWidget* parent)
    : QSplitter(parent), document_(document), runner_(runner), summary_(new SummaryPanel), chart_(new ConvergenceChart),
      choices_(new ChoiceTable(document)), tabs_(new QTabWidget) {
    layOut();
    connect(choices_, &ChoiceTable::offering, this, [this](bool plans) {
        hasChoices_ = plans;
        offerChoices();
    });
    connect(&costFinder_, &CostFinder::found, this, &FiguresPane::showCosts);

    connect(&runner, &Runner::started, this, &FiguresPane::beginRun);
    connect(&runner, &Runner::progressed, this,
            [this](const Progress& progress) { chart_->add(progress, runner_.job()->units); });
    connect(&runner, &Runner::ticked, this, &FiguresPane::showRun);
    connect(&runner, &Runner::finished, this, &FiguresPane::endRun);
    connect(&document, &Document::planChanged, this, &FiguresPane::showDocument);
    connect(&document, &Document::jobChanged, this, &FiguresPane::showDocument);
    connect(&document, &Document::aboutToReset, this, [this] { showNothing({}); });
    connect(&document, &Document::wasReset, chart_, &ConvergenceChart::clear);
    chart_->clear();
    showDocument();
}

void FiguresPane::layOut() {
    tabs_->setDocumentMode(true);
    tabs_->setTabBarAutoHide(true);
    tabs_->addTab(chart_, tr("Chart"));
    // Both pages make do with little room, and must not force the window beyond a small screen.
    tabs_->setMinimumSize(QSize(8, 3) * fontMetrics().height());
    choices_->setParent(tabs_);
    choices_->hide();

    setObjectName("figuresSplitter");
    addWidget(summary_);
    addWidget(tabs_);
    setSizes({1000, 1100});
    setChildrenCollapsible(false);
}

/// The tabs appear only when there is something to choose.
void FiguresPane::offerChoices() {
    const int tab = tabs_->indexOf(choices_);
    if (!hasChoices_ || runner_.busy())
        tabs_->removeTab(tab);
    else if (tab < 0)
        tabs_->setCurrentIndex(tabs_->insertTab(0, choices_, tr("Plans")));
}

void FiguresPane::measureNextRun() {
    measuring_ = !document_.planIsStale();
}

void FiguresPane::beginRun() {
    if (!std::exchange(measuring_, false))
        start_ = nullptr;
    else if (!start_ || document_.plan() != improved_)
        start_ = document_.plan();
    improved_ = nullptr;
    chart_->clear();
    offerChoices();
    showNothing(tr("Looking for a first plan…"));
}

void FiguresPane::endRun() {
    improved_ = start_ ? document_.plan() : nullptr;
    offerChoices();
    showDocument();
}

void FiguresPane::showCosts(const CostedPlans& costed) {
    const auto& [job, plans, costs] = costed;
    lastCost_ = costs[0];
    summary_->showFigures(*job, *plans[0], costs[0]);
    summary_->showGain(plans.size() > 1 ? gainText(*job, *plans[0], costs[0], *plans[1], costs[1]) : QString());
}

void FiguresPane::showRun() {
    const std::vector<Progress>& improvements = runner_.improvements();
    if (!improvements.empty() && improvements.back().plan != shown_) {
        shown_ = improvements.back().plan;
        showPlan(runner_.job(), shown_, SummaryPanel::Standing::Searching);
    }
    summary_->showSeconds(runner_.seconds());
}

void FiguresPane::showDocument() {
    if (runner_.busy())
        return;
    shown_ = nullptr;
    costFinder_.forget();
    const Job& job = document_.job();
    if (document_.plan()) {
        showPlan(document_.plannedJob(), document_.plan(),
                 document_.planIsStale()       ? SummaryPanel::Standing::Stale
                 : !document_.drafts().empty() ? SummaryPanel::Standing::Unread
                                               : SummaryPanel::Standing::Current);
        summary_->showSeconds(document_.plan()->summary.seconds);
    } else if (job.parts.empty()) {
        showNothing(tr("Start by entering the parts to cut."));
    } else if (job.stock.empty()) {
        showNothing(tr("Next, enter the sheets or rolls to cut them from."));
    } else {
        showNothing(tr("Check the kerf under Cutting, then press Run."));
    }
}

void FiguresPane::showPlan(const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan,
                           SummaryPanel::Standing standing) {
    summary_->showVerdict(*job, *plan, standing);
    // A mere estimate waits for the end of the search, from which it would take a core.
    const bool estimates = estimatesSawTime(job->cutting) && standing != SummaryPanel::Standing::Searching;
    if (plan == improved_)
        costFinder_.request(job, {plan, start_});
    else if (estimates || countsCycles(job->cutting))
        costFinder_.request(job, {plan});
    if (!countsCycles(job->cutting)) {
        // The saw's last figures stay until the new ones come, or the panel would jump at each edit.
        PlanCost cost = stockCostOf(*job, *plan);
        cost.cuts = lastCost_.cuts;
        cost.settings = lastCost_.settings;
        cost.estimatedSeconds = lastCost_.estimatedSeconds;
        summary_->showFigures(*job, *plan, cost);
    }
    if (plan != improved_)
        summary_->showGain({});
}

void FiguresPane::showNothing(const QString& advice) {
    costFinder_.forget();
    lastCost_ = {};
    summary_->showNothing(advice);
}

} // namespace sheetwise
