#include "ui/evolution/lineage_charts.h"

#include <QCoreApplication>
#include <QPainter>

#include <set>

namespace sheetwise {
namespace {

struct LineageCharts {
    Q_DECLARE_TR_FUNCTIONS(LineageCharts)
};

/// Bars for the children, above a strip that is the stronger the more often a rank survived.
Plot fatesPlot(const QString& caption, const std::vector<RankFate>& fates, std::int64_t generations) {
    const auto each = [generations](std::int64_t count) {
        return static_cast<double>(count) / static_cast<double>(generations);
    };
    const auto marks = [each, fates](QPainter& painter, const PlotFrame& frame, const ChartInk& ink) {
        for (std::size_t i = 0; i < fates.size(); ++i) {
            const double rank = static_cast<double>(i) + 1;
            painter.fillRect(QRectF(frame.at(rank - 0.42, each(fates[i].chosen)), frame.at(rank + 0.42, 0)),
                             ink.colour(1));
            painter.fillRect(
                QRectF(frame.at(rank - 0.5, 0) + QPointF(0, 1), frame.at(rank + 0.5, 0) + QPointF(0, 5)),
                ChartInk{.ground = ink.colour(ChartInk::Faint)}.tint(ink.colour(0), each(fates[i].survived)));
        }
    };
    return {caption,
            {LineageCharts::tr("Rank, from the fittest"),
             PlotAxis::Scale::WholeNumbers,
             {0.5, static_cast<double>(fates.size()) + 0.5}},
            {LineageCharts::tr("Times a parent"),
             PlotAxis::Scale::Numbers,
             {0, 1, each(std::ranges::max(fates, {}, &RankFate::chosen).chosen)}},
            {Series::patch(LineageCharts::tr("Chosen as a parent"), 1), Series::patch(LineageCharts::tr("Survived"), 0),
             Series::patch(LineageCharts::tr("Died out"), ChartInk::Faint)},
            1,
            marks};
}

} // namespace

Chart selectionChart(const KeptGeneration& snapshot) {
    if (snapshot.fates.empty())
        return {};
    const QString step =
        LineageCharts::tr("From generation %L1 to %L2").arg(snapshot.generation - 1).arg(snapshot.generation);
    return {"selection",
            LineageCharts::tr("Who breeds, and who survives"),
            200,
            {fatesPlot(step, snapshot.fates, 1), fatesPlot(LineageCharts::tr("The mean of all generations so far"),
                                                           snapshot.allFates, snapshot.selections)},
            false};
}

Ancestry::Ancestry(const PedigreePointer& member, const FitnessScale& scale)
    : measure_(QString::fromStdString(scale.title())) {
    constexpr std::size_t mostOthers = 1500;
    const auto pointOf = [&scale](const Pedigree& each) {
        return QPointF(static_cast<double>(each.born), scale.shown(scale.figure(each.self->fitness)));
    };
    std::set<const Pedigree*> seen;
    for (const PedigreePointer& each : mainLine(member, scale)) {
        seen.insert(each.get());
        nodes_.push_back({each, pointOf(*each)});
    }
    mainNodes_ = nodes_.size();
    for (std::size_t i = 0; i < nodes_.size(); ++i)
        for (const Pedigree::Link& link : nodes_[i].member->links) {
            const PedigreePointer parent = link.parent.lock();
            if (parent && nodes_.size() < mainNodes_ + mostOthers && seen.insert(parent.get()).second)
                nodes_.push_back({parent, pointOf(*parent)});
            if (parent && seen.contains(parent.get()))
                descents_.emplace_back(nodes_[i].at, pointOf(*parent));
            else
                whole_ = false;
        }
}

void Ancestry::paint(QPainter& painter, const PlotFrame& frame, const ChartInk& ink) const {
    const auto at = [&frame](QPointF point) { return frame.at(point.x(), point.y()); };
    painter.setPen(QPen(ink.tint(ink.text, 0.22), 0.4));
    for (const QLineF& descent : descents_)
        painter.drawLine(at(descent.p1()), at(descent.p2()));
    painter.setPen(QPen(ink.colour(0), 1.4));
    for (std::size_t i = 1; i < mainNodes_; ++i)
        painter.drawLine(at(nodes_[i - 1].at), at(nodes_[i].at));
    painter.setPen(Qt::NoPen);
    for (std::size_t i = nodes_.size(); i-- > 0;) {
        const bool founder = nodes_[i].member->parents.empty();
        painter.setBrush(ink.colour(i == 0 ? 1 : founder ? 2 : i < mainNodes_ ? 0 : ChartInk::Medium));
        const double radius = i == 0 ? 3.2 : i < mainNodes_ ? 2 : 1.3;
        painter.drawEllipse(at(nodes_[i].at), radius, radius);
    }
}

Chart Ancestry::chart(const QString& title) const {
    if (nodes_.empty())
        return {};
    const auto [low, high] = std::ranges::minmax(nodes_, {}, [](const Node& node) { return node.at.y(); });
    const QString others = whole_ ? LineageCharts::tr("Other ancestors") : LineageCharts::tr("Some other ancestors");
    const Plot plot{
        .caption = measure_,
        .x = {LineageCharts::tr("Born in generation"), PlotAxis::Scale::WholeNumbers, {0, 6, nodes_[0].at.x()}},
        .y = {.covers = {low.at.y(), high.at.y()}},
        .series = {Series::patch(LineageCharts::tr("The member"), 1),
                   Series::patch(LineageCharts::tr("Line of fitter parents"), 0),
                   Series::patch(others, ChartInk::Medium), Series::patch(LineageCharts::tr("No parents"), 2)},
        .marks = std::bind_front(&Ancestry::paint, *this)};
    return {"ancestry", title, 240, {plot}};
}

PedigreePointer Ancestry::at(QPointF position, const PlotFrame& frame, double reach) const {
    const auto distance = [&](const Node& node) {
        return QLineF(frame.at(node.at.x(), node.at.y()), position).length();
    };
    const auto nearest = std::ranges::min_element(nodes_, {}, distance);
    return nearest != nodes_.end() && distance(*nearest) <= reach ? nearest->member : nullptr;
}

} // namespace sheetwise
