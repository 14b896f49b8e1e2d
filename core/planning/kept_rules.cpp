#include "core/planning/kept_rules.h"

#include "core/model/text.h"
#include "core/search/first_plan.h"

#include <algorithm>

namespace sheetwise {
namespace {

std::string ruleBeyondThePapers(const Problem& problem) {
    if (problem.mixesThicknesses())
        return translate("Core", "%1 can't plan rough boards that are too thin for some of the parts. Choose auto.");
    for (const StockType& stock : problem.stock) {
        if (stock.hasSawRules())
            return translate("Core", "%1 can't keep the saw's limits on waste and strips. Choose auto.");
        if (!stock.defects.empty())
            return translate("Core", "%1 can't plan around defects. Choose auto.");
        if (stock.usedFirst && problem.stock.size() > 1)
            return translate("Core", "%1 can't use offcuts first. Choose auto.");
    }
    if (problem.hasRules())
        return translate("Core", "%1 can't keep the stage limit within a matched group. Choose auto.");
    if (problem.hasPriorities() && scoreOf(problem, firstPlan(problem)).unplaced > 0)
        return translate("Core", "%1 can't choose parts by priority, and stock is short. Choose auto.");
    return {};
}

} // namespace

std::string refusalOf(const Algorithm& algorithm, const Problem& problem) {
    if (algorithm.family == Algorithm::Family::Default || problem.partCount() == 0)
        return {};
    if (problem.hasExtras())
        return refusalOf(algorithm, withoutExtras(problem));
    if (const std::string rule = ruleBeyondThePapers(problem); !rule.empty())
        return fillIn(rule, {algorithm.name});
    return algorithm.refusal ? algorithm.refusal(problem) : "";
}

std::string adaptationOf(const Algorithm& algorithm, const Problem& problem, const Score& result) {
    if (algorithm.family == Algorithm::Family::Default)
        return {};
    if (result.unplaced > 0 && problem.hasPriorities())
        return translate("Core", "The search ignores priorities; they only decided which of its plans was kept.");
    if (problem.countsSawTime())
        return translate("Core", "The search saves stock alone. Saw time is shown, but only auto saves it.");
    return {};
}

} // namespace sheetwise
