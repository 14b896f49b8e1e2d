#include "ui/charts/chart_theme.h"

#include <QEvent>
#include <QGraphicsLayout>
#include <QValueAxis>

#include <algorithm>
#include <array>
#include <cmath>

namespace sheetwise {

QColor seriesColour(int index, const QPalette& palette) {
    // After Okabe and Ito.
    static constexpr std::array<QRgb, 8> onLight{0x0072b2, 0xd55e00, 0x009e73, 0xb8609a,
                                                 0xb88000, 0x3f9fd4, 0x555555, 0x6b4fbb};
    static constexpr std::array<QRgb, 8> onDark{0x56b4e9, 0xf08a3c, 0x2fc79c, 0xe096c0,
                                                0xf0e442, 0x6f8fff, 0xcccccc, 0xb49cf5};
    const auto& colours = palette.color(QPalette::Base).lightness() < 128 ? onDark : onLight;
    return {colours.at(static_cast<std::size_t>(index) % colours.size())};
}

void applyChartTheme(QChart& chart, const QPalette& palette) {
    const QColor text = palette.color(QPalette::Active, QPalette::Text);
    QColor faint = text;
    faint.setAlpha(36);

    chart.setLocalizeNumbers(true);
    chart.setBackgroundBrush(palette.brush(QPalette::Active, QPalette::Base));
    chart.setBackgroundRoundness(0);
    chart.setMargins({4, 2, 8, 2});
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setTitleBrush(text);
    chart.legend()->setLabelColor(text);
    chart.legend()->layout()->setContentsMargins(0, 0, 0, 0);
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsColor(text);
        axis->setTitleBrush(text);
        axis->setTitleFont(axis->labelsFont());
        axis->setLinePenColor(faint);
        axis->setGridLineColor(faint);
        axis->setTruncateLabels(false);
    }
}

RoundRange roundRange(double low, double high, int ticks) {
    if (high - low < 1e-6 * std::max(1.0, std::abs(high))) {
        const double room = std::max(0.5, std::abs(high) / 100);
        high += room;
        low = low >= 0 ? std::max(0.0, low - room) : low - room;
    }
    const double rough = (high - low) / ticks;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    const double first = std::floor(low / step);
    const double last = std::ceil(high / step);
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    return {first * step, last * step, static_cast<int>(last - first), decimals};
}

void setRoundRange(QValueAxis& axis, double low, double high, int ticks) {
    const RoundRange range = roundRange(low, high, ticks);
    axis.setLabelFormat(QStringLiteral("%.") + QString::number(range.decimals) + 'f');
    axis.setTickCount(range.steps + 1);
    axis.setRange(range.low, range.high);
}

QString gaugeTitle(Gauge::Kind kind, Unit units) {
    if (kind == Gauge::Kind::RollLength)
        return ThemedChartView::tr("Roll length (%1)").arg(QString::fromStdString(unitName(units)));
    if (kind == Gauge::Kind::Unplaced)
        return ThemedChartView::tr("Unplaced parts (m²)");
    if (kind == Gauge::Kind::Cost)
        return ThemedChartView::tr("Cost");
    return kind == Gauge::Kind::Sheets ? ThemedChartView::tr("Sheets") : ThemedChartView::tr("Stock (m²)");
}

ThemedChartView::ThemedChartView(QWidget* parent) : QChartView(parent) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    applyChartTheme(*chart(), palette());
}

void ThemedChartView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        applyChartTheme(*chart(), palette());
        emit themeChanged();
    }
}

} // namespace sheetwise
