#pragma once

#include "core/planning/solve.h"
#include "ui/render/charts/chart.h"

#include <QCoreApplication>

#include <array>

namespace sheetwise {

/// How one run's plan got better with time, in the objective's order: the stock, the last sheet, and the effort.
class RunCurves {
    Q_DECLARE_TR_FUNCTIONS(RunCurves)

public:
    /// Keeps a bounded number of points.
    void add(const Job& job, const Progress& progress);
    bool empty() const { return curves_[Stock].points.isEmpty(); }
    bool operator==(const RunCurves& other) const { return curves_ == other.curves_; }

    /// All that moved, above each other.
    Chart chart() const;
    /// Only what moved last, without axes.
    Chart sparkline() const;

private:
    enum Figure { Stock, LastSheet, Effort, Figures };

    void extend(Figure figure, std::optional<double> value);
    bool moved(Figure figure) const;
    QString caption(Figure figure) const;

    std::array<Series, Figures> curves_{};
    Series mean_;
    Figure latest_ = Stock;
    double seconds_ = 0;
    Gauge gauge_;
    Unit units_{};
    bool severalMaterials_ = false;
    bool bars_ = false; ///< the job has nothing else
};

} // namespace sheetwise
