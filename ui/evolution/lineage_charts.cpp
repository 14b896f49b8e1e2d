#include "ui/evolution/lineage_charts.h"

#include "ui/render/charts/plot_frame.h"

#include <QCoreApplication>
#include <QPainter>

#include <set>

namespace sheetwise {
namespace {

struct LineageCharts {
    Q_DECLARE_TR_FUNCTIONS(LineageCharts)
};

/// A row of coloured squares and their names, at the foot of the room.
void paintColourKey(QPainter& painter, const QRectF& room, const ChartInk& ink,
                    const std::vector<std::pair<QColor, QString>>& items) {
    const Typeface typeface{QFont()};
    QRectF box(room.left(), room.bottom() - PlotFrame::row, room.width(), PlotFrame::row);
    painter.setPen(ink.text);
    for (const auto& [colour, name] : items) {
        painter.fillRect(QRectF(box.left(), box.top() + 2, 7, 7), colour);
        typeface.draw(painter, name, Chart::textSize, false, box.translated(10, 0));
        box.translate(22 + typeface.width(name, Chart::textSize), 0);
    }
}

/// Bars for the children, above a strip that is the stronger the more often a rank survived.
void paintFates(QPainter& painter, const QRectF& room, const ChartInk& ink, const QString& title,
                const std::vector<RankFate>& fates, std::int64_t generations) {
    const auto each = [generations](std::int64_t count) {
        return static_cast<double>(count) / static_cast<double>(generations);
    };
    double most = 1;
    for (const RankFate& fate : fates)
        most = std::max(most, each(fate.chosen));
    PlotAxis x = PlotAxis::numbers(LineageCharts::tr("Rank, from the fittest"), 0,
                                   std::max(6.0, static_cast<double>(fates.size())));
    x.low = 0.5;
    x.high = static_cast<double>(fates.size()) + 0.5;
    std::erase_if(x.ticks, [&x](const auto& tick) { return tick.first < x.low || tick.first > x.high; });
    PlotAxis y = PlotAxis::numbers(LineageCharts::tr("Times a parent"), 0, most);
    y.low = -y.high / 6;
    painter.setPen(ink.text);
    Typeface(QFont()).draw(painter, title, Chart::textSize, false, room, Qt::AlignHCenter);
    const PlotFrame frame(painter, room.adjusted(0, PlotFrame::row - 2, 0, 0), ink, x, y);
    for (std::size_t i = 0; i < fates.size(); ++i) {
        const double rank = static_cast<double>(i) + 1;
        painter.fillRect(QRectF(frame.at(rank - 0.42, each(fates[i].chosen)), frame.at(rank + 0.42, 0)), ink.colour(1));
        painter.fillRect(QRectF(frame.at(rank - 0.5, y.low / 4), frame.at(rank + 0.5, y.low)),
                         ChartInk{.ground = ink.tint(ink.text, 0.12)}.tint(ink.colour(0), each(fates[i].survived)));
    }
}

struct Ancestry {
    struct Node {
        PedigreePointer member;
        QPointF at;
    };

    std::vector<Node> nodes{}; ///< the main line comes first
    std::size_t mainNodes = 0;
    std::vector<QLineF> descents{};
    bool whole = true;

    Ancestry(const PedigreePointer& member, const FitnessScale& scale) {
        constexpr std::size_t mostOthers = 1500;
        const auto pointOf = [&scale](const Pedigree& each) {
            return QPointF(static_cast<double>(each.born), scale.shown(scale.figure(each.self->fitness)));
        };
        std::set<const Pedigree*> seen;
        for (const PedigreePointer& each : mainLine(member, scale)) {
            seen.insert(each.get());
            nodes.push_back({each, pointOf(*each)});
        }
        mainNodes = nodes.size();
        for (std::size_t i = 0; i < nodes.size(); ++i)
            for (const Pedigree::Link& link : nodes[i].member->links) {
                const PedigreePointer parent = link.parent.lock();
                if (parent && nodes.size() < mainNodes + mostOthers && seen.insert(parent.get()).second)
                    nodes.push_back({parent, pointOf(*parent)});
                if (parent && seen.contains(parent.get()))
                    descents.emplace_back(nodes[i].at, pointOf(*parent));
                else
                    whole = false;
            }
    }

