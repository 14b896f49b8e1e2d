#pragma once

#include "ui/render/charts/chart.h"
#include "ui/render/painting/typeface.h"

#include <QPen>
#include <QPolygonF>

namespace sheetwise {

/// What lies along one side of a plot.
struct PlotAxis {
    QString title{};
    double low = 0;
    double high = 1;
    std::vector<std::pair<double, QString>> ticks{};
    bool gridded = true;
    bool logarithmic = false;

    /// Covers the range, and ends on round numbers.
    static PlotAxis numbers(const QString& title, double low, double high);
    /// From the power of ten at or below `low`, which must be above 0. What is lower is drawn there.
    static PlotAxis logarithms(const QString& title, double low, double high);
    /// The names stand at 0, 1, 2...
    static PlotAxis names(const QString& title, const QStringList& names);

    /// From 0 at `low` to 1 at `high`.
    double shareOf(double value) const;
};

/// Draws two axes, and maps values to the room between them.
class PlotFrame {
public:
    static constexpr double row = 12;

    PlotFrame(QPainter& painter, const QRectF& room, const ChartInk& ink, const PlotAxis& x, const PlotAxis& y);

    QPointF at(double x, double y) const;

private:
    QRectF area_;
    PlotAxis x_;
    PlotAxis y_;
};

struct PlotLine {
    QString name;
    int entry; ///< chooses the pen; -1 for a bound
    QPolygonF points;
    QPolygonF band{}; ///< shaded behind all lines
};

void paintLines(QPainter& painter, const PlotFrame& frame, const ChartInk& ink, const std::vector<PlotLine>& lines);
/// At the right of the room. Returns the width that it takes.
double paintLegend(QPainter& painter, const QRectF& room, const ChartInk& ink, const std::vector<PlotLine>& lines);

/// With a legend at the right.
Chart lineChart(const QString& key, const QString& title, const PlotAxis& x, const PlotAxis& y,
                const std::vector<PlotLine>& lines);

} // namespace sheetwise
