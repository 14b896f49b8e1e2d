#pragma once

#include "ui/render/paper/sheet_figure.h"

namespace sheetwise {

/// One pattern of a bar as a row of a printed list: its number, count and rest, the bar, and below it all lengths in
/// words, since a short piece has no room for a label.
class BarRow {
    Q_DECLARE_TR_FUNCTIONS(PlanReport)

public:
    /// `bar` is a batch's, and `marks` has one for each of its parts.
    BarRow(std::shared_ptr<const PaperPainter> paper, Sheet bar, std::vector<PartMark> marks, double width);

    /// With the space below it.
    double height() const;
    /// The lengths for which the row has no room.
    QString overflow() const { return overflow_; }
    /// A bar of the length `longest` fills the row, so that rows can share one scale.
    void paint(QPainter& painter, const QRectF& room, Length longest) const;

private:
    std::shared_ptr<const PaperPainter> paper_;
    Sheet bar_;
    std::vector<PartMark> marks_;
    QStringList lines_;
    QString overflow_;
};

} // namespace sheetwise
