#include "core/io/export/comparison_text.h"
#include "core/io/wording.h"
#include "ui/render/charts/charts.h"
#include "ui/render/charts/plot_frame.h"

#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

struct JobCharts {
    Q_DECLARE_TR_FUNCTIONS(JobCharts)
};

/// Sheets that all took alike get whole numbers around them, not hundredths.
PlotAxis figureAxis(const Comparison& comparison, Measure measure, const std::vector<double>& figures) {
    const auto [low, high] = std::minmax_element(figures.begin(), figures.end());
    const double room = measure == Measure::Sheets && *low == *high ? 1 : 0;
    return PlotAxis::numbers(ComparisonText::title(measure, comparison.job->units), std::max(0.0, *low - room),
                             *high + room);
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

/// Runs every line on to the end, since an algorithm that is done early keeps its result. Returns their axis.
PlotAxis finishLines(const std::vector<std::vector<PlotLine>*>& plots, double end, CurveAxis axis, bool logarithmic) {
    const double finest = axis == CurveAxis::Seconds ? 1e-4 : 1;
    end = std::max(end, 10 * finest);
    double start = end;
    for (std::vector<PlotLine>* lines : plots)
        for (PlotLine& line : *lines) {
            for (const QPointF& point : std::as_const(line.points))
                start = point.x() > 0 ? std::min(start, point.x()) : start;
            line.points << QPointF(end, line.points.last().y());
        }
    const QString title = ComparisonText::title(axis);
    return logarithmic ? PlotAxis::logarithms(title, std::max(start, finest), end) : PlotAxis::numbers(title, 0, end);
}

QPolygonF bandOutline(const std::vector<Quartiles>& band, double end) {
    QPolygonF lower;
    QPolygonF upper;
    for (std::size_t i = 0; i < band.size(); ++i)
        for (const double along : {band[i].along, i + 1 < band.size() ? band[i + 1].along : end}) {
            lower << QPointF(along, band[i].lower);
            upper << QPointF(along, band[i].upper);
        }
    std::reverse(upper.begin(), upper.end());
    return lower << upper;
}

QPolygonF sharesReached(TargetTimes times) {
    std::sort(times.hits.begin(), times.hits.end());
    QPolygonF points{QPointF(0, 0)};
    for (const double hit : times.hits) {
        const double before = points.last().y();
        points << QPointF(hit, before) << QPointF(hit, before + 100.0 / times.runs);
    }
    return points;
}

using TargetPlots = std::array<std::vector<PlotLine>, targetPercents.size()>;

/// In one row where the room is low, and otherwise in two.
void paintTargets(const TargetPlots& plots, const PlotAxis& x, QPainter& painter, const QRectF& room,
                  const ChartInk& ink) {
    const Typeface typeface{QFont()};
    const double width = room.width() - paintLegend(painter, room, ink, plots[0]);
    const int rows = width > 2.6 * room.height() ? 1 : 2;
    const int columns = static_cast<int>(plots.size()) / rows;
    const QSizeF size(width / columns, room.height() / rows);
    for (int i = 0; i < std::ssize(plots); ++i) {
        const int row = i / columns;
        const QRectF cell(room.topLeft() + QPointF(i % columns * size.width(), row * size.height()), size);
        painter.setPen(ink.text);
        typeface.draw(painter, ComparisonText::targetTitle(targetPercents[i]), Chart::textSize, false, cell,
                      Qt::AlignHCenter);
        const PlotFrame frame(painter, cell.adjusted(0, PlotFrame::row - 3, 0, 0), ink, x,
                              PlotAxis::numbers({}, 0, 100));
        paintLines(painter, frame, ink, plots[i]);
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

CurveAxis budgetAxis(const Contest& contest) {
    return contest.budget.evaluations && !contest.budget.seconds ? CurveAxis::Evaluations : CurveAxis::Seconds;
}

Chart curveChart(const Comparison& comparison, const Standings& standings, CurveAxis axis, bool logarithmic) {
    const double end = latestSample(standings, axis);
    std::vector<PlotLine> lines;
    std::vector<double> figures;
    bool banded = false;
    for (int entry = 0; entry < std::ssize(standings.entries); ++entry) {
        const Contest& contest = comparison.contest;
        PlotLine line{plainText((contest.entries[entry].untimed() ? fullName : shortName)(contest, entry)),
                      entry,
                      {},
                      bandOutline(quartileBand(standings, entry, axis), end)};
        for (const auto& [along, figure] : meanCurve(standings, entry, axis))
            line.points << QPointF(along, figure);
        for (const QPointF& point : line.points + line.band)
            figures.push_back(point.y());
        banded = banded || !line.band.isEmpty();
        if (!line.points.isEmpty())
            lines.push_back(line);
    }
    if (standings.bound && standings.charted == standings.measure()) {
        lines.push_back({ComparisonText::boundTitle(standings.charted), -1, {QPointF(0, *standings.bound)}});
        figures.push_back(*standings.bound);
    }
    const PlotAxis x = finishLines({&lines}, end, axis, logarithmic);
    const QString title = axis == CurveAxis::Seconds ? JobCharts::tr("The best plan so far, by time")
                                                     : JobCharts::tr("The best plan so far, by evaluations");
    return lineChart(axis == CurveAxis::Seconds ? "by-time" : "by-evaluations",
                     banded ? JobCharts::tr("%1: mean and quartiles").arg(title) : title, x,
                     figureAxis(comparison, standings.charted, figures), lines);
}

Chart targetChart(const Contest& contest, const std::vector<const Standings*>& jobs, bool logarithmic) {
    const CurveAxis axis = budgetAxis(contest);
    TargetPlots plots;
    std::vector<std::vector<PlotLine>*> all;
    for (std::size_t i = 0; i < plots.size(); all.push_back(&plots[i++]))
        for (int entry = 0; entry < std::ssize(contest.entries); ++entry) {
            TargetTimes times;
            for (const Standings* standings : jobs)
                addTargetTimes(times, *standings, entry, targetPercents[i], axis);
            if (times.runs > 0)
                plots[i].push_back({plainText(shortName(contest, entry)), entry, sharesReached(times)});
        }
    double end = 0;
    for (const Standings* standings : jobs)
        end = std::max(end, latestSample(*standings, axis));
    const PlotAxis x = finishLines(all, end, axis, logarithmic);
    return {"targets", JobCharts::tr("Time to target: the runs that have come this close to the best plan (%)"), 280,
            std::bind_front(paintTargets, plots, x)};
}

Chart spreadChart(const Comparison& comparison, const Standings& standings) {
    const std::vector<int> entries(standings.order.rbegin(), standings.order.rend());
    QStringList names;
    std::vector<Distribution> boxes;
    std::vector<double> ends;
    for (const int entry : entries) {
        names << plainText(shortName(comparison.contest, entry));
        boxes.push_back(standings.entries[entry].distribution(standings.charted));
        ends.insert(ends.end(), {boxes.back().least, boxes.back().most});
    }
    const auto body = [entries, boxes, x = figureAxis(comparison, standings.charted, ends),
                       y = PlotAxis::names({}, names)](QPainter& painter, const QRectF& room, const ChartInk& ink) {
        const PlotFrame frame(painter, room, ink, x, y);
        for (int row = 0; row < std::ssize(entries); ++row)
            paintSpreadBox(painter, frame, row, boxes[row], ink.colour(entries[row]), ink);
    };
    return {"spread", JobCharts::tr("Results over the seeds"), PlotFrame::row * static_cast<double>(entries.size() + 6),
            body};
}

std::vector<Chart> chartsOf(const Comparison& comparison, const Standings& standings, bool logarithmic) {
    if (standings.order.empty())
        return {};
    return {curveChart(comparison, standings, CurveAxis::Seconds, logarithmic),
            curveChart(comparison, standings, CurveAxis::Evaluations, logarithmic), spreadChart(comparison, standings),
            targetChart(comparison.contest, {&standings}, logarithmic)};
}

} // namespace sheetwise
