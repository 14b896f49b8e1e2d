#include "ui/charts/convergence_chart.h"

#include <QLineSeries>
#include <QTimer>
#include <QValueAxis>

#include <algorithm>
#include <array>
#include <limits>

namespace sheetwise {

void ConvergenceChart::Curve::append(QPointF point) {
    constexpr qsizetype mostPoints = 600;
    const qsizetype size = points.size();
    if (size >= 2 && points[size - 1].y() == point.y() && points[size - 2].y() == point.y())
        points.removeLast();
    if (points.size() >= mostPoints) {
        for (qsizetype i = 0; i < mostPoints / 2; ++i)
            points[i] = points[2 * i];
        points.resize(mostPoints / 2);
    }
    points.append(point);
}

ConvergenceChart::ConvergenceChart(QWidget* parent)
    : ThemedChartView(parent), timeAxis_(new QValueAxis(this)), valueAxis_(new QValueAxis(this)),
      redrawTimer_(new QTimer(this)) {
    setAccessibleName(tr("Convergence chart"));
    setMinimumSize(260, 150);
    chart()->addAxis(timeAxis_, Qt::AlignBottom);
    chart()->addAxis(valueAxis_, Qt::AlignLeft);
    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    timeAxis_->setTitleText(tr("Seconds"));
    applyChartTheme(*chart(), palette());

    redrawTimer_->setSingleShot(true);
    redrawTimer_->setInterval(150);
    connect(redrawTimer_, &QTimer::timeout, this, &ConvergenceChart::redraw);
    connect(this, &ThemedChartView::themeChanged, this, &ConvergenceChart::redraw);
    clear();
}

void ConvergenceChart::clear() {
    best_ = {tr("Best"), {}};
    mean_ = {tr("Mean"), {}};
    traits_.clear();
    redraw();
}

void ConvergenceChart::add(const Progress& progress, Unit units) {
    // The best holds until it is beaten, so it falls in steps.
    if (!best_.points.isEmpty() && best_.points.last().y() != progress.gauge.best)
        best_.append({progress.seconds, best_.points.last().y()});
    best_.append({progress.seconds, progress.gauge.best});
    if (progress.gauge.mean && progress.plan)
        mean_.append({progress.seconds, *progress.gauge.mean});
    for (const Trait& trait : progress.traits) {
        const QString name = QString::fromStdString(trait.name);
        auto curve = std::ranges::find(traits_, name, &Curve::name);
        if (curve == traits_.end())
            curve = traits_.insert(curve, {name, {}});
        curve->append({progress.seconds, trait.value});
    }
    bound_ = progress.gauge.bound;
    measure_ = gaugeTitle(progress.gauge.kind, units);
    if (!redrawTimer_->isActive())
        redrawTimer_->start();
}

void ConvergenceChart::showTraits(bool show) {
    showTraits_ = show;
    redraw();
}

void ConvergenceChart::redraw() {
    const bool empty = best_.points.isEmpty();
    timeAxis_->setVisible(!empty);
    valueAxis_->setVisible(!empty);
    viewport()->update();
    if (empty) {
        draw({});
    } else if (showTraits_ && hasTraits()) {
        valueAxis_->setTitleText({});
        draw(traits_);
    } else {
        valueAxis_->setTitleText(measure_);
        draw({best_, mean_, {tr("Lower bound"), {{0, bound_}, {best_.points.last().x(), bound_}}}});
    }
}

void ConvergenceChart::draw(const std::vector<Curve>& curves) {
    static constexpr std::array styles{Qt::SolidLine, Qt::DotLine, Qt::DashLine, Qt::DashDotLine};
    while (lines_.size() < std::ssize(curves)) {
        auto* line = new QLineSeries;
        chart()->addSeries(line);
        line->attachAxis(timeAxis_);
        line->attachAxis(valueAxis_);
        lines_.append(line);
    }
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();
    for (int i = 0; i < lines_.size(); ++i) {
        const Curve curve = i < std::ssize(curves) ? curves[i] : Curve{};
        lines_[i]->setVisible(!curve.points.isEmpty());
        lines_[i]->setName(curve.name.toHtmlEscaped());
        lines_[i]->setPen({seriesColour(i, palette()), i == 0 ? 2.5 : 1.5, styles.at(i % styles.size())});
        lines_[i]->setPointsVisible(curve.points.size() == 1);
        lines_[i]->replace(curve.points);
        for (const QPointF& point : curve.points) {
            low = std::min(low, point.y());
            high = std::max(high, point.y());
        }
    }
    if (low > high)
        return;
    // A line along the frame would be hard to see.
    const double margin = (high - low) / 25;
    setRoundRange(*valueAxis_, low >= 0 ? std::max(0.0, low - margin) : low - margin, high + margin, 3);
    setRoundRange(*timeAxis_, 0, std::max(0.01, best_.points.last().x()), 5);
}

void ConvergenceChart::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    if (!best_.points.isEmpty())
        return;
    painter->setPen(palette().color(QPalette::PlaceholderText));
    painter->drawText(mapToScene(viewport()->rect().adjusted(16, 0, -16, 0)).boundingRect(),
                      Qt::AlignCenter | Qt::TextWordWrap, tr("Press Run to watch the plan improve here."));
}

} // namespace sheetwise
