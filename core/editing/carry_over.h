#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// How many parts are pinned or on locked sheets, in all copies.
int fixedPartCount(const Plan& plan);

/// A valid plan of `job` that holds just the locked sheets and pinned parts of a plan made for `plannedJob`: what
/// "optimize the rest" starts from after the job was edited. Those that no longer suit the job are left out.
Plan carryOver(const Job& plannedJob, const Plan& plan, const Job& job);

} // namespace sheetwise
