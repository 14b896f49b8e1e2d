#pragma once

#include "core/planning/job_state.h"

namespace sheetwise {

/// The share of a job's time to keep for otherPlans(); 0 if it would have nothing to try.
double shareForOtherPlans(const std::vector<MaterialState>& states);

/// Plans that really differ from `best`, which is that of the states: the one of the least stock, and one that is
/// quicker to cut or, for a saw without times, has fewer patterns. It searches within the setup's budget.
std::vector<Plan> otherPlans(const Job& job, const std::vector<MaterialState>& states, const Plan& best,
                             const Parameters& parameters, const Run::Setup& setup);

/// The states with the extra copies that would fit, but whose cuts cost money. None if there are no such copies.
std::optional<std::vector<MaterialState>> withCostlyExtras(const Job& job, const std::vector<MaterialState>& states);

/// Other states of the same run, as a plan.
Plan variantOf(const Job& job, const std::vector<MaterialState>& states, const Plan& best);

} // namespace sheetwise
