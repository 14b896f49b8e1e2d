#include "ui/render/charts/plot.h"

#include "ui/render/painting/typeface.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QPainter>
#include <QPicture>
#include <QScatterSeries>
#include <QThread>

#include <algorithm>
#include <array>
#include <cmath>
#include <future>

namespace sheetwise {
namespace {

struct PlacedAxis {
    QAbstractAxis* axis;
    double low;
    double high;
};

PlacedAxis namesAxis(const QStringList& names, double widest) {
    const Typeface typeface{QFont()};
    auto* axis = new QCategoryAxis;
    const double high = static_cast<double>(names.size()) - 0.5;
    axis->setStartValue(-0.5);
    // Labels are HTML, and must differ.
    for (int i = 0; i < names.size(); ++i)
        axis->append(typeface.elided(names[i], chartTextSize, widest).toHtmlEscaped() + QString("<!--%1-->").arg(i),
                     i + 0.5);
    axis->setRange(-0.5, high);
    axis->setGridLineVisible(false);
    return {axis, -0.5, high};
}

PlacedAxis logarithmsAxis(double low, double high) {
    // Two powers of ten at least, for their labels.
    low = std::min(low, high / 100) * 0.99;
    high *= 1.01;
    auto* axis = new QLogValueAxis;
    axis->setLabelFormat(high < 1000 ? "%.3g" : "%.0f");
    axis->setRange(low, high);
    return {axis, low, high};
}

/// With about so many steps between round numbers. If `rounded`, it also ends on them.
PlacedAxis numbersAxis(const PlotAxis& wanted, double low, double high, double steps, bool rounded) {
    const bool whole = wanted.scale == PlotAxis::Scale::WholeNumbers;
    if (high - low <= 1e-6 * std::abs(high)) {
        const double room = whole || high == 0 ? 1 : std::abs(high) / 100;
        high += room;
        low -= low == 0 ? 0 : room;
    }
    const double rough = std::max((high - low) / std::clamp(steps, 1.5, 7.0), whole ? 1.0 : 0.0);
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    // A line along the frame would lose half of its width.
    const double margin = (high - low) / (rounded ? 40 : 200);
    low = (rounded ? std::floor(low / step + 1e-6) * step : low) - margin;
    high = (rounded ? std::ceil(high / step - 1e-6) * step : high) + margin;
    auto* axis = new QValueAxis;
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(step);
    axis->setLabelFormat("%." + QString::number(std::max(0.0, -std::floor(std::log10(step) + 1e-9))) + 'f' +
                         wanted.suffix);
    axis->setRange(low, high);
    return {axis, low, high};
}

PlacedAxis axisOf(const Plot& plot, bool upright, QSizeF room, const ChartInk& ink) {
    const PlotAxis& wanted = upright ? plot.y : plot.x;
    const bool logarithmic = wanted.scale == PlotAxis::Scale::Logarithms;
    std::vector<double> values = wanted.covers;
    for (const Series& series : plot.series)
        for (const QPointF& point : series.points + series.bandFloor + series.bandCeiling)
            values.push_back(upright ? point.y() : point.x());
    const auto [low, high] = std::ranges::minmax(values.empty() ? std::vector{1.0} : values);
    const PlacedAxis placed = !wanted.names.isEmpty() ? namesAxis(wanted.names, room.width() / 3)
                              : logarithmic
                                  ? logarithmsAxis(std::ranges::min(wanted.covers), high)
                                  : numbersAxis(wanted, low, high, upright ? room.height() / 17 : room.width() / 45,
                                                upright && wanted.scale != PlotAxis::Scale::Hidden);
    QFont font;
    font.setPixelSize(chartTextSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    QAbstractAxis& axis = *placed.axis;
    axis.setVisible(wanted.scale != PlotAxis::Scale::Hidden);
    axis.setLineVisible(false);
    axis.setGridLinePen(QPen(ink.tint(ink.text, 0.22), 0.5));
    axis.setTruncateLabels(false);
    axis.setLabelsFont(font);
    axis.setLabelsBrush(ink.text);
    axis.setTitleFont(font);
    axis.setTitleBrush(ink.text);
    axis.setTitleText(wanted.title.toHtmlEscaped());
    return placed;
}

/// One plot as a QChart.
class PlotItem : public QChart {
public:
    PlotItem(const Plot& plot, const QRectF& cell, const ChartInk& ink)
        : x_(axisOf(plot, false, cell.size(), ink)), y_(axisOf(plot, true, cell.size(), ink)) {
        setLocalizeNumbers(true);
        setBackgroundVisible(false);
        legend()->hide();
        setMargins({});
        layout()->setContentsMargins(0, 0, 0, 0);
        addAxis(x_.axis, Qt::AlignBottom);
        addAxis(y_.axis, Qt::AlignLeft);
        setMinimumSize(1, 1);
        setGeometry(cell);
    }

    PlotFrame frame() {
        layout()->activate();
        return {plotArea().translated(pos()), QRectF(QPointF(x_.low, y_.low), QPointF(x_.high, y_.high))};
    }

    void addBand(const Series& series, const ChartInk& ink) {
        auto* band = new QAreaSeries;
        band->setUpperSeries(filled(new QLineSeries(band), series.bandCeiling));
        band->setLowerSeries(filled(new QLineSeries(band), series.bandFloor));
        QColor shade = ink.colour(series.colour);
        shade.setAlphaF(0.17F);
        band->setPen(Qt::NoPen);
        band->setBrush(shade);
        attach(band);
    }

    void addPoints(const Series& series, const ChartInk& ink) {
        const QColor colour = ink.colour(series.colour);
        if (series.mark == Series::Mark::Line && series.points.size() > 1) {
            auto* line = new QLineSeries;
            line->setPen(
                QPen(colour, series.width, series.dashes, series.dashes == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap));
            attach(filled(line, series.points));
            return;
        }
        auto* rings = new QScatterSeries;
        rings->setMarkerSize(3.6);
        rings->setPen(QPen(colour, 1));
        rings->setBrush(series.mark == Series::Mark::Rings ? ink.ground : colour);
        attach(filled(rings, series.points));
    }

private:
    /// A logarithmic axis has no place for 0.
    template <typename Points>
    Points* filled(Points* series, QPolygonF points) const {
        for (QPointF& point : points)
            point.setX(std::max(point.x(), x_.low));
        series->replace(points);
        return series;
    }

    void attach(QAbstractSeries* series) {
        addSeries(series);
        series->attachAxis(x_.axis);
        series->attachAxis(y_.axis);
    }

    PlacedAxis x_;
    PlacedAxis y_;
};

std::vector<PlotFrame> renderPlots(QPainter& painter, const std::vector<Plot>& plots, const std::vector<QRectF>& cells,
                                   bool stacked, const ChartInk& ink) {
    QGraphicsScene scene;
    scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    std::vector<PlotItem*> items;
    QRectF room;
    QRectF widest = cells.front();
    for (std::size_t i = 0; i < plots.size(); ++i) {
        scene.addItem(items.emplace_back(new PlotItem(plots[i], cells[i], ink)));
        const QRectF area = items[i]->frame().area;
        widest.setCoords(std::max(widest.left(), area.left()), 0, std::min(widest.right(), area.right()), 0);
        room |= cells[i].adjusted(-4, -4, 4, 4);
    }
    std::vector<PlotFrame> frames;
    for (std::size_t i = 0; i < plots.size(); ++i) {
        if (const QRectF area = items[i]->frame().area; stacked)
            items[i]->setGeometry(cells[i].adjusted(widest.left() - area.left(), 0, widest.right() - area.right(), 0));
        frames.push_back(items[i]->frame());
        for (const Series& series : plots[i].series)
            if (!series.bandFloor.isEmpty())
                items[i]->addBand(series, ink);
        for (const Series& series : plots[i].series)
            if (!series.points.isEmpty())
                items[i]->addPoints(series, ink);
        items[i]->layout()->activate();
    }
    scene.render(&painter, room, room);
    return frames;
}

/// A blocking call would wait for ever if the program ended meanwhile.
void onApplicationThread(const std::function<void()>& work) {
    const auto task = std::make_shared<std::packaged_task<void()>>(work);
    std::future<void> done = task->get_future();
    QMetaObject::invokeMethod(qApp, [task] { (*task)(); });
    while (done.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
        if (QCoreApplication::closingDown())
            throw std::runtime_error("The program is ending.");
    done.get();
}

} // namespace

ChartInk ChartInk::of(const QPalette& palette) {
    return {palette.color(QPalette::Active, QPalette::Text), palette.color(QPalette::Active, QPalette::Base)};
}

QColor ChartInk::colour(int entry) const {
    // After Okabe and Ito.
    static constexpr std::array<QRgb, 8> onLight{0x0072b2, 0xd55e00, 0x009e73, 0xb8609a,
                                                 0xb88000, 0x3f9fd4, 0x555555, 0x6b4fbb};
    static constexpr std::array<QRgb, 8> onDark{0x56b4e9, 0xf08a3c, 0x2fc79c, 0xe096c0,
                                                0xf0e442, 0x6f8fff, 0xcccccc, 0xb49cf5};
    if (entry < 0)
        return tint(text, entry == Dark ? 0.85 : entry == Medium ? 0.45 : 0.12);
    return {(ground.lightness() < 128 ? onDark : onLight).at(entry % onLight.size())};
}

QColor ChartInk::tint(const QColor& colour, double share) const {
    const auto mix = [share](float from, float to) { return std::lerp(from, to, static_cast<float>(share)); };
    return QColor::fromRgbF(mix(ground.redF(), colour.redF()), mix(ground.greenF(), colour.greenF()),
                            mix(ground.blueF(), colour.blueF()));
}

Series Series::ofEntry(const QString& name, int entry, QPolygonF points) {
    static constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    return {name, entry, std::move(points), styles.at(entry % styles.size())};
}

Series Series::bound(const QString& name, QPolygonF points) {
    return {name, ChartInk::Dark, std::move(points), Qt::DashLine, 0.7};
}

Series Series::patch(const QString& name, int colour) {
    return {.name = name, .colour = colour, .mark = Mark::Patch};
}

void Series::stepTo(QPointF point) {
    const auto level = [this] { return points.size() > 1 && points.last().y() == points[points.size() - 2].y(); };
    if (level())
        points.last().setX(point.x());
    else if (!points.isEmpty())
        points << QPointF(point.x(), points.last().y());
    if (points.isEmpty() || points.last().y() != point.y())
        points << point;
}

QPointF PlotFrame::at(double x, double y) const {
    return {area.left() + area.width() * (x - values.left()) / values.width(),
            area.bottom() - area.height() * (y - values.top()) / values.height()};
}

double PlotFrame::xAt(double position) const {
    return values.left() + values.width() * (position - area.left()) / area.width();
}

std::vector<PlotFrame> paintPlots(QPainter& painter, const std::vector<Plot>& plots, const std::vector<QRectF>& cells,
                                  bool stacked, const ChartInk& ink) {
    if (qApp && QThread::currentThread() == qApp->thread())
        return renderPlots(painter, plots, cells, stacked, ink);
    QPicture picture;
    std::vector<PlotFrame> frames;
    const auto record = [&] {
        QPainter recorder(&picture);
        recorder.setRenderHint(QPainter::Antialiasing);
        frames = renderPlots(recorder, plots, cells, stacked, ink);
    };
    onApplicationThread(record);
    // A picture would keep its size in inches.
    painter.save();
    painter.scale(1.0 * picture.logicalDpiX() / painter.device()->logicalDpiX(),
                  1.0 * picture.logicalDpiY() / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, picture);
    painter.restore();
    return frames;
}

} // namespace sheetwise
