#include "ui/charts/chart_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace sheetwise {

ChartView::ChartView(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ChartView::setChart(Chart chart) {
    if (chart.height != chart_.height)
        updateGeometry();
    chart_ = std::move(chart);
    drawn_ = {};
    if (!chart_.title.isEmpty())
        setAccessibleName(chart_.title);
    update();
}

QSize ChartView::sizeHint() const {
    return (QSizeF(Chart::width, chart_.height) * zoom()).toSize();
}

double ChartView::zoom() const {
    return 0.88 * fontInfo().pixelSize() / chartTextSize;
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        emit clicked(event->position());
}

void ChartView::changeEvent(QEvent* /*event*/) {
    drawn_ = {};
    update();
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    if (const QSize pixels = size() * devicePixelRatio(); drawn_.size() != pixels) {
        const ChartInk ink = ChartInk::of(palette());
        drawn_ = QPixmap(pixels);
        drawn_.setDevicePixelRatio(devicePixelRatio());
        drawn_.fill(ink.ground);
        QPainter painter(&drawn_);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(zoom(), zoom());
        const std::vector<PlotFrame> frames = chart_.paint(painter, {{}, QSizeF(size()) / zoom()}, ink);
        frame_ = frames.empty() ? PlotFrame() : frames.front();
        frame_.area = QTransform::fromScale(zoom(), zoom()).mapRect(frame_.area);
    }
    QPainter(this).drawPixmap(0, 0, drawn_);
}

QColor seriesColour(int entry, const QPalette& palette) {
    return ChartInk::of(palette).colour(entry);
}

} // namespace sheetwise
