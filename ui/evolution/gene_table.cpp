#include "ui/evolution/gene_table.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace sheetwise {

GeneTable::GeneTable() {
    setAccessibleName(tr("Chromosomes"));
    setFrameShape(QFrame::NoFrame);
}

void GeneTable::setMember(const Pedigree* member) {
    genes_ = member ? GeneRows(*member) : GeneRows();
    measure();
    if (const auto first = std::ranges::find(rows(), true, &Row::changed); first != rows().end()) {
        const auto differs = std::ranges::mismatch(first->genes, rows()[first->madeOf].genes).in1;
        scrollTo(first->begin < first->end ? first->begin : static_cast<int>(differs - first->genes.begin()));
    }
}

void GeneTable::setMarked(int piece) {
    marked_ = piece;
    const int last = static_cast<int>(rows().size()) - 1;
    for (int place = 0; last >= 0 && place < std::ssize(rows()[last].genes); ++place)
        if (genes_.pieceAt(last, place) == piece)
            scrollTo(place);
    viewport()->update();
}

QSize GeneTable::sizeHint() const {
    constexpr int fewestRows = 3;
    constexpr int mostRows = 6;
    const int shown = std::clamp(static_cast<int>(rows().size()), fewestRows, mostRows);
    return {400, shown * rowHeight() + GeneRows::gap + horizontalScrollBar()->sizeHint().height()};
}

void GeneTable::measure() {
    labelWidth_ = genes_.labelWidth(fontMetrics());
    cellWidth_ = genes_.pitch(fontMetrics()).width();
    horizontalScrollBar()->setRange(0, labelWidth_ + genes_.places() * cellWidth_ + 2 - viewport()->width());
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(cellWidth_);
    verticalScrollBar()->setRange(0,
                                  static_cast<int>(rows().size()) * rowHeight() + GeneRows::gap - viewport()->height());
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(rowHeight());
    updateGeometry();
    viewport()->update();
}

void GeneTable::scrollTo(int place) {
    if (const QRect box = cell(0, place); box.left() < labelWidth_ || box.right() > viewport()->width())
        horizontalScrollBar()->setValue((place - 2) * cellWidth_);
}

QRect GeneTable::cell(int row, int place) const {
    return {labelWidth_ + place * cellWidth_ - horizontalScrollBar()->value(),
            GeneRows::gap + row * rowHeight() - verticalScrollBar()->value(), cellWidth_ - 1,
            rowHeight() - GeneRows::gap};
}

void GeneTable::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    for (int row = 0; row < std::ssize(rows()); ++row) {
        const QRect first = cell(row, 0);
        painter.setClipping(false);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRect(2, first.top(), labelWidth_, first.height()), Qt::AlignVCenter, rows()[row].label);
        painter.setClipRect(viewport()->rect().adjusted(labelWidth_ - 2, 0, 0, 0));
        const int begin = horizontalScrollBar()->value() / cellWidth_;
        const int end = std::min(genes_.places(), begin + viewport()->width() / cellWidth_ + 2);
        genes_.paint(painter, {row, begin, end, cell(row, begin)}, palette(), marked_);
    }
}

void GeneTable::resizeEvent(QResizeEvent* /*event*/) {
    measure();
}

void GeneTable::mousePressEvent(QMouseEvent* event) {
    const QPoint offset = event->position().toPoint() - cell(0, 0).topLeft();
    const int row = offset.y() / rowHeight();
    const int place = offset.x() / cellWidth_;
    const bool onGene = event->position().x() >= labelWidth_ && row < std::ssize(rows()) && row >= 0 &&
                        place < std::ssize(rows()[row].genes);
    emit pieceClicked(onGene ? genes_.pieceAt(row, place) : 0);
}

} // namespace sheetwise
