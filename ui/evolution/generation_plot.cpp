#include "ui/evolution/generation_plot.h"

#include "ui/charts/chart_theme.h"
#include "ui/evolution/evolution_text.h"

#include <QPainter>

#include <cmath>

namespace sheetwise {
namespace {

constexpr int generationChartMargin = 6;
constexpr int legendStroke = 14;
constexpr double fewestChartGenerations = 10;

/// `value` gives a generation's figure, or nothing.
template <typename Value>
QList<QPointF> pointsByGeneration(const Evolution& evolution, Value value) {
    QList<QPointF> points;
    for (const GenerationFigures& figures : evolution.history)
        if (const std::optional<double> y = value(figures))
            points.append({static_cast<double>(figures.generation), *y});
    return points;
}

std::pair<double, double> laneExtent(const GenerationPlot::Lane& lane) {
    if (lane.share)
        return {0, 100};
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();
    for (const GenerationPlot::Curve& curve : lane.curves)
        for (const QPointF& point : curve.points) {
            low = std::min(low, point.y());
            high = std::max(high, point.y());
        }
    return low <= high ? std::pair(low, high) : std::pair(0.0, 1.0);
}

QColor faintInk(const QPalette& palette, int alpha) {
    QColor colour = palette.color(QPalette::Text);
    colour.setAlpha(alpha);
    return colour;
}

QPen lanePen(std::size_t lane, std::size_t curve, const QPalette& palette) {
    if (lane > 0)
        return {seriesColour(static_cast<int>(lane) + 1, palette), 1};
    return {curve < 2 ? seriesColour(static_cast<int>(curve), palette) : faintInk(palette, 90), curve == 0 ? 2.5 : 1};
}

QPen boundPen(const QPalette& palette) {
    return {faintInk(palette, 200), 1, Qt::DashLine};
}

QPen cursorPen(const QPalette& palette) {
    return {faintInk(palette, 170), 1};
}

void paintRecordMark(QPainter& painter, QPointF at, const QPalette& palette) {
    painter.setPen({seriesColour(0, palette), 1.5});
    painter.setBrush(palette.color(QPalette::Base));
    painter.drawEllipse(at, 2.8, 2.8);
}

double plotLeft(const QFontMetrics& metrics) {
    return metrics.horizontalAdvance("000,000") + generationChartMargin;
}

} // namespace

GenerationPlot::GenerationPlot(const Evolution& evolution, QString footnote)
    : scale_(evolution.scale), bound_(scale_.shown(scale_.bound())), footnote_(std::move(footnote)) {
    if (evolution.history.empty())
        return;
    const auto curve = [&](const QString& name, double GenerationFigures::*figure) {
        return Curve{pointsByGeneration(evolution, [&](const auto& each) { return scale_.shown(each.*figure); }), name};
    };
    const bool several = std::ranges::any_of(evolution.history, [](const auto& each) { return each.diversity > 0; });
    lanes_.push_back({QString::fromStdString(scale_.title()),
                      {curve(tr("Best"), &GenerationFigures::best),
                       curve(several ? tr("Mean") : tr("Current"), &GenerationFigures::mean)}});
    if (several) {
        lanes_[0].curves.push_back(curve(tr("Worst"), &GenerationFigures::worst));
        lanes_.push_back({tr("Diversity (%)"),
                          {{pointsByGeneration(evolution, [](const auto& each) { return 100 * each.diversity; })}},
                          true});
    }
    for (std::size_t i = 0; i < evolution.traitNames.size(); ++i)
        lanes_.push_back({QString::fromStdString(evolution.traitNames[i]),
                          {{pointsByGeneration(evolution, [i](const GenerationFigures& each) {
                              return i < each.traits.size() ? std::optional(each.traits[i]) : std::nullopt;
                          })}}});
    const QList<QPointF>& best = lanes_[0].curves[0].points;
    for (qsizetype i = 1; i < best.size(); ++i)
        if (best[i].y() != best[i - 1].y())
            records_ << best[i];
    generations_ = std::max(fewestChartGenerations, static_cast<double>(evolution.history.back().generation));
}

QString GenerationPlot::figureText(std::size_t lane, const Curve& curve, double generation) const {
    const auto later = std::ranges::upper_bound(curve.points, generation, {}, &QPointF::x);
    if (later == curve.points.begin())
        return QStringLiteral("–");
    const double shown = (later - 1)->y();
    return lane == 0 ? fitnessText(scale_, scale_.shown(shown)) : QLocale().toString(shown, 'g', 3);
}

QString GenerationPlot::describe(double generation) const {
    QStringList lines{tr("Generation %L1").arg(qRound64(generation))};
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane)
        for (const Curve& curve : lanes_[lane].curves)
            lines << (lane == 0 ? curve.name : lanes_[lane].title) + ": " + figureText(lane, curve, generation);
    return lines.join(u'\n');
}

