#pragma once

#include "core/comparison/processor_clock.h"
#include "core/planning/solve.h"

namespace sheetwise {

/// Solves on the clock, and hands `record` each better plan with the evaluation and the time that found it, some
/// snapshots in between, and last the result. The run doesn't pay for making, verifying and recording those plans.
Plan solveOnRecord(const Job& job, SolveOptions options, ProcessorClock& clock,
                   const std::function<void(const Progress&)>& record);

} // namespace sheetwise
