#pragma once

#include <QWidget>

namespace sheetwise {

class PlanDetails;
class PlanPanel;
class Runner;
class ShownPlan;
class SummaryPanel;

/// The side of the window that shows the result: the plan, its summary below it, and on request the details.
class PlanPane : public QWidget {
    Q_OBJECT

public:
    PlanPane(ShownPlan& shown, Runner& runner, QWidget* parent = nullptr);

    PlanPanel& panel() const { return *panel_; }
    SummaryPanel& summary() const { return *summary_; }
    PlanDetails& details() const { return *details_; }
    /// Checkable: shows the job's cost in the plan's place.
    QAction* costAction() const { return showCost_; }
    void goToPlan();

signals:
    /// The user has asked for something that is in this pane.
    void wanted();

private:
    PlanPanel* panel_;
    PlanDetails* details_;
    SummaryPanel* summary_;
    QAction* showCost_;
};

} // namespace sheetwise
