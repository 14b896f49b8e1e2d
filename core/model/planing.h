#pragma once

#include "core/model/job.h"

namespace sheetwise {

/// Whether the part is thinner than the rough board that it lies on.
inline bool isPlaned(const Part& part, const Stock& stock) {
    return stock.rough && part.thickness > 0 && part.thickness < stock.thickness;
}

} // namespace sheetwise
