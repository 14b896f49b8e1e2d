#pragma once

#include "core/planning/job_state.h"

namespace sheetwise {

/// Follows the searches of a job, one material after another.
class JobWatcher {
public:
    virtual ~JobWatcher() = default;

    /// Called on the solving thread as the search of `state.problem()` begins. The result, which may be null, is used
    /// until the next call or the end of the run.
    virtual RunWatcher* watch(const Job& job, const MaterialState& state) = 0;
    /// Whether the run may be held after this generation, so that `progress` must not wait for its turn.
    virtual bool wantsProgressNow() const { return false; }
};

} // namespace sheetwise
