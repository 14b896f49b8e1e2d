#include "app/cli/plan_choice.h"

#include "app/cli/console.h"
#include "core/io/cost_wording.h"
#include "core/io/file_access.h"

#include <algorithm>

namespace sheetwise {
namespace {

struct PlanChoiceTexts {
    Q_DECLARE_TR_FUNCTIONS(PlanChoiceTexts)
};

/// In the order in which they are tried as the reason to prefer a plan.
QStringList preferableFigures() {
    return {"sheets", "stock-cost", "saw-time", "cycles", "patterns", "cuts", "settings", "job-cost"};
}

double figureNamed(const QString& name, const Job& job, const PlanCost& cost) {
    const std::array figures{static_cast<double>(cost.sheets),   cost.stock,
                             shownSawSeconds(job.cutting, cost), static_cast<double>(cost.cycles),
                             static_cast<double>(cost.patterns), static_cast<double>(cost.cuts),
                             static_cast<double>(cost.settings), cost.whole.value_or(cost.total())};
    return figures.at(preferableFigures().indexOf(name));
}

/// The first of the plans that are lowest in it.
std::ptrdiff_t lowestIn(const QString& figure, const Job& job, const std::vector<PlanCost>& costs) {
    return std::ranges::min_element(costs, {}, [&](const PlanCost& cost) { return figureNamed(figure, job, cost); }) -
           costs.begin();
}

/// How to ask for this plan; empty if it is the lowest in nothing.
QString optionFor(std::ptrdiff_t plan, const Job& job, const std::vector<PlanCost>& costs) {
    for (const QString& figure : preferableFigures())
        if (plan > 0 && lowestIn(figure, job, costs) == plan)
            return " (--prefer " + figure + ')';
    return {};
}

} // namespace

void PlanChoice::addOptions(CommandLine& line) {
    line.addOption(
        "prefer", "FIGURE",
        PlanChoiceTexts::tr("Of the run's plans, take the lowest in one of: %1.").arg(preferableFigures().join(", ")));
}

PlanChoice::PlanChoice(const CommandLine& line) : preferred_(line.text("prefer")) {
    if (line.has("prefer") && !preferableFigures().contains(preferred_))
        throw InputError(PlanChoiceTexts::tr("--prefer needs one of %1, not “%2”.")
                             .arg(preferableFigures().join(", "), excerpt(preferred_))
                             .toStdString());
}

Plan PlanChoice::choose(const Job& job, Plan best, std::vector<Plan> alternatives) const {
    if (alternatives.empty()) {
        if (!preferred_.isEmpty())
            printNote(whyNoOtherPlan(best));
        return best;
    }
    std::vector<Plan> plans = std::move(alternatives);
    plans.insert(plans.begin(), std::move(best));
    std::vector<PlanCost> costs;
    costs.reserve(plans.size());
    for (const Plan& plan : plans)
        costs.push_back(costAsWorked(job, plan));
    const std::ptrdiff_t chosen = preferred_.isEmpty() ? 0 : lowestIn(preferred_, job, costs);
    for (std::ptrdiff_t other = 0; other < std::ssize(plans); ++other)
        if (other != chosen)
            printNote(PlanChoiceTexts::tr("Another plan: %1")
                          .arg(differenceText(job, plans[other], costs[other], plans[chosen], costs[chosen]) +
                               optionFor(other, job, costs)));
    return std::move(plans[chosen]);
}

} // namespace sheetwise
