#pragma once

#include "ui/charts/chart_theme.h"

class QLineSeries;
class QTimer;

namespace sheetwise {

/// One run's best and mean against time, above the lower bound; or the traits that show how its algorithm adapts.
class ConvergenceChart : public ThemedChartView {
    Q_OBJECT

public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    void clear();
    /// Cheap: the chart keeps a bounded number of points and is redrawn a few times a second.
    void add(const Progress& progress, Unit units);

    bool hasTraits() const { return !traits_.empty(); }
    void showTraits(bool show);

    QSize sizeHint() const override { return {420, 170}; }

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    struct Curve {
        QString name;
        QList<QPointF> points;

        void append(QPointF point);
    };

    void redraw();
    void draw(const std::vector<Curve>& curves);

    Curve best_;
    Curve mean_;
    std::vector<Curve> traits_;
    double bound_ = 0;
    QString measure_;
    bool showTraits_ = false;
    QValueAxis* timeAxis_;
    QValueAxis* valueAxis_;
    QList<QLineSeries*> lines_;
    QTimer* redrawTimer_;
};

} // namespace sheetwise
