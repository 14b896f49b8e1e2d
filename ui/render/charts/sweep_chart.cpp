#include "core/io/export/results_text.h"
#include "core/io/wording.h"
#include "ui/render/charts/charts.h"
#include "ui/render/painting/typeface.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

struct SweepChart {
    Q_DECLARE_TR_FUNCTIONS(SweepChart)
};

struct SweptFigures {
    QString measure;
    int decimals;
    bool higherIsBetter;
    int best;
    std::map<int, Estimate> means{}; ///< by entry; settings that were refused have none
};

SweptFigures sweptFiguresOf(const Results& results) {
    const int best = results.order().front();
    if (results.overJobs()) {
        const Overall& overall = results.overall;
        SweptFigures figures{ResultsText::title(overall.scale), ResultsText::decimals(overall.scale),
                             overall.scale == Scale::Utilization, best};
        for (const int entry : overall.order)
            figures.means[entry] = {overall.entries[entry].mean};
        return figures;
    }
    const auto& [group, comparison, standings] = results.jobs[0];
    SweptFigures figures{ComparisonText::title(standings.charted, comparison.job->units),
                         ComparisonText::decimals(standings, standings.charted), higherIsBetter(standings.charted),
                         best};
    for (const int entry : standings.order)
        figures.means[entry] = meanOf(standings.entries[entry].figures(standings.charted));
    return figures;
}

PlotAxis sweptAxis(const SweepAxis& axis) {
    QStringList values;
    for (const std::string& value : axis.values)
        values << plainText(value);
    return {.title = plainText(axis.parameter), .names = values};
}

/// The means, each with its confidence interval.
std::vector<Series> sweptCurve(const SweptFigures& figures) {
    std::vector<Series> series(1);
    for (const auto& [entry, mean] : figures.means) {
        const QPointF middle(entry, mean.value);
        const QPointF margin(0, mean.margin.value_or(0));
        series[0].points << middle;
        series.push_back({.points = {middle - margin, middle + margin}, .width = 0.8});
    }
    series.push_back({.points = series[0].points, .mark = Series::Mark::Rings});
    return series;
}

/// The better, the stronger the colour.
void paintHeatMap(QPainter& painter, const PlotFrame& frame, int columns, const SweptFigures& figures,
                  const ChartInk& ink) {
    const Typeface typeface{QFont()};
    const auto [least, most] =
        std::ranges::minmax_element(figures.means, {}, [](const auto& of) { return of.second.value; });
    const double low = least->second.value;
    const double high = most->second.value;
    const auto cellOf = [&](int entry) {
        const int row = entry / columns;
        const int column = entry % columns;
        return QRectF(frame.at(column - 0.5, row + 0.5), frame.at(column + 0.5, row - 0.5))
            .adjusted(0.5, 0.5, -0.5, -0.5);
    };
    painter.setPen(ink.text);
    for (const auto& [entry, mean] : figures.means) {
        const double share = withoutNoise(high) > withoutNoise(low) ? (mean.value - low) / (high - low) : 0.5;
        const QRectF cell = cellOf(entry);
        painter.fillRect(cell, ink.tint(ink.colour(0), 0.06 + 0.54 * (figures.higherIsBetter ? share : 1 - share)));
        const QString text = QLocale().toString(mean.value, 'f', figures.decimals);
        if (typeface.width(text, chartTextSize) < cell.width() && cell.height() >= chartTextSize)
            typeface.draw(painter, {text, cell.center(), chartTextSize});
    }
    painter.setPen(QPen(ink.colour(1), 1.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(cellOf(figures.best));
}

} // namespace

Chart sweepChart(const Results& results) {
    const std::vector<SweepAxis>& sweep = results.experiment.sweep;
    const SweptFigures figures = sweptFiguresOf(results);
    const bool heatMap = sweep.size() > 1;
    Plot plot{{},
              sweptAxis(sweep[0]),
              heatMap ? sweptAxis(sweep[1]) : PlotAxis{figures.measure},
              heatMap ? std::vector<Series>() : sweptCurve(figures)};
    plot.marks = [figures, heatMap, columns = static_cast<int>(plot.x.names.size())](
                     QPainter& painter, const PlotFrame& frame, const ChartInk& ink) {
        painter.setPen(QPen(ink.colour(1), 1.6));
        painter.setBrush(Qt::NoBrush);
        if (heatMap)
            paintHeatMap(painter, frame, columns, figures, ink);
        else
            painter.drawEllipse(frame.at(figures.best, figures.means.at(figures.best).value), 5, 5);
    };
    const QString title = !heatMap && figures.means.begin()->second.margin
                              ? SweepChart::tr("%1: %2, with 95% confidence intervals. First place is ringed.")
                              : SweepChart::tr("%1: %2. First place is ringed.");
    return {"sweep",
            title.arg(plainText(results.contest.entries[0].algorithm), figures.measure),
            std::max(230.0, chartRow * static_cast<double>(plot.y.names.size() + 6)),
            {plot}};
}

} // namespace sheetwise
