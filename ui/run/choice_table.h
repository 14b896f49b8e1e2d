#pragma once

#include "core/cutting/plan_cost.h"
#include "ui/document/document.h"
#include "ui/widgets/background.h"

#include <QTableWidget>

namespace sheetwise {

/// The plans of the document's last run, one to a row. Going to a row puts its plan into the document.
class ChoiceTable : public QTableWidget {
    Q_OBJECT

public:
    explicit ChoiceTable(Document& document, QWidget* parent = nullptr);

signals:
    /// How many plans there are to choose from.
    void offering(int plans);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followDocument();
    void fill();
    void showPlanInUse();
    int rowInUse() const;
    void choose(int row);

    Document& document_;
    std::shared_ptr<const Job> job_;
    PlanChoices plans_;
    std::vector<PlanCost> costs_; ///< one for each plan, once they are found
    LatestTask finder_;
};

} // namespace sheetwise
