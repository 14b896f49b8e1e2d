#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Parts that move as one. Never empty.
using Group = std::vector<PlacedPart>;

Rect outlineOf(const Group& group);
Group shifted(Group group, Length dx, Length dy);
/// With its outline's lowest corner at x and y.
Group movedTo(Group group, Length x, Length y);
/// A quarter turn that keeps the outline's lowest corner.
Group turned(Group group);

/// The step of the arrow keys and of free dragging: 1 mm, or 1/16 inch.
Length handStep(Unit units);

// In what follows, `sheet` holds the parts that stay. It is no bar: see packBar().

/// Draws the group, by at most `reach` each way, to the trim, to a defect, to a kerf from a neighbour, or into line
/// with another part. It prefers a legal place. What nothing attracts lands on a whole handStep().
Group snapped(const Job& job, const Sheet& sheet, const Group& group, Length reach);

/// Moves the group along one axis by `dx` or `dy`, but no further than the trim, a defect or a kerf from a neighbour.
Group slid(const Job& job, const Sheet& sheet, const Group& group, Length dx, Length dy);

/// The nearest legal place against the trim, a defect or a neighbour, if a short search finds one.
std::optional<Group> nearestPlace(const Job& job, const Sheet& sheet, const Group& group);

/// The legal place nearest to the raw corner, turning the group if it fits no other way.
std::optional<Group> firstPlace(const Job& job, const Sheet& sheet, const Group& group);

} // namespace sheetwise
