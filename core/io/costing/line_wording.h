#pragma once

#include "core/costing/job_cost.h"

#include <QStringList>

namespace sheetwise {

QString moneyText(const Job& job, Money money);

/// `m²`, `bd ft`; empty for a piece.
QString unitText(PriceUnit unit);
/// `8`, `5.64 m`
QString quantityText(double quantity, PriceUnit unit);
/// `12.4 kg`, or in an inch job `27.3 lb`.
QString weightText(double kilograms, Unit units);
double inWeightUnits(double kilograms, Unit units);
/// `19%`, `8.875%`
QString rateText(double percent);

/// `Oak veneer 19 mm`, `Hinge`
QString lineName(const Job& job, const CostLine& line);
/// `2440 × 1220 mm`; empty for all but stock and its offcuts.
QString lineSize(const Job& job, const CostLine& line);
/// `€20.00 / m²`; empty if there is none.
QString priceText(const Job& job, const CostLine& line);
/// A line with a gap says so, and never 0.
QString amountText(const Job& job, const CostLine& line);

/// What a line with a gap needs: `the price of Hinge`.
QString gapText(const Job& job, const CostLine& line);
/// `3 parts that found no place`; empty for none.
QString unplacedGapText(int unplaced);
/// `The total lacks: the price of Hinge; 3 parts that found no place.` Empty if it lacks nothing.
QString lacksText(const Job& job, const std::vector<CostLine>& lines, int unplaced);

/// The same sentence, of texts that the caller has made.
QString lacksText(QStringList gaps, const QString& unplaced);

} // namespace sheetwise
