#include "ui/evolution/generation_chart.h"

#include "ui/evolution/evolution_text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace sheetwise {
namespace {

/// One figure of each generation.
struct GenerationCurve {
    QString name;
    std::function<std::optional<double>(const GenerationFigures&)> value;
    bool isFitness = false; ///< the others have lanes of their own
};

std::vector<GenerationCurve> generationCurves(const Evolution& evolution) {
    const auto fitness = [&evolution](const QString& name, double GenerationFigures::*figure) {
        return GenerationCurve{
            name, [scale = evolution.scale, figure](const auto& of) { return scale.shown(of.*figure); }, true};
    };
    const bool several = std::ranges::any_of(evolution.history, [](const auto& of) { return of.worst > of.mean; });
    std::vector<GenerationCurve> curves{
        fitness(GenerationChart::tr("Best"), &GenerationFigures::best),
        fitness(several ? GenerationChart::tr("Mean") : GenerationChart::tr("Current"), &GenerationFigures::mean)};
    if (several) {
        curves.push_back(fitness(GenerationChart::tr("Worst"), &GenerationFigures::worst));
        curves.push_back({GenerationChart::tr("Diversity (%)"),
                          [](const GenerationFigures& of) { return std::optional(100 * of.diversity); }});
    }
    for (std::size_t i = 0; i < evolution.traitNames.size(); ++i)
        curves.push_back({QString::fromStdString(evolution.traitNames[i]), [i](const GenerationFigures& of) {
                              return i < of.traits.size() ? std::optional(of.traits[i]) : std::nullopt;
                          }});
    return curves;
}

/// At that generation, or at the last before it that the history has.
QString curveFigure(const Evolution& evolution, const GenerationCurve& curve, std::int64_t generation) {
    const auto later = std::ranges::upper_bound(evolution.history, generation, {}, &GenerationFigures::generation);
    const std::optional<double> value = later == evolution.history.begin() ? std::nullopt : curve.value(*(later - 1));
    return !value            ? QStringLiteral("–")
           : curve.isFitness ? fitnessText(evolution.scale, evolution.scale.shown(*value))
                             : QLocale().toString(*value, 'g', 3);
}

/// No more than a screen has pixels for.
QPolygonF curvePoints(const Evolution& evolution, const GenerationCurve& curve) {
    constexpr std::size_t mostPoints = 400;
    const std::size_t count = evolution.history.size();
    const std::size_t shown = std::min(count, mostPoints);
    QPolygonF points;
    for (std::size_t i = 0; i < shown; ++i) {
        const GenerationFigures& figures = evolution.history[i * (count - 1) / std::max<std::size_t>(1, shown - 1)];
        if (const std::optional<double> value = curve.value(figures))
            points << QPointF(static_cast<double>(figures.generation), *value);
    }
    return points;
}

Series recordRings(const Evolution& evolution) {
    Series rings{.name = GenerationChart::tr("Improvement"), .mark = Series::Mark::Rings};
    const std::vector<GenerationFigures>& history = evolution.history;
    for (std::size_t i = 1; i < history.size(); ++i)
        if (history[i].best != history[i - 1].best)
            rings.points << QPointF(static_cast<double>(history[i].generation), evolution.scale.shown(history[i].best));
    return rings;
}

} // namespace

Chart generationChart(const Evolution& evolution, std::int64_t generation, bool hidesLater) {
    if (evolution.history.empty())
        return {};
    const FitnessScale& scale = evolution.scale;
    const auto now = static_cast<double>(generation);
    const auto end = static_cast<double>(
        std::max({std::int64_t{10}, evolution.generations - 1, evolution.history.back().generation}));
    const PlotAxis along{{}, PlotAxis::Scale::Hidden, {0, end}};
    std::vector<Plot> plots{
        {.caption = GenerationChart::tr("%1, by generation").arg(QString::fromStdString(scale.title())),
         .x = {{}, PlotAxis::Scale::WholeNumbers, along.covers},
         .weight = 6}};
    for (int colour = 0; const GenerationCurve& curve : generationCurves(evolution)) {
        const QString figure = curveFigure(evolution, curve, generation);
        Series series{.colour = colour == 2 ? ChartInk::Medium : colour - (curve.isFitness ? 0 : 1),
                      .points = curvePoints(evolution, curve),
                      .width = colour == 0 ? 1.7 : 0.7};
        if (curve.isFitness)
            series.name = curve.name + u' ' + figure;
        else
            plots.push_back({curve.name + ": " + figure, along, {.scale = PlotAxis::Scale::Hidden}});
        plots.back().series.push_back(series);
        ++colour;
    }
    const double bound = scale.shown(scale.bound());
    plots[0].series.push_back(
        Series::bound((scale.isPercentage() ? GenerationChart::tr("Upper bound") : GenerationChart::tr("Lower bound")) +
                          u' ' + fitnessText(scale, scale.bound()),
                      {{0, bound}, {end, bound}}));
    plots[0].series.push_back(recordRings(evolution));
    for (Plot& plot : plots) {
        for (Series& series : plot.series) {
            const QRectF extent = series.points.boundingRect();
            if (!series.points.isEmpty())
                plot.y.covers.insert(plot.y.covers.end(), {extent.top(), extent.bottom()});
            if (hidesLater && series.dashes == Qt::SolidLine)
                series.points.removeIf([now](QPointF point) { return point.x() > now; });
        }
        plot.marks = [now](QPainter& painter, const PlotFrame& frame, const ChartInk& ink) {
            painter.setPen(QPen(ink.colour(ChartInk::Dark), 0.7));
            painter.drawLine(frame.at(now, frame.values.top()), frame.at(now, frame.values.bottom()));
        };
    }
    plots[0].series.push_back({.name = GenerationChart::tr("On show"), .colour = ChartInk::Dark, .width = 0.7});
    return {.key = "generations", .height = 300, .plots = plots};
}

GenerationChart::GenerationChart() {
    setAccessibleName(tr("Fitness by generation"));
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
}

void GenerationChart::setEvolution(const Evolution& evolution, std::int64_t generation, const QString& footnote) {
    evolution_ = evolution;
    Chart chart = generationChart(evolution, generation);
    chart.footnote = footnote;
    setChart(std::move(chart));
}

void GenerationChart::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void GenerationChart::mouseMoveEvent(QMouseEvent* event) {
    if (evolution_.history.empty() || frame().area.isEmpty())
        return;
    const auto generation =
        std::clamp<std::int64_t>(qRound64(frame().xAt(event->position().x())), 0, evolution_.history.back().generation);
    QStringList lines{tr("Generation %L1").arg(generation)};
    for (const GenerationCurve& curve : generationCurves(evolution_))
        lines << curve.name + ": " + curveFigure(evolution_, curve, generation);
    QToolTip::showText(event->globalPosition().toPoint(), lines.join(u'\n'), this);
    if (event->buttons().testFlag(Qt::LeftButton))
        emit generationChosen(generation);
}

} // namespace sheetwise
