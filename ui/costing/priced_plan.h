#pragma once

#include "core/model/plan.h"
#include "ui/render/paper/pages.h"

#include <memory>

class QWidget;

namespace sheetwise {

class Document;

/// The document's plan at the prices of today, even if it is older than they are.
struct PricedPlan {
    std::shared_ptr<const Job> job = std::make_shared<const Job>();
    std::shared_ptr<const Plan> plan = std::make_shared<const Plan>(); ///< without sheets if there is none
};

PricedPlan pricedPlanOf(const Document& document);

/// For what leaves the program. It says so if there is no plan, and asks before it uses a stale one.
std::optional<PricedPlan> planToHandOut(Document& document, QWidget* parent);

/// Shows a paper of planToHandOut(), to be printed or saved. `make` is called on another thread.
void previewPaper(Document& document, QWidget* parent, const QString& name,
                  const std::function<Pages(const Job&, const Plan&, const QPageSize&)>& make);

/// `Kitchen Quote`
QString paperName(const Job& job, const QString& paper);

} // namespace sheetwise
