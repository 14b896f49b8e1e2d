#pragma once

#include "ui/evolution/generation_plot.h"

#include <QWidget>

namespace sheetwise {

/// Shows a GenerationPlot, with a generation's figures under the pointer. A click or a drag chooses one.
class GenerationChart : public QWidget {
    Q_OBJECT

public:
    GenerationChart();

    void setPlot(GenerationPlot plot);
    const GenerationPlot& plot() const { return plot_; }
    void setGeneration(std::int64_t generation);

    QSize minimumSizeHint() const override { return {240, 10 * fontMetrics().height()}; }

signals:
    void generationChosen(std::int64_t generation);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QFont plotFont() const;

    GenerationPlot plot_;
    std::int64_t generation_ = 0;
};

} // namespace sheetwise
