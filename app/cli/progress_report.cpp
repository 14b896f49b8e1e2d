#include "app/cli/progress_report.h"

#include "app/cli/console.h"
#include "core/io/progress_wording.h"
#include "core/io/wording.h"

#include <QCoreApplication>

namespace sheetwise {

void reportProgress(const Job& job, const Plan& plan) {
    if (!hasProgress(plan))
        return;
    QStringList lines{progressText(job, plan)};
    for (const OrderProgress& order : orderProgress(job, plan))
        if (!order.order.empty())
            lines << QCoreApplication::translate("ProgressReport", "%1: %2 of %3 parts are cut.")
                         .arg(orderText(order.order), QString::number(order.ready), QString::number(order.wanted));
    lines << surplusText(job, plan) << recutText(job, plan);
    lines.removeAll(QString());
    printLine(withoutDirectionMarks(lines.join(u'\n')));
}

} // namespace sheetwise
