#include "ui/charts/chart_view.h"

#include "ui/charts/chart_theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace sheetwise {

ChartView::ChartView(QWidget* parent) : QWidget(parent) {
    setMinimumSize(260, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ChartView::setChart(Chart chart) {
    chart_ = std::move(chart);
    setAccessibleName(chart_.title);
    updateGeometry();
    update();
}

QSize ChartView::sizeHint() const {
    return (QSizeF(Chart::width, chart_.height) * zoom()).toSize();
}

double ChartView::zoom() const {
    return 0.95 * fontInfo().pixelSize() / Chart::textSize;
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    emit clicked(event->position() / zoom());
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    ChartInk ink{palette().color(QPalette::Active, QPalette::Text), palette().color(QPalette::Active, QPalette::Base)};
    for (int i = 0; i < std::ssize(ink.series); ++i)
        ink.series[i] = seriesColour(i, palette());
    QPainter painter(this);
    painter.fillRect(rect(), ink.ground);
    if (!chart_.body)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(zoom(), zoom());
    chart_.paint(painter, {0, 0, width() / zoom(), height() / zoom()}, ink);
}

} // namespace sheetwise