    void paint(QPainter& painter, const PlotFrame& frame, const ChartInk& ink) const {
        const auto at = [&frame](QPointF point) { return frame.at(point.x(), point.y()); };
        painter.setPen(QPen(ink.tint(ink.text, 0.22), 0.4));
        for (const QLineF& descent : descents)
            painter.drawLine(at(descent.p1()), at(descent.p2()));
        painter.setPen(QPen(ink.colour(0), 1.4));
        for (std::size_t i = 1; i < mainNodes; ++i)
            painter.drawLine(at(nodes[i - 1].at), at(nodes[i].at));
        painter.setPen(Qt::NoPen);
        for (std::size_t i = nodes.size(); i-- > 0;) {
            const bool founder = nodes[i].member->parents.empty();
            painter.setBrush(i == 0          ? ink.colour(1)
                             : founder       ? ink.colour(2)
                             : i < mainNodes ? ink.colour(0)
                                             : ink.tint(ink.text, 0.5));
            const double radius = i == 0 ? 3.2 : i < mainNodes ? 2 : 1.3;
            painter.drawEllipse(at(nodes[i].at), radius, radius);
        }
    }
};

} // namespace

Chart selectionChart(const KeptGeneration& snapshot) {
    if (snapshot.fates.empty())
        return {};
    const auto body = [fates = snapshot.fates, all = snapshot.allFates, selections = snapshot.selections,
                       generation = snapshot.generation](QPainter& painter, const QRectF& room, const ChartInk& ink) {
        const QRectF half(room.topLeft(), QSizeF(room.width() / 2, room.height() - PlotFrame::row - 2));
        paintFates(painter, half, ink,
                   LineageCharts::tr("From generation %L1 to %L2").arg(generation - 1).arg(generation), fates, 1);
        paintFates(painter, half.translated(half.width(), 0), ink,
                   LineageCharts::tr("The mean of all generations so far"), all, selections);
        paintColourKey(painter, room, ink,
                       {{ink.colour(1), LineageCharts::tr("Chosen as a parent")},
                        {ink.colour(0), LineageCharts::tr("Survived")},
                        {ink.tint(ink.text, 0.12), LineageCharts::tr("Died out")}});
    };
    return {"selection", LineageCharts::tr("Who breeds, and who survives"), 200, body};
}

Chart ancestryChart(const PedigreePointer& member, const FitnessScale& scale, const QString& title,
                    const std::shared_ptr<DrawnAncestors>& drawn) {
    if (!member)
        return {};
    const Ancestry ancestry(member, scale);
    const auto [low, high] = std::ranges::minmax(ancestry.nodes, {}, [](const auto& node) { return node.at.y(); });
    const auto body = [ancestry, drawn,
                       x = PlotAxis::numbers(LineageCharts::tr("Born in generation"), 0,
                                             std::max(6.0, 1.01 * ancestry.nodes[0].at.x())),
                       y = PlotAxis::numbers(QString::fromStdString(scale.title()), low.at.y(), high.at.y())](
                          QPainter& painter, const QRectF& room, const ChartInk& ink) {
        const PlotFrame frame(painter, room.adjusted(0, 0, 0, -PlotFrame::row - 2), ink, x, y);
        ancestry.paint(painter, frame, ink);
        paintColourKey(painter, room, ink,
                       {{ink.colour(1), LineageCharts::tr("The member")},
                        {ink.colour(0), LineageCharts::tr("Line of fitter parents")},
                        {ink.tint(ink.text, 0.5), ancestry.whole ? LineageCharts::tr("Other ancestors")
                                                                 : LineageCharts::tr("Some other ancestors")},
                        {ink.colour(2), LineageCharts::tr("No parents")}});
        if (!drawn)
            return;
        drawn->clear();
        for (const Ancestry::Node& node : ancestry.nodes)
            drawn->emplace_back(frame.at(node.at.x(), node.at.y()), node.member);
    };
    return {"ancestry", title, 240, body};
}

} // namespace sheetwise
