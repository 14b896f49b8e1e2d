#include "ui/costing/priced_plan.h"

#include "core/costing/price_list.h"
#include "core/io/wording.h"
#include "ui/document/document.h"
#include "ui/document/unread_cells.h"
#include "ui/export/preview_dialog.h"
#include "ui/widgets/messages.h"

#include <QCoreApplication>

namespace sheetwise {

PricedPlan pricedPlanOf(const Document& document) {
    if (!document.plan())
        return {document.sharedJob()};
    if (!document.planIsStale())
        return {document.sharedJob(), document.plan()};
    return {std::make_shared<const Job>(withPricesOf(document.job(), *document.plannedJob())), document.plan()};
}

std::optional<PricedPlan> planToHandOut(Document& document, QWidget* parent) {
    if (!mayUseJob(document, parent))
        return {};
    if (!document.plan()) {
        showWarning(parent, QCoreApplication::translate("PricedPlan", "There is no plan yet. Press Run first."));
        return {};
    }
    if (document.planIsStale() &&
        !PlainMessage(QMessageBox::Warning,
                      QCoreApplication::translate("PricedPlan", "The job has changed since it was planned. The figures "
                                                                "are those of the old plan, at the prices of now."),
                      QMessageBox::Cancel, parent)
             .confirm(QCoreApplication::translate("PricedPlan", "&Use the Old Plan")))
        return {};
    return pricedPlanOf(document);
}

void previewPaper(Document& document, QWidget* parent, const QString& name,
                  const std::function<Pages(const Job&, const Plan&, const QPageSize&)>& make) {
    const std::optional<PricedPlan> priced = planToHandOut(document, parent);
    if (!priced)
        return;
    auto* dialog = new PreviewDialog(paperName(*priced->job, name), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
    dialog->showPages(pageSizeOf(rememberedPaper()), [make, priced = *priced](const QPageSize& size, const Milestone&) {
        return make(*priced.job, *priced.plan, size);
    });
}

QString paperName(const Job& job, const QString& paper) {
    return (plainText(job.name) + ' ' + paper).simplified();
}

} // namespace sheetwise
