#pragma once

#include "core/io/ptx/ptx_pattern.h"

namespace sheetwise {

/// One of the file's BOARDS.
struct PtxPlanBoard {
    int stock = 0; ///< the job's row
    const PtxRecord* material = nullptr;
};

/// The verified plan that the patterns give; none if there are none. The job's trims, stock and extra copies give way
/// as far as the plan needs. Throws PtxError, and the job then stays as it was.
std::optional<Plan> readPtxPlan(Job& job, const std::vector<PtxPattern>& patterns,
                                const std::function<PtxPlanBoard(int)>& boardOf, const PtxPartFinder& partOf);

} // namespace sheetwise
