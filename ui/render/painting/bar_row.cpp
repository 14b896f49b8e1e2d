#include "ui/render/painting/bar_row.h"

#include "core/cutting/offcuts.h"
#include "core/io/wording.h"
#include "ui/render/painting/pattern_wording.h"

#include <QPainter>

#include <algorithm>

namespace sheetwise {

BarRow::BarRow(const SheetPainter& painter, Sheet bar, int number, std::vector<PartMark> marks)
    : painter_(painter), bar_(std::move(bar)), number_(number), marks_(std::move(marks)),
      textSize_(painter.style().minText + 1) {
    marks_.resize(bar_.parts.size());
}

/// On each side of the bar, for the words there.
double BarRow::margin() const {
    return 9.0 * textSize_;
}

double BarRow::barHeight() const {
    return 2.0 * textSize_;
}

QStringList BarRow::notes(double width) const {
    const Job& job = painter_.job();
    QStringList notes{PatternWording::barLengths(job, bar_), PatternWording::planing(job, bar_), booksText(job, bar_)};
    notes.removeAll(QString());
    return painter_.typeface().wrapped(notes.join(QStringLiteral(" · ")), textSize_, width - margin());
}

double BarRow::height(double width) const {
    return barHeight() + (static_cast<double>(notes(width).size()) + 0.55) * textSize_ * Typeface::leading;
}

void BarRow::paint(QPainter& painter, const QRectF& room, Length longest) const {
    const Job& job = painter_.job();
    const Typeface& typeface = painter_.typeface();
    const Rect raw = rawRect(job, bar_);
    const SheetFrame frame{{room.left() + margin(), room.top() + barHeight()},
                           (room.width() - 2 * margin()) / static_cast<double>(std::max(longest, raw.length)),
                           barHeight()};
    painter_.paintStock(painter, bar_.stock, raw, frame);
    painter_.paintOffcuts(painter, offcuts(job, bar_), frame);
    painter_.paintDefects(painter, bar_.stock, raw, frame);
    for (std::size_t i = 0; i < bar_.parts.size(); ++i)
        painter_.paintPart(painter, bar_.parts[i], frame.map(bar_.parts[i].rect), {.mark = marks_[i]});

    const double line = textSize_ * Typeface::leading;
    const QRectF beside = room.translated(0, (barHeight() - line) / 2);
    QRectF below = room.translated(0, barHeight());
    painter.setPen(painter_.style().ink);
    typeface.draw(painter, tr("Pattern %1").arg(number_), textSize_, true, beside);
    typeface.draw(painter, PatternWording::barRest(job, bar_), textSize_, false, beside, Qt::AlignRight);
    typeface.draw(painter,
                  QStringLiteral("%1 × %2").arg(QString::number(bar_.count), lengthText(raw.length, job.units)),
                  textSize_, true, below);
    below.setLeft(frame.origin.x());
    for (const QString& note : notes(room.width())) {
        typeface.draw(painter, note, textSize_, false, below);
        below.translate(0, line);
    }
}

} // namespace sheetwise
