#pragma once

namespace sheetwise {

/// From now on a screen reader finds a PlanView's patterns as its children, and their parts as theirs.
void makePlansAccessible();

} // namespace sheetwise
