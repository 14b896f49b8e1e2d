#pragma once

#include "ui/export/preview_dialog.h"
#include "ui/render/paper/plan_report.h"

#include <memory>

namespace sheetwise {

class SelectionBox;

/// A plan as it was when the user asked for it, whatever a run does meanwhile.
struct HeldPlan {
    std::shared_ptr<const Job> job;
    std::shared_ptr<const Plan> plan;
    QString name{}; ///< for files and print jobs
    bool stale = false;
};

using BatchMaker = std::function<Pages(const Batch&, const QPageSize&, const Milestone&)>;

/// A preview whose first row chooses what of the plan goes out.
class PlanPreview : public PreviewDialog {
public:
    PlanPreview(HeldPlan held, const QString& name, QWidget* parent);

    /// Shows what `make` gives, now and whenever the choice changes.
    void showBatch(const QPageSize& size, BatchMaker make);

private:
    void refreshBatch();

    HeldPlan held_;
    SelectionBox* box_;
    QPageSize paper_;
    BatchMaker maker_;
};

/// The printout as it was last set up, of all that is left to cut.
void printReport(const HeldPlan& held, QWidget* parent);

/// Each shows its pages with their options, and prints or saves them. The plan must be valid.
void previewReport(const HeldPlan& held, QWidget* parent);
void previewChecklists(const HeldPlan& held, QWidget* parent);

ReportLayout rememberedLayout();

} // namespace sheetwise
