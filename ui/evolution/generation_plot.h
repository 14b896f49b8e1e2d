#pragma once

#include "core/watching/evolution_recorder.h"

#include <QCoreApplication>
#include <QPalette>
#include <QPen>

namespace sheetwise {

/// Best, mean and worst by generation, above thin lanes for the diversity and for what the algorithm adapts. It owns
/// its data, and any thread may paint it.
class GenerationPlot {
    Q_DECLARE_TR_FUNCTIONS(GenerationPlot)

public:
    struct Curve {
        QList<QPointF> points;
        QString name{};
    };
    struct Lane {
        QString title;
        std::vector<Curve> curves;
        bool share = false; ///< runs from 0 to 100, whatever its curves
    };
    struct Look {
        QPalette palette;
        double generation = 0; ///< the one on show, whose figures the legend gives
        bool hidesLater = false;
    };

    GenerationPlot() = default;
    /// `footnote` stands below, such as why the run ended.
    GenerationPlot(const Evolution& evolution, QString footnote);

    /// The fitness comes first.
    const std::vector<Lane>& lanes() const { return lanes_; }
    /// The figures of a generation, a line each.
    QString describe(double generation) const;
    /// For a plot of this width in this font.
    double generationAt(double x, double width, const QFontMetrics& metrics) const;
    /// From the painter's origin, in its font.
    void paint(QPainter& painter, QSizeF size, const Look& look) const;

private:
    /// Returns the height that it took.
    double paintLegend(QPainter& painter, double width, const Look& look) const;
    void paintLane(QPainter& painter, std::size_t index, const QRectF& plot, const Look& look) const;
    void paintGenerations(QPainter& painter, const QRectF& plot) const;
    QString figureText(std::size_t lane, const Curve& curve, double generation) const;

    FitnessScale scale_;
    std::vector<Lane> lanes_;
    QList<QPointF> records_;
    double bound_ = 0;
    QString footnote_;
    double generations_ = 1; ///< where the axis ends
};

} // namespace sheetwise
