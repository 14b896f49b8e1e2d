#include "ui/charts/run_curves.h"

#include "core/cutting/plan_cost.h"

#include <QLocale>

#include <map>

namespace sheetwise {
namespace {

void thinOut(QPolygonF& points) {
    constexpr qsizetype mostPoints = 600;
    if (points.size() < mostPoints)
        return;
    for (qsizetype i = 0; i < mostPoints / 2; ++i)
        points[i] = points[2 * i];
    points.resize(mostPoints / 2);
}

/// In percent: the mean over the materials of each one's emptiest sheet.
std::optional<double> lastSheetFill(const Job& job, const Plan& plan) {
    std::map<MaterialKey, double> emptiest;
    for (const Sheet& sheet : plan.sheets)
        if (const Stock& stock = job.stock[sheet.stock]; !stock.isRoll()) {
            double& fill = emptiest.try_emplace(materialOf(stock), 1).first->second;
            fill = std::min(fill, utilization(job, sheet));
        }
    std::optional<double> mean;
    for (const auto& [material, fill] : emptiest)
        mean = mean.value_or(0) + 100 * fill / static_cast<double>(emptiest.size());
    return mean;
}

} // namespace

void RunCurves::add(const Job& job, const Progress& progress) {
    seconds_ = std::max(seconds_, progress.seconds);
    gauge_ = progress.gauge;
    units_ = job.units;
    bars_ = std::ranges::all_of(job.stock, &sheetwise::Stock::isBar);
    severalMaterials_ = std::ranges::any_of(
        job.stock, [&job](const auto& row) { return materialOf(row) != materialOf(job.stock.front()); });
    extend(Effort, gauge_.effort ? std::optional(*gauge_.effort / 60) : std::nullopt);
    extend(LastSheet, progress.plan ? lastSheetFill(job, *progress.plan) : std::nullopt);
    extend(Stock, gauge_.best);
    thinOut(mean_.points);
    if (gauge_.mean && progress.plan)
        mean_.points << QPointF(seconds_, *gauge_.mean);
}

/// Without a value, the last one holds.
void RunCurves::extend(Figure figure, std::optional<double> value) {
    QPolygonF& points = curves_.at(figure).points;
    if (points.isEmpty() && !value)
        return;
    const double before = points.isEmpty() ? value.value_or(0) : points.last().y();
    thinOut(points);
    curves_.at(figure).stepTo({seconds_, value.value_or(before)});
    // Parts also change sheets while the effort falls.
    if (points.last().y() != before && (figure != LastSheet || latest_ != Effort))
        latest_ = figure;
}

bool RunCurves::moved(Figure figure) const {
    const QPolygonF& points = curves_.at(figure).points;
    return points.boundingRect().height() > 0;
}

QString RunCurves::caption(Figure figure) const {
    const double value = curves_.at(figure).points.last().y();
    const QLocale locale;
    if (figure == LastSheet)
        return (severalMaterials_ && !bars_ ? tr("Last sheets: %1% full")
                : bars_                     ? tr("Last bar: %1% used")
                                            : tr("Last sheet: %1% full"))
            .arg(locale.toString(value, 'f', 0));
    if (figure == Effort)
        return tr("Effort: %1 min").arg(locale.toString(value, 'f', 1));
    switch (gauge_.kind) {
    case Gauge::Kind::Sheets:
        return (bars_ ? tr("Bars: %1") : tr("Sheets: %1")).arg(locale.toString(value, 'f', 0));
    case Gauge::Kind::RollLength:
        return tr("Roll length: %1 %2").arg(locale.toString(value, 'f', 0), QString::fromStdString(unitName(units_)));
    case Gauge::Kind::Unplaced:
        return tr("Unplaced parts: %1 m²").arg(locale.toString(value, 'f', 2));
    case Gauge::Kind::Cost:
        return tr("Cost: %1").arg(locale.toString(value, 'f', 2));
    default:
        return tr("Stock: %1 m²").arg(locale.toString(value, 'f', 2));
    }
}

Chart RunCurves::chart() const {
    Chart chart{.key = "run", .height = 160};
    const bool hasMean = !mean_.points.isEmpty();
    for (const Figure figure : {Stock, LastSheet, Effort}) {
        // Stock that stands at its bound from the start needs no picture, if anything else has one.
        const bool open = hasMean || gauge_.best > gauge_.bound || (!moved(LastSheet) && !moved(Effort));
        if (empty() || (!moved(figure) && (figure != Stock || !open)))
            continue;
        Plot plot{caption(figure), {{}, PlotAxis::Scale::Hidden, {0, seconds_}}, {}, {curves_.at(figure)}};
        plot.series[0].colour = figure == Stock ? 0 : figure + 1;
        if (figure == Stock) {
            plot.y.scale =
                gauge_.kind == Gauge::Kind::Sheets ? PlotAxis::Scale::WholeNumbers : PlotAxis::Scale::Numbers;
            plot.series[0].name = tr("Best");
            if (hasMean)
                plot.series.push_back({tr("Mean"), 1, mean_.points, Qt::SolidLine, 0.7});
            plot.series.push_back(Series::bound(tr("Lower bound"), {{0, gauge_.bound}, {seconds_, gauge_.bound}}));
        }
        chart.plots.push_back(plot);
    }
    if (!chart.plots.empty())
        chart.plots.back().x = {.covers = {0, seconds_}, .suffix = " s"};
    return chart;
}

Chart RunCurves::sparkline() const {
    if (empty())
        return {};
    const Figure figure = moved(latest_) || curves_[LastSheet].points.isEmpty() ? latest_ : LastSheet;
    const PlotAxis hidden{.scale = PlotAxis::Scale::Hidden};
    return {.key = "run", .height = 30, .plots = {{caption(figure), hidden, hidden, {curves_.at(figure)}}}};
}

} // namespace sheetwise