double GenerationPlot::generationAt(double x, double width, const QFontMetrics& metrics) const {
    const double share = (x - plotLeft(metrics)) / (width - 2 * generationChartMargin - plotLeft(metrics));
    return lanes_.empty() ? 0
                          : std::clamp(std::round(share * generations_), 0.0, lanes_[0].curves[0].points.last().x());
}

void GenerationPlot::paint(QPainter& painter, QSizeF size, const Look& look) const {
    if (lanes_.empty())
        return;
    const QColor ink = look.palette.color(QPalette::Text);
    const double line = painter.fontMetrics().height();
    const double top = paintLegend(painter, size.width(), look) + 0.7 * line;
    const double left = plotLeft(painter.fontMetrics());
    const double right = size.width() - 2 * generationChartMargin;
    const double room = size.height() - top - (footnote_.isEmpty() ? 1 : 2) * line - generationChartMargin;
    const double thin = std::max(1.8 * line, room / 8);

    QRectF plot(left, top, right - left, std::max(line, room - thin * static_cast<double>(lanes_.size() - 1)));
    paintLane(painter, 0, plot, look);
    for (std::size_t lane = 1; lane < lanes_.size(); ++lane) {
        painter.setPen(ink);
        painter.drawText(QRectF(left, plot.bottom() + 1, plot.width(), line), Qt::AlignLeft,
                         lanes_[lane].title + ": " + figureText(lane, lanes_[lane].curves[0], look.generation));
        plot = {left, plot.bottom() + line + 1, plot.width(), thin - line - 1};
        paintLane(painter, lane, plot, look);
    }
    painter.setPen(ink);
    paintGenerations(painter, plot);
    painter.drawText(QRectF(generationChartMargin, plot.bottom() + 3 + line, size.width(), line), Qt::AlignLeft,
                     footnote_);
}

double GenerationPlot::paintLegend(QPainter& painter, double width, const Look& look) const {
    const QFontMetrics metrics = painter.fontMetrics();
    const QPalette& palette = look.palette;
    QRectF box(generationChartMargin, 2, 0, metrics.height());
    // The room doesn't follow the figures, or the chart would jump as they change. Returns the middle of the mark.
    const auto write = [&](const QString& name, const QString& figure, int mark = legendStroke + 4) {
        const double room = mark + metrics.horizontalAdvance(figure.isEmpty() ? name : name + " 000,000") + 8;
        box.moveTopLeft(box.right() + room <= width ? box.topRight() : QPointF(generationChartMargin, box.bottom()));
        box.setWidth(room);
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(box.translated(mark, 0), Qt::TextDontClip, name + u' ' + figure);
        return QPointF(box.left() + legendStroke / 2.0, box.center().y());
    };
    const auto dash = [&](QPointF middle, const QPen& pen, QPointF half = {legendStroke / 2.0, 0}) {
        painter.setPen(pen);
        painter.drawLine(middle - half, middle + half);
    };
    write(lanes_[0].title, {}, 0);
    for (std::size_t i = 0; const Curve& curve : lanes_[0].curves)
        dash(write(curve.name, figureText(0, curve, look.generation)), lanePen(0, i++, palette));
    dash(write(scale_.isPercentage() ? tr("Upper bound") : tr("Lower bound"), fitnessText(scale_, scale_.bound())),
         boundPen(palette));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintRecordMark(painter, write(tr("Improvement"), {}), palette);
    painter.restore();
    dash(write(tr("On show"), {}), cursorPen(palette), {0, 5});
    return box.bottom();
}

