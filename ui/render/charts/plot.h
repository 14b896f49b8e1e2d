#pragma once

#include <QColor>
#include <QPolygonF>
#include <QStringList>

#include <functional>
#include <vector>

class QPainter;
class QPalette;

namespace sheetwise {

/// The defaults are for paper.
struct ChartInk {
    /// Colours for what is no entry's.
    enum Grey { Dark = -1, Medium = -2, Faint = -3 };

    QColor text = Qt::black;
    QColor ground = Qt::white;

    static ChartInk of(const QPalette& palette);
    /// One that colour-blind users can tell from its neighbours, and that stands out from the ground.
    QColor colour(int entry) const;
    /// From the ground at 0 to the colour at 1.
    QColor tint(const QColor& colour, double share) const;
};

struct PlotAxis {
    enum class Scale { Numbers, WholeNumbers, Logarithms, Hidden };

    QString title{};
    Scale scale = Scale::Numbers;
    std::vector<double> covers{}; ///< besides the series
    QStringList names{};          ///< stand at 0, 1, 2... in place of numbers
    QString suffix{};             ///< to each number, where there is no room for a title
};

struct Series {
    enum class Mark { Line, Rings, Patch };

    QString name{}; ///< for the chart's key
    int colour = 0; ///< as ChartInk takes it
    QPolygonF points{};
    Qt::PenStyle dashes = Qt::SolidLine;
    double width = 1.4;
    Mark mark = Mark::Line; ///< a Patch is only in the key
    QPolygonF bandFloor{};  ///< what lies between these two is shaded
    QPolygonF bandCeiling{};

    /// Colour and dashes both differ, so that curves show through each other, and in a black and white print.
    static Series ofEntry(const QString& name, int entry, QPolygonF points = {});
    static Series bound(const QString& name, QPolygonF points);
    static Series patch(const QString& name, int colour);
    /// Adds a point to a figure that holds until it changes.
    void stepTo(QPointF point);
    bool operator==(const Series&) const = default;
};

/// Where a plot was drawn.
struct PlotFrame {
    QRectF area{};
    QRectF values{};

    // Only for axes that are not logarithmic.
    QPointF at(double x, double y) const;
    double xAt(double position) const;
};

/// Series between two axes.
struct Plot {
    QString caption{};
    PlotAxis x{};
    PlotAxis y{};
    std::vector<Series> series{};
    double weight = 1; ///< its share of the height, among plots above each other
    /// Draws on top what Qt Charts has no series for.
    std::function<void(QPainter&, const PlotFrame&, const ChartInk&)> marks{};
};

constexpr int chartTextSize = 8;
constexpr double chartRow = 12;

/// Draws each plot into its cell with Qt Charts, without caption and marks. `stacked` plots get the same left and right
/// edges. Any thread may call it, but then waits for the QApplication's.
std::vector<PlotFrame> paintPlots(QPainter& painter, const std::vector<Plot>& plots, const std::vector<QRectF>& cells,
                                  bool stacked, const ChartInk& ink);

} // namespace sheetwise
