#pragma once

#include "core/costing/job_cost.h"

namespace sheetwise {

/// What a plan file says of money. It follows from the job and the plan, so it is never read.
struct CostingJson {
    std::string summary; ///< `"job_cost": 65.64, "price": 98.46, ...`, for the plan's summary
    std::string members; ///< `"purchases": [...]`, and `"costing": {...}` where the job has a price or a density
};

CostingJson costingJson(const Job& job, const Plan& plan);

/// As files for programs name them: "banding", "m2".
const char* kindWord(CostLine::Kind kind);
const char* unitWord(PriceUnit unit);

} // namespace sheetwise
