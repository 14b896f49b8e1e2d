#pragma once

#include "core/routing/tool_path.h"

namespace sheetwise {

/// What to look out for at the machine. A sound job has none. `unclamped` is from planTabs().
std::vector<std::string> routerWarnings(const Job& job, const Sheet& sheet, const ToolPath& path,
                                        const std::vector<int>& unclamped);

} // namespace sheetwise
