#pragma once

#include "ui/render/painting/typeface.h"
#include "ui/render/paper/page_flow.h"
#include "ui/render/paper/sheet_views.h"

#include <QCoreApplication>

namespace sheetwise {

/// What the pages of a plan keep alive until they are painted.
struct PaperPainter {
    /// The parts get the colours that they have in this plan on the screen.
    explicit PaperPainter(Job job, const Plan& plan = {}) : job(std::move(job)) { painter.colourFor(plan); }

    const Job job;
    SheetPainter painter{job, PaintStyle::paper()};
    const Typeface typeface{painter.style().font};
};

/// Draws one pattern on paper, with the numbers of the steps on their cuts and the letters of the strips beside them.
class SheetFigure {
    Q_DECLARE_TR_FUNCTIONS(SheetFigure)

public:
    /// `marks` has one for each of the sheet's parts.
    SheetFigure(std::shared_ptr<const PaperPainter> paper, const Sheet& sheet, std::vector<PartMark> marks,
                CutSequence sequence);

    /// None of them needs more than `room`, with its margins.
    SheetViews views(const QSizeF& room) const;
    /// The whole sheet within `room`, and how many parts are too small for their number then.
    SheetViews wholeView(const QSizeF& room) const;
    static double heightOf(const SheetView& view);

    void paint(QPainter& painter, const SheetView& view, QRectF room) const;

private:
    void paintCaption(QPainter& painter, const SheetView& view, const QRectF& room) const;
    void paintLetters(QPainter& painter, const SheetFrame& frame, const QRectF& window,
                      std::vector<QRectF>& taken) const;
    std::vector<QPointF> placesForNumber(const Cut& cut, const QRectF& kerf, const QRectF& window,
                                         const QSizeF& badge) const;
    void paintStepNumbers(QPainter& painter, const SheetFrame& frame, const QRectF& window,
                          std::vector<QRectF>& taken) const;
    bool isOnSheet(const Cut& cut) const { return sequence_.letters[cut.piece] == sequence_.letters.front(); }

    std::shared_ptr<const PaperPainter> paper_;
    Sheet sheet_;
    std::vector<PartMark> marks_;
    CutSequence sequence_;
    Rect raw_;
    std::vector<Rect> offcuts_;
};

} // namespace sheetwise
