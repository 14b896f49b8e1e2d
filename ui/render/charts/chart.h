#pragma once

#include "ui/render/charts/plot.h"

namespace sheetwise {

/// A drawing that owns its data, and is the same on screen, in a PDF and as SVG. Its unit is the point.
struct Chart {
    static constexpr double width = 500;

    QString key{}; ///< for a file's name
    QString title{};
    double height = 0;         ///< that suits it, the title included
    std::vector<Plot> plots{}; ///< under one key to all their series
    bool stacked = true;       ///< otherwise they stand side by side, in two rows if the room is high
    QString footnote{};
    /// For a diagram without axes, in place of plots.
    std::function<void(QPainter&, const QRectF&, const ChartInk&)> diagram{};

    bool empty() const { return plots.empty() && !diagram; }
    /// Needs a QApplication. Returns where the plots are.
    std::vector<PlotFrame> paint(QPainter& painter, QRectF room, const ChartInk& ink = {}) const;
};

QByteArray chartSvg(const Chart& chart);

} // namespace sheetwise
