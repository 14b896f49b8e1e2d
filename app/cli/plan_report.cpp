#include "app/cli/plan_report.h"

#include "app/cli/console.h"
#include "core/io/cost_wording.h"
#include "core/io/costing/line_wording.h"
#include "core/io/verdict.h"

#include <algorithm>

namespace sheetwise {
namespace {

struct PlanReport {
    Q_DECLARE_TR_FUNCTIONS(PlanReport)
};

/// `cost` is the stock's, as in a plan file.
QString namedFigure(const CostFigure& figure) {
    using Kind = CostFigure::Kind;
    const std::map<Kind, QString> texts{
        {Kind::Sheets, PlanReport::tr("sheets: %1")},     {Kind::RollLength, PlanReport::tr("roll: %1")},
        {Kind::Patterns, PlanReport::tr("patterns: %1")}, {Kind::Cycles, PlanReport::tr("cycles: %1")},
        {Kind::Cuts, PlanReport::tr("cuts: %1")},         {Kind::SawTime, PlanReport::tr("saw time: %1")},
        {Kind::StockCost, PlanReport::tr("cost: %1")},    {Kind::SawCost, PlanReport::tr("saw cost: %1")},
        {Kind::Settings, PlanReport::tr("settings: %1")}, {Kind::TotalCost, PlanReport::tr("total cost: %1")},
        {Kind::JobCost, PlanReport::tr("job cost: %1")}};
    // Scripts read these as plain numbers.
    const bool counted =
        figure.kind == Kind::Sheets || (figure.kind >= Kind::Patterns && figure.kind <= Kind::Settings);
    return texts.at(figure.kind).arg(counted ? QString::number(QLocale().toLongLong(figure.value)) : figure.value);
}

QString figureList(const Plan& plan, const std::vector<CostFigure>& figures) {
    QStringList texts;
    for (const CostFigure& figure : figures)
        texts << namedFigure(figure);
    if (!figures.back().note.isEmpty())
        texts.back() = PlanReport::tr("%1 and %2").arg(texts.back(), figures.back().note);
    const auto isAmount = [](const CostFigure& figure) { return figure.kind <= CostFigure::Kind::RollLength; };
    texts.insert(std::ranges::count_if(figures, isAmount),
                 PlanReport::tr("utilization: %L1%").arg(100 * plan.summary.utilization, 0, 'f', 1));
    if (!plan.unplaced.empty())
        texts << PlanReport::tr("unplaced: %1").arg(unplacedCount(plan));
    return texts.join(", ");
}

} // namespace

QString planFigures(const Job& job, const Plan& plan) {
    QString figures = figureList(plan, costFigures(job, plan, costAsWorked(job, plan)));
    if (job.pricing.markup == 0 && job.pricing.tax == 0)
        return figures;
    const JobCost cost = jobCostOf(job, plan);
    return figures + ", " +
           (cost.complete() ? PlanReport::tr("price: %1") : PlanReport::tr("price: at least %1"))
               .arg(moneyText(job, cost.sale.price()));
}

QString stockFigures(const Job& job, const Plan& plan) {
    std::vector<CostFigure> figures = costFigures(job, plan, stockCostOf(job, plan));
    std::erase_if(figures, [](const CostFigure& figure) {
        return figure.kind == CostFigure::Kind::Cuts || figure.kind == CostFigure::Kind::SawTime;
    });
    return figureList(plan, figures);
}

void reportGain(const Job& job, const Plan& plan, const Plan& start) {
    if (const QString gain = gainText(job, plan, costOf(job, plan), start, costOf(job, start)); !gain.isEmpty())
        printNote(gain);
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
    if (const QString shortage = shortageText(job, plan); !shortage.isEmpty())
        printNote(shortage);
    return plan.unplaced.empty() ? ExitStatus::Done : ExitStatus::PartsUnplaced;
}

} // namespace sheetwise
