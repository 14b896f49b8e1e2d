#include "ui/evolution/generation_chart.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace sheetwise {

GenerationChart::GenerationChart() {
    setAccessibleName(tr("Fitness by generation"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
}

void GenerationChart::setPlot(GenerationPlot plot) {
    plot_ = std::move(plot);
    update();
}

void GenerationChart::setGeneration(std::int64_t generation) {
    generation_ = generation;
    update();
}

QFont GenerationChart::plotFont() const {
    QFont smaller = font();
    smaller.setPointSizeF(fontInfo().pointSizeF() * 0.88);
    return smaller;
}

void GenerationChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(plotFont());
    plot_.paint(painter, size(), {palette(), static_cast<double>(generation_)});
}

void GenerationChart::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void GenerationChart::mouseMoveEvent(QMouseEvent* event) {
    const double generation = plot_.generationAt(event->position().x(), width(), QFontMetrics(plotFont()));
    QToolTip::showText(event->globalPosition().toPoint(), plot_.describe(generation), this);
    if (event->buttons().testFlag(Qt::LeftButton))
        emit generationChosen(qRound64(generation));
}

} // namespace sheetwise
