#pragma once

#include "ui/render/charts/chart.h"

#include <QWidget>

namespace sheetwise {

/// Shows a chart in the window's colours and at the size of its text.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// One without a body leaves the view empty.
    void setChart(Chart chart);

    QSize sizeHint() const override;

signals:
    /// In the chart's own units.
    void clicked(QPointF point);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    double zoom() const;

    Chart chart_;
};

} // namespace sheetwise
