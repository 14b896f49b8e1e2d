#include "ui/render/charts/plot_frame.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>

namespace sheetwise {
namespace {

constexpr int plotText = Chart::textSize;

/// Colour and dashes both differ, so that curves show through each other, and in a black and white print.
QPen plotPen(int entry, const ChartInk& ink) {
    static constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    if (entry < 0)
        return {ink.text, 0.6, Qt::DashLine};
    return {ink.colour(entry), 1.4, styles.at(entry % styles.size()), Qt::FlatCap};
}

double widestTick(const PlotAxis& axis, const Typeface& typeface) {
    double widest = 0;
    for (const auto& tick : axis.ticks)
        widest = std::max(widest, typeface.width(tick.second, plotText));
    return widest;
}

/// Every how many ticks there is room for a label.
std::size_t labelStride(const PlotAxis& axis, double length, double labelSize) {
    const double pitch =
        axis.ticks.size() > 1 ? axis.shareOf(axis.ticks[1].first) - axis.shareOf(axis.ticks[0].first) : 1;
    return static_cast<std::size_t>(std::clamp(std::ceil(labelSize / std::abs(pitch * length)), 1.0, 100.0));
}

} // namespace

double paintLegend(QPainter& painter, const QRectF& room, const ChartInk& ink, const std::vector<PlotLine>& lines) {
    constexpr double sample = 20;
    const Typeface typeface{QFont()};
    double widest = 0;
    for (const PlotLine& line : lines)
        widest = std::max(widest, typeface.width(line.name, plotText));
    widest = std::min(widest, room.width() * 0.45);
    QRectF key(room.right() - widest, room.top() + 2, widest, PlotFrame::row);
    for (const PlotLine& line : lines) {
        if (key.bottom() + PlotFrame::row > room.bottom() && &line != &lines.back()) {
            typeface.draw(painter, QStringLiteral("…"), plotText, false, key);
            break;
        }
        painter.setPen(plotPen(line.entry, ink));
        painter.drawLine(QLineF(key.left() - sample - 4, key.top() + 6, key.left() - 4, key.top() + 6));
        painter.setPen(ink.text);
        typeface.draw(painter, typeface.elided(line.name, plotText, widest + 0.5), plotText, false, key);
        key.translate(0, PlotFrame::row);
    }
    return widest + sample + 4;
}

void paintLines(QPainter& painter, const PlotFrame& frame, const ChartInk& ink, const std::vector<PlotLine>& lines) {
    const auto placed = [&frame](QPolygonF points) {
        for (QPointF& point : points)
            point = frame.at(point.x(), point.y());
        return points;
    };
    painter.setPen(Qt::NoPen);
    for (const PlotLine& line : lines) {
        if (line.band.isEmpty())
            continue;
        QColor shade = ink.colour(line.entry);
        shade.setAlphaF(0.17F);
        painter.setBrush(shade);
        painter.drawPolygon(placed(line.band));
    }
    painter.setBrush(Qt::NoBrush);
    for (const PlotLine& line : lines) {
        painter.setPen(plotPen(line.entry, ink));
        painter.drawPolyline(placed(line.points));
    }
}

PlotAxis PlotAxis::numbers(const QString& title, double low, double high) {
    if (high - low <= 1e-6 * std::abs(high)) {
        const double room = high == 0 ? 1 : std::abs(high) / 100;
        high += room;
        low -= low == 0 ? 0 : room;
    }
    const double rough = (high - low) / 6;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    double step = 1;
    for (const double factor : {10, 5, 2, 1})
        if (factor * power >= rough)
            step = factor * power;
    const double first = std::floor(low / step + 1e-6);
    // The last snapshot comes a moment after the budget, which must not add a tick.
    const int steps = std::max(1, static_cast<int>(std::ceil(high / step - first - 0.05)));
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    PlotAxis axis{title, first * step, (first + steps) * step};
    for (int i = 0; i <= steps; ++i)
        axis.ticks.emplace_back((first + i) * step, QLocale().toString((first + i) * step, 'f', decimals));
    return axis;
}

PlotAxis PlotAxis::logarithms(const QString& title, double low, double high) {
    const int first = static_cast<int>(std::floor(std::log10(low) + 1e-9));
    PlotAxis axis{title, std::pow(10.0, first), std::max(high, std::pow(10.0, first + 1)), {}, true, true};
    for (int power = first; std::pow(10.0, power) <= axis.high * 1.001; ++power)
        axis.ticks.emplace_back(std::pow(10.0, power),
                                QLocale().toString(std::pow(10.0, power), 'f', std::max(0, -power)));
    return axis;
}

double PlotAxis::shareOf(double value) const {
    return logarithmic ? std::log(std::max(value, low) / low) / std::log(high / low) : (value - low) / (high - low);
}

PlotAxis PlotAxis::names(const QString& title, const QStringList& names) {
    PlotAxis axis{title, -0.5, static_cast<double>(names.size()) - 0.5, {}, false};
    for (int i = 0; i < names.size(); ++i)
        axis.ticks.emplace_back(i, names[i]);
    return axis;
}

PlotFrame::PlotFrame(QPainter& painter, const QRectF& room, const ChartInk& ink, const PlotAxis& x, const PlotAxis& y)
    : x_(x), y_(y) {
    const Typeface typeface{QFont()};
    const double xLabel = widestTick(x, typeface);
    const double yLabel = std::min(widestTick(y, typeface), room.width() / 2);
    area_ =
        room.adjusted((y.title.isEmpty() ? 4 : row + 8) + yLabel, 6, x.gridded ? -xLabel / 2 - 6 : -2, -2 * row - 5);
    const auto rule = [&](const PlotAxis& axis, const QLineF& line) {
        painter.setPen(QPen(ink.tint(ink.text, 0.18), 0.5));
        if (axis.gridded)
            painter.drawLine(line);
        painter.setPen(ink.text);
    };
    for (std::size_t i = 0; i < x.ticks.size(); i += labelStride(x, area_.width(), xLabel + 5)) {
        const double along = at(x.ticks[i].first, 0).x();
        rule(x, {along, area_.top(), along, area_.bottom()});
        typeface.draw(painter, {x.ticks[i].second, {along, area_.bottom() + 8}, plotText});
    }
    for (std::size_t i = 0; i < y.ticks.size(); i += labelStride(y, area_.height(), plotText)) {
        const QString label = typeface.elided(y.ticks[i].second, plotText, yLabel + 0.5);
        const double level = at(0, y.ticks[i].first).y();
        rule(y, {area_.left(), level, area_.right(), level});
        typeface.draw(painter, {label, {area_.left() - 4 - typeface.width(label, plotText) / 2, level}, plotText});
    }
    typeface.draw(painter, {x.title, {area_.center().x(), area_.bottom() + 8 + row}, plotText});
    typeface.draw(painter, {typeface.elided(y.title, plotText, room.height()),
                            {room.left() + row / 2, room.center().y()},
                            plotText,
                            false,
                            true});
}

QPointF PlotFrame::at(double x, double y) const {
    return {area_.left() + area_.width() * x_.shareOf(x), area_.bottom() - area_.height() * y_.shareOf(y)};
}

Chart lineChart(const QString& key, const QString& title, const PlotAxis& x, const PlotAxis& y,
                const std::vector<PlotLine>& lines) {
    const auto body = [x, y, lines](QPainter& painter, const QRectF& room, const ChartInk& ink) {
        const PlotFrame frame(painter, room.adjusted(0, 0, -paintLegend(painter, room, ink, lines), 0), ink, x, y);
        paintLines(painter, frame, ink, lines);
    };
    return {key, title, std::clamp(PlotFrame::row * static_cast<double>(lines.size() + 2), 165.0, 430.0), body};
}

} // namespace sheetwise
