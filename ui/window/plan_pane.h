#pragma once

#include "core/model/plan.h"

#include <QSplitter>

#include <memory>

namespace sheetwise {

class Document;
class FiguresPane;
class PlanPanel;
class ReplayBar;
class Runner;
class ShownPlan;
class SummaryPanel;

/// The side of the window that shows the result: the run while there is one, and otherwise the document's plan.
class PlanPane : public QSplitter {
    Q_OBJECT

public:
    PlanPane(Document& document, Runner& runner, QWidget* parent = nullptr);

    PlanPanel& panel() const { return *panel_; }
    SummaryPanel& summary() const;
    /// The summary and the chart.
    QWidget& figures() const;

private:
    void layOut();
    void showPassingPlan(const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan);
    void leavePassingPlan();
    void beginRun();
    void showRun();
    void endRun(bool withPlan);
    void followPlan();

    Document& document_;
    Runner& runner_;
    ShownPlan* shownPlan_;
    PlanPanel* panel_;
    ReplayBar* replay_;
    FiguresPane* figures_;
    bool passing_ = false;                ///< the panel shows a plan of a run or a replay
    std::shared_ptr<const Plan> shown_;   ///< of the run
    std::shared_ptr<const Plan> runPlan_; ///< what the last run put into the document
};

} // namespace sheetwise