void GenerationPlot::paintLane(QPainter& painter, std::size_t index, const QRectF& plot, const Look& look) const {
    const Lane& lane = lanes_[index];
    const QPalette& palette = look.palette;
    const int line = painter.fontMetrics().height();
    auto [low, high] = laneExtent(lane);
    if (index == 0) {
        low = std::min(low, bound_);
        high = std::max(high, bound_);
    }
    const RoundRange range = roundRange(low, high, std::clamp(static_cast<int>(plot.height() / line / 1.6), 2, 8));
    const auto at = [&](QPointF point) {
        return QPointF(plot.left() + point.x() / generations_ * plot.width(),
                       plot.bottom() - (point.y() - range.low) / (range.high - range.low) * plot.height());
    };
    const auto placed = [&](const QList<QPointF>& points) {
        QPolygonF drawn;
        for (const QPointF& point : points)
            if (!look.hidesLater || point.x() <= look.generation)
                drawn << at(point);
        return drawn;
    };
    painter.fillRect(plot, faintInk(palette, index > 0 ? 12 : 0));
    for (int tick = 0; tick <= range.steps && index == 0; ++tick) {
        const double value = range.low + tick * range.step();
        painter.setPen(faintInk(palette, 36));
        painter.drawLine(at({0, value}), at({generations_, value}));
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(QRectF(0, at({0, value}).y() - line / 2.0, plot.left() - 4, line),
                         Qt::AlignRight | Qt::AlignVCenter, QLocale().toString(value, 'f', range.decimals));
    }
    painter.setPen(cursorPen(palette));
    painter.drawLine(at({look.generation, range.low}), at({look.generation, range.high}));
    painter.setPen(boundPen(palette));
    if (index == 0)
        painter.drawLine(at({0, bound_}), at({generations_, bound_}));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t i = lane.curves.size(); i-- > 0;) {
        const QPolygonF points = placed(lane.curves[i].points);
        painter.setPen(lanePen(index, i, palette));
        painter.drawPolyline(points);
        painter.setBrush(painter.pen().color());
        if (points.size() == 1)
            painter.drawEllipse(points.last(), 1.5, 1.5);
    }
    for (const QPointF& record : placed(index == 0 ? records_ : QList<QPointF>()))
        paintRecordMark(painter, record, palette);
    painter.restore();
}

void GenerationPlot::paintGenerations(QPainter& painter, const QRectF& plot) const {
    const QFontMetrics metrics = painter.fontMetrics();
    const QString title = tr("Generation");
    const QRectF row(generationChartMargin, plot.bottom() + 3, plot.right() + generationChartMargin, metrics.height());
    painter.drawText(row, Qt::AlignLeft, title);
    const double step = roundRange(0, generations_, 5).step();
    for (int tick = 1; tick * step <= generations_; ++tick) {
        const QString text = QLocale().toString(tick * step, 'f', 0);
        const double x = plot.left() + tick * step / generations_ * plot.width();
        const double size = metrics.horizontalAdvance(text);
        const double left = std::min(x - size / 2, row.right() - size - 1);
        painter.drawLine(QLineF(x, plot.bottom(), x, row.top()));
        if (left > row.left() + metrics.horizontalAdvance(title) + generationChartMargin)
            painter.drawText(QRectF(left, row.top(), size, row.height()), Qt::TextDontClip, text);
    }
}

} // namespace sheetwise
