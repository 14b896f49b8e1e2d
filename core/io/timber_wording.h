#pragma once

#include "core/model/plan.h"

#include <QStringList>

/// What is said of bars, rough boards and joined parts. Each text is empty where there is nothing to say.
namespace sheetwise {

/// `45°`
QString degreesText(double degrees);
/// `45° / 0°`: the left end and the right, in degrees off square.
QString mitreText(const Part& part);

/// `in 3 staves`
QString jointText(const Part& part);
/// `Stave 2 of 3`. `piece` counts from 0, within one copy of the part.
QString pieceText(const Part& part, int piece);

/// `32 mm`; `5/4` for a rough board in an inch job.
QString thicknessText(const Stock& stock, Unit units);
/// `Plane to 22 mm`, or for several thicknesses `Plane #1, #2 to 22 mm; Plane #3 to 18 mm`
QString planingText(const Job& job, const Sheet& sheet);

/// `2440 × 1220`, `1500 wide`, `4200`; in an inch job a bar or board also has its feet: `96 (8')`.
QString stockSizeText(const Stock& stock, Unit units);
/// Of so many pieces of the stock, if it is lumber in an inch job. Dressed lumber counts by its nominal size.
QString boardFeetText(const Stock& stock, int count, Unit units);

/// What is left of a bar: `Offcut 812`, `Rest 42` or `No rest`.
QString restText(const Job& job, const Sheet& bar);

} // namespace sheetwise
