#pragma once

#include "ui/layout/sheet_arrangement.h"

#include <QCoreApplication>

class QPalette;

namespace sheetwise {

/// The words around the sheets and bars of a plan.
class SheetCaptions {
    Q_DECLARE_TR_FUNCTIONS(SheetCaptions)

public:
    /// "2440 × 1220", "4200" or "Roll, 1370 wide", after the stock's name if it has one.
    static QString stockText(const Job& job, int stock);
    static QString partName(const Job& job, int row);
    /// "Pattern 3"
    static QString patternName(const Plan& plan, int sheet);

    /// For tool tips and screen readers. The first two lines say which one it is.
    static QStringList partLines(const Job& job, const PlacedPart& placed, const PartMark& mark);
    static QStringList patternLines(const Job& job, const Plan& plan, int sheet);

    /// The materials' headings and the patterns' captions that lie in `area`.
    static void paint(QPainter& painter, const Job& job, const Plan& plan, const SheetArrangement& arrangement,
                      const QRectF& area, const QPalette& palette);

private:
    static QString usedText(const Job& job, const Sheet& sheet);
    static QList<QStringList> sheetWordings(const Job& job, const Plan& plan, int index);
    static QList<QStringList> restWordings(const Job& job, const Sheet& bar);
    static QList<QStringList> headingWordings(const Job& job, const Stock& stock,
                                              const SheetArrangement::Heading& heading);
};

} // namespace sheetwise
