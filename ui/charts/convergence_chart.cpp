#include "ui/charts/convergence_chart.h"

#include <QKeyEvent>
#include <QPainter>

namespace sheetwise {

ConvergenceChart::ConvergenceChart(QWidget* parent) : ChartView(parent) {
    setAccessibleName(tr("Convergence chart"));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    redrawTimer_.setSingleShot(true);
    redrawTimer_.setInterval(150);
    connect(&redrawTimer_, &QTimer::timeout, this, &ConvergenceChart::redraw);
    connect(this, &ChartView::clicked, this, &ConvergenceChart::activated);
}

void ConvergenceChart::setCurves(RunCurves curves) {
    curves_ = std::move(curves);
    if (!redrawTimer_.isActive())
        redrawTimer_.start();
}

void ConvergenceChart::setSmall(bool isSmall) {
    small_ = isSmall;
    updateGeometry();
    redraw();
}

void ConvergenceChart::redraw() {
    setChart(small_ ? curves_.sparkline() : curves_.chart());
    setAccessibleDescription(chart().empty() ? QString() : chart().plots.front().caption);
}

void ConvergenceChart::paintEvent(QPaintEvent* event) {
    ChartView::paintEvent(event);
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (chart().empty() && !small_)
        painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Press Run to watch the plan improve here."));
    painter.setPen(palette().color(QPalette::Highlight));
    if (hasFocus())
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void ConvergenceChart::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        emit activated();
    else
        ChartView::keyPressEvent(event);
}

} // namespace sheetwise
