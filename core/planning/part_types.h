#pragma once

#include "core/model/materials.h"
#include "core/planning/material_problem.h"

namespace sheetwise {

/// Gives a material that has its stock, in nanometres, those of the rows and groups that can be cut from it.
void addPartTypes(MaterialProblem& material, const Job& job, const Materials& stocked, const std::vector<int>& rows,
                  const std::vector<MatchGroup>& groups);

} // namespace sheetwise
