#pragma once

#include "core/cutting/plan_cost.h"

#include <QString>

#include <vector>

namespace sheetwise {

/// As the user's locale writes it: `€1,234.50`, `1.234,50 €`, or without a currency `1,234.50`.
QString moneyText(double amount, const std::string& currency = {});
/// The price of one unit, which may have parts of a cent.
QString unitPriceText(double price, const std::string& currency);
/// `40 s`, `52 min`, `2 h 05 min`
QString durationText(double seconds);

/// One figure of a plan's summary.
struct CostFigure {
    enum class Kind {
        Sheets,
        RollLength,
        Patterns,
        Cycles,
        Cuts,
        Settings,
        SawTime,
        StockCost,
        SawCost,
        TotalCost,
        JobCost
    };

    Kind kind = Kind::Sheets;
    QString caption;
    QString value;
    QString note{}; ///< what the value leaves out: never show one without the other

    /// `60.00, and 30 sheets without a price`
    QString text() const;
};

/// Whether the job says anything of books or saw time.
bool countsCycles(const Cutting& cutting);

/// Whether the time at the saw is our estimate: a saw cuts the job, which neither times nor prices its cuts.
bool estimatesSawTime(const Cutting& cutting);

/// costOf(), with the cuts and the time of the job's order of work, as the printout has them, and with the job's whole
/// cost.
PlanCost costAsWorked(const Job& job, const Plan& plan);

/// The time at the saw that is shown and compared: the estimate, or else what the job's own seconds add up to.
double shownSawSeconds(const Cutting& cutting, const PlanCost& cost);

/// The figures that the job makes meaningful, in the order of their kinds. Patterns and cycles need books, a time
/// for a cycle or a price for the saw. `cost` is from costOf(), or from stockCostOf() for a list without an estimate of
/// the saw's work.
std::vector<CostFigure> costFigures(const Job& job, const Plan& plan, const PlanCost& cost);

/// What is proved of the plan, as a sentence. Empty if nothing is, and while parts are unplaced: the bound is the
/// whole job's, so it says nothing of such a plan.
QString boundText(const Job& job, const Plan& plan);

/// `Stock is short. To complete the job, buy 2 sheets of Oak 18 mm, 2440 × 1220 mm.` Empty if no stock ran out. It
/// takes a short search, so keep it.
QString shortageText(const Job& job, const Plan& plan);

/// For a run that offers none beside this plan.
QString whyNoOtherPlan(const Plan& plan);

/// How a plan differs from another of the same job: `1 sheet more, 52 minutes less`. Empty if no figure does.
QString differenceText(const Job& job, const Plan& plan, const PlanCost& cost, const Plan& other,
                       const PlanCost& otherCost);

} // namespace sheetwise
