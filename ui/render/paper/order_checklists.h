#pragma once

#include "core/model/plan.h"
#include "ui/render/paper/pages.h"

namespace sheetwise {

/// A list for each order, or for the one given, to tick its parts off as they are sorted and packed. It has all of the
/// order's parts, cut or not, with the numbers of their labels. A job without orders counts as one.
Pages orderChecklists(const Job& job, const Plan& plan, const QPageSize& size,
                      const std::optional<std::string>& order = {});

} // namespace sheetwise
