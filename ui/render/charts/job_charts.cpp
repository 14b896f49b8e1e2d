#include "core/io/export/comparison_text.h"
#include "core/io/wording.h"
#include "ui/render/charts/charts.h"

#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

struct JobCharts {
    Q_DECLARE_TR_FUNCTIONS(JobCharts)
};

PlotAxis figureAxis(const Comparison& comparison, Measure measure) {
    return {ComparisonText::title(measure, comparison.job->units),
            isCount(measure) ? PlotAxis::Scale::WholeNumbers : PlotAxis::Scale::Numbers};
}

void paintSpreadBox(QPainter& painter, const PlotFrame& frame, int row, const Distribution& figures,
                    const QColor& colour, const ChartInk& ink) {
    const double reach = std::min(5.0, std::abs(frame.at(0, 1).y() - frame.at(0, 0).y()) * 0.4);
    const auto at = [&](double value, double offset) { return frame.at(value, row) + QPointF(0, offset * reach); };
    painter.setPen(QPen(colour, 0.8));
    painter.setBrush(ink.tint(colour, 0.25));
    painter.drawLine(at(figures.least, 0), at(figures.most, 0));
    for (const double end : {figures.least, figures.most})
        painter.drawLine(at(end, -0.5), at(end, 0.5));
    painter.drawRect(QRectF(at(figures.lowerQuartile, -1), at(figures.upperQuartile, 1)));
    painter.setPen(QPen(colour, 1.8, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(at(figures.median, -1), at(figures.median, 1));
}

/// Runs every line on to the end, since an algorithm that is done early keeps its result, and gives all one axis.
void finishLines(std::vector<Plot>& plots, double end, CurveAxis axis, bool logarithmic) {
    const double finest = axis == CurveAxis::Seconds ? 1e-4 : 1;
    end = std::max(end, 10 * finest);
    double start = end;
    for (Plot& plot : plots)
        for (Series& line : plot.series) {
            for (const QPointF& point : std::as_const(line.points))
                start = point.x() > 0 ? std::min(start, point.x()) : start;
            line.points << QPointF(end, line.points.last().y());
        }
    for (Plot& plot : plots)
        plot.x = {ComparisonText::title(axis),
                  logarithmic ? PlotAxis::Scale::Logarithms : PlotAxis::Scale::Numbers,
                  {logarithmic ? std::max(start, finest) : 0, end}};
}

void addBand(Series& line, const std::vector<Quartiles>& band, double end) {
    for (std::size_t i = 0; i < band.size(); ++i)
        for (const double along : {band[i].along, i + 1 < band.size() ? band[i + 1].along : end}) {
            line.bandFloor << QPointF(along, band[i].lower);
            line.bandCeiling << QPointF(along, band[i].upper);
        }
}

double latestSample(const Standings& standings, CurveAxis axis) {
    double end = 0;
    for (const int entry : standings.order)
        for (const auto& trial : standings.entries[entry].trials)
            end = std::max(end, positionOf(trial->samples.back(), axis));
    return end;
}

} // namespace

Series shareCurve(const QString& name, int entry, std::vector<double> values, double outOf) {
    std::ranges::sort(values);
    Series curve = Series::ofEntry(name, entry, {QPointF(0, 0)});
    for (int count = 0; const double value : values)
        curve.stepTo({value, 100 * ++count / outOf});
    return curve;
}

CurveAxis budgetAxis(const Contest& contest) {
    return contest.budget.evaluations && !contest.budget.seconds ? CurveAxis::Evaluations : CurveAxis::Seconds;
}

Chart curveChart(const Comparison& comparison, const Standings& standings, CurveAxis axis, bool logarithmic) {
    const double end = latestSample(standings, axis);
    const Contest& contest = comparison.contest;
    std::vector<Plot> plots{{.y = figureAxis(comparison, standings.charted)}};
    bool banded = false;
    for (int entry = 0; entry < std::ssize(standings.entries); ++entry) {
        Series line = Series::ofEntry(
            plainText((contest.entries[entry].untimed() ? fullName : shortName)(contest, entry)), entry);
        addBand(line, quartileBand(standings, entry, axis), end);
        for (const auto& [along, figure] : meanCurve(standings, entry, axis))
            line.points << QPointF(along, figure);
        banded = banded || !line.bandFloor.isEmpty();
        if (!line.points.isEmpty())
            plots[0].series.push_back(line);
    }
    if (standings.bound && standings.charted == standings.measure())
        plots[0].series.push_back(
            Series::bound(ComparisonText::boundTitle(standings.charted), {QPointF(0, *standings.bound)}));
    finishLines(plots, end, axis, logarithmic);
    const QString title = axis == CurveAxis::Seconds ? JobCharts::tr("The best plan so far, by time")
                                                     : JobCharts::tr("The best plan so far, by evaluations");
    return {axis == CurveAxis::Seconds ? "by-time" : "by-evaluations",
            banded ? JobCharts::tr("%1: mean and quartiles").arg(title) : title,
            180 + 3 * static_cast<double>(contest.entries.size()), plots};
}

Chart targetChart(const Contest& contest, const std::vector<const Standings*>& jobs, bool logarithmic) {
    const CurveAxis axis = budgetAxis(contest);
    std::vector<Plot> plots;
    for (const auto percent : targetPercents) {
        plots.push_back({.caption = ComparisonText::targetTitle(percent), .y = {.covers = {0, 100}}});
        for (int entry = 0; entry < std::ssize(contest.entries); ++entry) {
            TargetTimes times;
            for (const Standings* standings : jobs)
                addTargetTimes(times, *standings, entry, percent, axis);
            if (times.runs > 0)
                plots.back().series.push_back(
                    shareCurve(plainText(shortName(contest, entry)), entry, times.hits, times.runs));
        }
    }
    double end = 0;
    for (const Standings* standings : jobs)
        end = std::max(end, latestSample(*standings, axis));
    finishLines(plots, end, axis, logarithmic);
    return {"targets", JobCharts::tr("Time to target: the runs that have come this close to the best plan (%)"), 290,
            plots, false};
}

Chart spreadChart(const Comparison& comparison, const Standings& standings) {
    const std::vector<int> entries(standings.order.rbegin(), standings.order.rend());
    Plot plot{.x = figureAxis(comparison, standings.charted)};
    std::vector<Distribution> boxes;
    for (const int entry : entries) {
        plot.y.names << plainText(shortName(comparison.contest, entry));
        boxes.push_back(standings.entries[entry].distribution(standings.charted));
        plot.x.covers.insert(plot.x.covers.end(), {boxes.back().least, boxes.back().most});
    }
    plot.marks = [entries, boxes](QPainter& painter, const PlotFrame& frame, const ChartInk& ink) {
        for (int row = 0; row < std::ssize(entries); ++row)
            paintSpreadBox(painter, frame, row, boxes[row], ink.colour(entries[row]), ink);
    };
    return {
        "spread", JobCharts::tr("Results over the seeds"), chartRow * static_cast<double>(entries.size() + 7), {plot}};
}

Chart adaptationChart(const QString& name, const Trial& trial) {
    std::vector<Plot> plots;
    for (const Trial::Sample& sample : trial.samples)
        for (const Trait& trait : sample.progress.traits) {
            const QString caption = QString::fromStdString(trait.name);
            auto plot = std::ranges::find(plots, caption, &Plot::caption);
            if (plot == plots.end())
                plot = plots.insert(plot, {caption,
                                           {ComparisonText::title(CurveAxis::Seconds), PlotAxis::Scale::Numbers, {0}},
                                           {},
                                           {{.colour = static_cast<int>(plots.size())}}});
            plot->series[0].points << QPointF(sample.progress.seconds, trait.value);
        }
    const QString title =
        plots.empty() ? JobCharts::tr("%1, seed %2: none of its settings adapt") : JobCharts::tr("%1, seed %2");
    return {"adaptation", title.arg(name, QString::number(trial.seed)), 180, plots, false};
}

std::vector<Chart> chartsOf(const Comparison& comparison, const Standings& standings, bool logarithmic) {
    if (standings.order.empty())
        return {};
    return {curveChart(comparison, standings, CurveAxis::Seconds, logarithmic),
            curveChart(comparison, standings, CurveAxis::Evaluations, logarithmic), spreadChart(comparison, standings),
            targetChart(comparison.contest, {&standings}, logarithmic)};
}

} // namespace sheetwise
