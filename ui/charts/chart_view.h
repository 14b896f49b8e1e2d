#pragma once

#include "ui/render/charts/chart.h"

#include <QPixmap>
#include <QWidget>

namespace sheetwise {

/// Shows a chart in the window's colours and at the size of its text.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// Cheap: it is drawn only when it comes on show.
    void setChart(Chart chart);
    const Chart& chart() const { return chart_; }
    /// Where its first plot was last drawn, in the widget's pixels.
    const PlotFrame& frame() const { return frame_; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {240, 130}; }

signals:
    void clicked(QPointF position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    double zoom() const;

    Chart chart_;
    QPixmap drawn_;
    PlotFrame frame_;
};

/// ChartInk::colour() for a widget.
QColor seriesColour(int entry, const QPalette& palette);

} // namespace sheetwise
