#include "core/placement/rule.h"

#include "core/search/run.h"

namespace sheetwise {

void Watch::look() {
    work_ = 0;
    expired_ = expired_ || (run_ != nullptr && run_->interrupted());
}

} // namespace sheetwise
