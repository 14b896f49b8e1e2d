#pragma once

#include "core/comparison/standings.h"
#include "ui/charts/chart_theme.h"

class QBarCategoryAxis;
class QBoxPlotSeries;
class QLineSeries;

namespace sheetwise {

/// A curve for each entry, its best figure so far, above the lower bound.
class CurveChart : public ThemedChartView {
    Q_OBJECT

public:
    CurveChart(CurveAxis axis, QWidget* parent);

    /// Each curve is the mean of the trials in the entry's result.
    void plot(const Comparison& comparison, const Standings& standings);

private:
    void colour();

    CurveAxis axis_;
    QValueAxis* along_;
    QValueAxis* figures_;
    QList<QLineSeries*> lines_; ///< the lower bound, then the entries
};

/// A box for each entry: the least, the quartiles, the median and the most over its seeds.
class SpreadChart : public ThemedChartView {
    Q_OBJECT

public:
    explicit SpreadChart(QWidget* parent);

    void plot(const Comparison& comparison, const Standings& standings);

private:
    void colour();

    QBarCategoryAxis* names_;
    QValueAxis* figures_;
    QBoxPlotSeries* boxes_;
    std::vector<int> entries_; ///< for each box
};

} // namespace sheetwise
