#pragma once

#include "ui/render/painting/sheet_painter.h"
#include "ui/render/painting/typeface.h"

#include <QCoreApplication>

namespace sheetwise {

/// One pattern of a bar as a row of a printed list: its number and count, the bar, its rest, and below it all lengths
/// in words, since a short piece has no room for a label.
class BarRow {
    Q_DECLARE_TR_FUNCTIONS(BarRow)

public:
    /// `marks` has one for each of the bar's parts, or none. The painter and its job must outlive the row.
    BarRow(const SheetPainter& painter, Sheet bar, int number, std::vector<PartMark> marks = {});

    /// With the space below it.
    double height(double width) const;
    /// At the top of `room`. A bar of the length `longest` fills the row, so that rows can share one scale.
    void paint(QPainter& painter, const QRectF& room, Length longest) const;

private:
    double margin() const;
    double barHeight() const;
    QStringList notes(double width) const;

    const SheetPainter& painter_;
    Sheet bar_;
    int number_;
    std::vector<PartMark> marks_;
    int textSize_;
};

} // namespace sheetwise
