#pragma once

#include "core/model/plan.h"

#include <QCoreApplication>
#include <QRectF>

class QPainter;
class QPalette;

namespace sheetwise {

/// The signs of a pattern's count, lock and progress.
class PatternBadges {
    Q_DECLARE_TR_FUNCTIONS(PatternBadges)

public:
    /// At the right of `box`, and takes what it paints off the box.
    static void paint(QPainter& painter, const Sheet& sheet, QRectF& box, const QPalette& palette);
    /// For a sheet that is too small for a caption: in its corner.
    static void paintInCorner(QPainter& painter, const Sheet& sheet, const QRectF& box, const QPalette& palette);
    /// Over a sheet and its parts: pales and ticks one that is cut, and shows as a bar what share of a count is.
    static void paintProgress(QPainter& painter, const Sheet& sheet, const QRectF& box, const QPalette& palette);
};

} // namespace sheetwise
