#pragma once

#include "core/watching/evolution_recorder.h"
#include "ui/charts/chart_view.h"

namespace sheetwise {

/// Best, mean and worst by generation, above thin lanes for the diversity and for what the algorithm adapts. It gives
/// the figures of the generation on show, and with `hidesLater` its curves end there.
Chart generationChart(const Evolution& evolution, std::int64_t generation, bool hidesLater = false);

/// Shows that chart, with a generation's figures under the pointer. A click or a drag chooses one.
class GenerationChart : public ChartView {
    Q_OBJECT

public:
    GenerationChart();

    /// `footnote` stands below, such as why the run ended.
    void setEvolution(const Evolution& evolution, std::int64_t generation, const QString& footnote);

signals:
    void generationChosen(std::int64_t generation);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Evolution evolution_;
};

} // namespace sheetwise
