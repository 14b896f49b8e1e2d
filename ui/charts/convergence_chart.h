#pragma once

#include "ui/charts/chart_view.h"
#include "ui/charts/run_curves.h"

#include <QTimer>

namespace sheetwise {

/// Shows a run's curves, in full or as a small picture.
class ConvergenceChart : public ChartView {
    Q_OBJECT

public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    /// They are drawn a few times a second, however often they are set.
    void setCurves(RunCurves curves);
    const RunCurves& curves() const { return curves_; }
    void setSmall(bool isSmall);
    bool isSmall() const { return small_; }

    QSize sizeHint() const override { return QSize(small_ ? 12 : 26, small_ ? 3 : 14) * fontMetrics().height(); }
    QSize minimumSizeHint() const override { return small_ ? QSize(120, 36) : ChartView::minimumSizeHint(); }

signals:
    /// By a click, Space or Return.
    void activated();

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void redraw();

    RunCurves curves_;
    bool small_ = false;
    QTimer redrawTimer_;
};

} // namespace sheetwise
