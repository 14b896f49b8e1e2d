#include "core/io/export/comparison_text.h"
#include "core/io/wording.h"
#include "ui/render/charts/charts.h"
#include "ui/render/painting/typeface.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

struct SetCharts {
    Q_DECLARE_TR_FUNCTIONS(SetCharts)
};

/// After Demšar (2006). The better half is named at the left, and the other at the right.
struct RankDiagram {
    static constexpr double axisLevel = 34;
    static constexpr double barPitch = 5;

    std::vector<int> entries;
    std::vector<double> ranks{};
    QStringList names{};
    std::vector<std::pair<int, int>> groups;
    double criticalDifference;

    int count() const { return static_cast<int>(entries.size()); }
    int namesLeft() const { return (count() + 1) / 2; }
    double barsHeight() const { return barPitch * static_cast<double>(groups.size()) + 8; }
    double height() const { return axisLevel + barsHeight() + chartRow * (namesLeft() + 2); }

    void operator()(QPainter& painter, const QRectF& room, const ChartInk& ink) const {
        const Typeface typeface{QFont()};
        double margin = 0;
        for (const QString& name : names)
            margin = std::max(margin, typeface.width(name, chartTextSize) + 14);
        const double top = room.top() + std::max(0.0, (room.height() - height()) / 2);
        const QLineF axis(room.left() + margin, top + axisLevel, room.right() - margin, top + axisLevel);
        paintScale(painter, typeface, axis, ink);
        const double pitch = std::min(chartRow, (room.bottom() - axis.y1() - barsHeight()) / (namesLeft() + 2));
        for (int i = 0; i < count(); ++i) {
            const bool left = i < namesLeft();
            const QPointF start = pointOf(ranks[i], axis);
            const QPointF bend = start + QPointF(0, barsHeight() + pitch * (0.5 + (left ? i : count() - 1 - i)));
            const QPointF end(left ? axis.x1() - 8 : axis.x2() + 8, bend.y());
            painter.setPen(QPen(ink.colour(entries[i]), 1.1));
            painter.drawPolyline(QPolygonF{start, bend, end});
            painter.setPen(ink.text);
            const double half = typeface.width(names[i], chartTextSize) / 2 + 3;
            typeface.draw(painter, {names[i], end + QPointF(left ? -half : half, 0), chartTextSize});
        }
        const QPointF foot(room.center().x(), axis.y1() + barsHeight() + pitch * (namesLeft() + 1));
        const QString key = SetCharts::tr("A bar joins those that the corrected tests can't tell apart.");
        typeface.draw(painter, {typeface.elided(key, chartTextSize, room.width()), foot, chartTextSize});
        painter.setPen(QPen(ink.text, 2.4, Qt::SolidLine, Qt::SquareCap));
        for (std::size_t i = 0; i < groups.size(); ++i) {
            const QPointF below(0, barPitch * static_cast<double>(i + 1) + 1);
            painter.drawLine(pointOf(ranks[groups[i].first], axis) + below - QPointF(2, 0),
                             pointOf(ranks[groups[i].second], axis) + below + QPointF(2, 0));
        }
    }

    QPointF pointOf(double rank, const QLineF& axis) const { return axis.pointAt((rank - 1) / (count() - 1)); }

    void paintScale(QPainter& painter, const Typeface& typeface, const QLineF& axis, const ChartInk& ink) const {
        painter.setPen(QPen(ink.text, 0.7));
        painter.drawLine(axis);
        for (int rank = 1; rank <= count(); rank += 1 + count() / 20) {
            const QPointF tick = pointOf(rank, axis);
            painter.drawLine(tick, tick - QPointF(0, 3));
            typeface.draw(painter, {QString::number(rank), tick - QPointF(0, 9), chartTextSize});
        }
        // With few jobs the ruler is longer than the scale, and then has no end.
        const QLineF ruler =
            QLineF(axis.p1(), pointOf(std::min<double>(1 + criticalDifference, count()), axis)).translated(0, -19);
        painter.drawLine(ruler);
        painter.drawLine(ruler.p1() - QPointF(0, 2), ruler.p1() + QPointF(0, 2));
        if (1 + criticalDifference <= count())
            painter.drawLine(ruler.p2() - QPointF(0, 2), ruler.p2() + QPointF(0, 2));
        typeface.draw(painter,
                      SetCharts::tr("Critical difference: %1").arg(QLocale().toString(criticalDifference, 'f', 2)),
                      chartTextSize, false, {ruler.p1() - QPointF(0, 13), QSizeF(axis.length(), chartRow)});
    }
};

} // namespace

Chart rankChart(const Results& results) {
    const Overall& overall = results.overall;
    RankDiagram diagram{overall.order, {}, {}, overall.likeGroups(), overall.criticalDifference};
    for (const int entry : overall.order) {
        diagram.ranks.push_back(overall.entries[entry].meanRank);
        diagram.names << plainText(shortName(results.contest, entry)) + " (" +
                             QLocale().toString(diagram.ranks.back(), 'f', 2) + u')';
    }
    return {.key = "ranks",
            .title = SetCharts::tr("Mean rank over the jobs"),
            .height = diagram.height() + 2 * chartRow,
            .diagram = diagram};
}

Chart profileChart(const Results& results) {
    const Overall& overall = results.overall;
    double most = 0;
    for (const Overall::Row& row : overall.rows)
        most = std::max(most, *std::max_element(row.shortfall.begin(), row.shortfall.end()));
    Plot plot{.x = {SetCharts::tr("Distance from the job's best algorithm (%)")},
              .y = {SetCharts::tr("Jobs within it (%)")}};
    for (const int entry : overall.order) {
        std::vector<double> shortfalls;
        shortfalls.reserve(overall.rows.size());
        for (const Overall::Row& row : overall.rows)
            shortfalls.push_back(row.shortfall[entry]);
        plot.series.push_back(shareCurve(plainText(shortName(results.contest, entry)), entry, shortfalls,
                                         static_cast<double>(shortfalls.size())));
        plot.series.back().stepTo({most > 0 ? most * 1.05 : 1, 100});
    }
    return {"profile", SetCharts::tr("Performance profile"), 190, {plot}};
}

std::vector<Chart> chartsOf(const Results& results, bool logarithmic) {
    if (results.order().empty())
        return {};
    if (!results.experiment.sweep.empty())
        return {sweepChart(results)};
    if (!results.overJobs())
        return chartsOf(results.jobs[0].comparison, results.jobs[0].standings, logarithmic);
    if (results.order().size() < 2)
        return {};
    std::vector<const Standings*> jobs;
    jobs.reserve(results.overall.rows.size());
    for (const Overall::Row& row : results.overall.rows)
        jobs.push_back(&results.jobs[row.job].standings);
    return {rankChart(results), profileChart(results), targetChart(results.contest, jobs, logarithmic)};
}

} // namespace sheetwise
