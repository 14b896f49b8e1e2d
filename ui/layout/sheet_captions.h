#pragma once

#include "ui/layout/sheet_arrangement.h"

#include <QCoreApplication>

class QPalette;

namespace sheetwise {

/// The words around the sheets of a plan.
class SheetCaptions {
    Q_DECLARE_TR_FUNCTIONS(SheetCaptions)

public:
    /// "2440 × 1220" or "Roll, 1370 wide", after the stock's name if it has one.
    static QString stockText(const Job& job, int stock);
    static QString partName(const Job& job, int row);

    /// Rich text for tooltips.
    static QString partTip(const Job& job, const PlacedPart& placed);
    static QString sheetTip(const Job& job, const Plan& plan, int sheet);

    /// The materials' headings and the sheets' captions that lie in `area`.
    static void paint(QPainter& painter, const Job& job, const Plan& plan, const SheetArrangement& arrangement,
                      const QRectF& area, const QPalette& palette);
    /// For a sheet that is too small for a caption: its count and its lock, in its corner.
    static void paintMarksOn(QPainter& painter, const Sheet& sheet, const QRectF& box, const QPalette& palette);

private:
    static QString usedText(const Job& job, const Sheet& sheet);
    static void paintCaption(QPainter& painter, const Job& job, const Sheet& sheet, int number, QRectF box,
                             const QPalette& palette);
};

} // namespace sheetwise
