#include "app/cli/plan_report.h"

#include "app/cli/console.h"

namespace sheetwise {
namespace {

struct PlanReport {
    Q_DECLARE_TR_FUNCTIONS(PlanReport)
};

} // namespace

QString planFigures(const Job& job, const Plan& plan) {
    const Summary& summary = plan.summary;
    int sheets = 0;
    for (const Sheet& sheet : plan.sheets)
        sheets += job.stock[sheet.stock].isRoll() ? 0 : sheet.count;
    int unplaced = 0;
    for (const Unplaced& missing : plan.unplaced)
        unplaced += missing.quantity;

    QStringList figures;
    if (sheets > 0 || summary.rollLength == 0)
        figures << PlanReport::tr("sheets: %1").arg(sheets);
    if (summary.rollLength > 0)
        figures << PlanReport::tr("roll: %1")
                       .arg(QString::fromStdString(displayTextWithUnit(summary.rollLength, job.units)));
    figures << PlanReport::tr("utilization: %L1%").arg(100 * summary.utilization, 0, 'f', 1);
    if (summary.cost > 0)
        figures << PlanReport::tr("cost: %L1").arg(summary.cost, 0, 'f', 2);
    if (unplaced > 0)
        figures << PlanReport::tr("unplaced: %1").arg(unplaced);
    return figures.join(", ");
}

ExitStatus reportUnplaced(const Job& job, const Plan& plan) {
    for (const Unplaced& missing : plan.unplaced) {
        const std::string& name = job.parts[missing.part].name;
        printNote(
            PlanReport::tr("Not placed: %1 × %2: %3")
                .arg(QString::number(missing.quantity),
                     name.empty() ? PlanReport::tr("part %1").arg(missing.part + 1) : QString::fromStdString(name),
                     QString::fromStdString(missing.reason)));
    }
    return plan.unplaced.empty() ? ExitStatus::Done : ExitStatus::PartsUnplaced;
}

} // namespace sheetwise
