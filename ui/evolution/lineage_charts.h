#pragma once

#include "core/watching/snapshots.h"
#include "ui/render/charts/chart.h"

#include <QLineF>

namespace sheetwise {

/// For each rank, how often it was a parent and whether it survived: in the step to this generation, and in all so far.
Chart selectionChart(const KeptGeneration& snapshot);

/// A member's ancestors by birth and fitness. Of very many, the nearest.
class Ancestry {
public:
    Ancestry() = default;
    Ancestry(const PedigreePointer& member, const FitnessScale& scale);

    /// With the main line in bold.
    Chart chart(const QString& title) const;
    /// The ancestor that is drawn within `reach` of the position, or null.
    PedigreePointer at(QPointF position, const PlotFrame& frame, double reach) const;

private:
    struct Node {
        PedigreePointer member;
        QPointF at;
    };

    void paint(QPainter& painter, const PlotFrame& frame, const ChartInk& ink) const;

    QString measure_;
    std::vector<Node> nodes_; ///< the main line comes first
    std::size_t mainNodes_ = 0;
    std::vector<QLineF> descents_;
    bool whole_ = true;
};

} // namespace sheetwise
