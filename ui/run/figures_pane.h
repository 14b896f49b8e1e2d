#pragma once

#include "ui/run/cost_finder.h"
#include "ui/run/summary_panel.h"

#include <QSplitter>

class QTabWidget;

namespace sheetwise {

class ChoiceTable;
class ConvergenceChart;
class Runner;

/// The figures of the run while there is one, and otherwise of the document's plan: the summary, the chart, and the
/// plans to choose from.
class FiguresPane : public QSplitter {
    Q_OBJECT

public:
    FiguresPane(Document& document, Runner& runner, QWidget* parent = nullptr);

    SummaryPanel& summary() const { return *summary_; }
    /// Has the summary say what the coming run gains over the document's plan, or over the first of several such runs.
    void measureNextRun();

private:
    void layOut();
    void offerChoices();
    void beginRun();
    void endRun();
    void showCosts(const CostedPlans& costed);
    void showRun();
    void showDocument();
    void showPlan(const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan,
                  SummaryPanel::Standing standing);
    void showNothing(const QString& advice);

    Document& document_;
    Runner& runner_;
    SummaryPanel* summary_;
    ConvergenceChart* chart_;
    ChoiceTable* choices_;
    QTabWidget* tabs_;
    bool hasChoices_ = false;
    CostFinder costFinder_;
    PlanCost lastCost_;                 ///< that it found
    std::shared_ptr<const Plan> shown_; ///< of the run
    bool measuring_ = false;
    std::shared_ptr<const Plan> start_;    ///< what the measured runs began with
    std::shared_ptr<const Plan> improved_; ///< and what they made of it
};

} // namespace sheetwise
