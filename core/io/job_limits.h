#pragma once

#include "core/model/job_faults.h"

namespace sheetwise {

/// The first place where the job passes a limit on rows, parts or sizes. Such a job is neither read nor written.
std::optional<JobFault> passedLimit(const Job& job);

} // namespace sheetwise
