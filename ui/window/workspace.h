#pragma once

#include "ui/document/document.h"
#include "ui/run/runner.h"
#include "ui/run/shown_plan.h"

namespace sheetwise {

/// What a window works on. It is made before the window and outlives it, so widgets may refer to it to their end.
struct Workspace {
    Document document;
    ShownPlan shown{document};
    Runner runner{shown};
};

} // namespace sheetwise
