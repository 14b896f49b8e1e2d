#pragma once

#include "core/model/progress.h"

#include <QString>

namespace sheetwise {

// Each is a sentence, or empty if there is nothing to say.

/// `Sheets cut: 20 of 60. Half cut: 1.`
QString progressText(const Job& job, const Plan& plan);
/// `Surplus, cut but no longer needed: 8 × #3 Door (600 × 400 mm, Order 1041).`
QString surplusText(const Job& job, const Plan& plan);
/// `Spoiled, and still to be cut again: 1 × #3 Door (600 × 400 mm).`
QString recutText(const Job& job, const Plan& plan);

} // namespace sheetwise
