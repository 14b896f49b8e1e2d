#include "ui/window/plan_pane.h"

#include "ui/layout/plan_panel.h"
#include "ui/run/plan_details.h"
#include "ui/run/summary_panel.h"

#include <QBoxLayout>

namespace sheetwise {

PlanPane::PlanPane(ShownPlan& shown, Runner& runner, QWidget* parent)
    : QWidget(parent), panel_(new PlanPanel(shown)), details_(new PlanDetails(shown, runner)),
      summary_(new SummaryPanel(shown, runner, details_->handles())) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(panel_, 3);
    column->addWidget(summary_);
    column->addWidget(details_, 2);
    connect(details_, &PlanDetails::opened, this, &PlanPane::wanted);
}

void PlanPane::goToPlan() {
    emit wanted();
    panel_->setFocus();
}

} // namespace sheetwise
