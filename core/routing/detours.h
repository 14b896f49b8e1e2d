#pragma once

#include "core/routing/rect_grid.h"
#include "core/routing/router_setup.h"
#include "core/routing/strokes.h"

namespace sheetwise {

/// Leads rapid moves round the defects, any of which may be a clamp.
class Detours {
public:
    explicit Detours(const RouterSetup& setup);

    /// The defects that the tool would pass over on a straight line.
    std::vector<int> crossed(SheetPoint from, SheetPoint to) const;

    /// The corners of a short way over the sheet, and then `to`. Only `to` if there is no such way.
    std::vector<SheetPoint> way(SheetPoint from, SheetPoint to) const;

private:
    std::vector<SheetPoint> shortestWay(SheetPoint from, SheetPoint to, const std::vector<int>& obstacles) const;

    Rect room_;
    RectGrid zones_; ///< by defect: where the tool's middle must not be
};

} // namespace sheetwise
