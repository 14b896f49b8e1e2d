#include "ui/render/painting/paint_style.h"

#include "ui/render/painting/part_colours.h"
#include "ui/render/painting/typeface.h"

#include <QPalette>

namespace sheetwise {
namespace {

/// The first seven are Paul Tol's light scheme, which stays distinct under every common colour blindness. All are
/// thinned with `ground`.
std::vector<QColor> partTints(const QColor& ground, float strength) {
    constexpr QRgb scheme[partColourCount] = {0x77aadd, 0xeedd88, 0xee8866, 0x44bb99, 0xffaabb, 0x99ddff,
                                              0xbbcc33, 0xaa99ee, 0xffb044, 0xaaeebb, 0xdd88cc, 0xbb9977};
    std::vector<QColor> tints;
    for (const QRgb rgb : scheme) {
        const QColor full(rgb);
        const auto mix = [&](float a, float b) { return a * strength + b * (1 - strength); };
        tints.push_back(QColor::fromRgbF(mix(full.redF(), ground.redF()), mix(full.greenF(), ground.greenF()),
                                         mix(full.blueF(), ground.blueF())));
    }
    return tints;
}

} // namespace

PaintStyle PaintStyle::light() {
    PaintStyle style;
    style.stock = QColor(0xe9e6e0);
    style.hatch = QColor(0xd3cec5);
    style.trim = QColor(0xbdb6aa);
    style.stockEdge = QColor(0x857e72);
    style.offcut = QColor(0xfbfaf6);
    style.offcutInk = QColor(0x5d6b62);
    style.defect = QColor(0x7a4a3a);
    style.group = QColor(0x5a2a82);
    style.ink = QColor(0x1b2026);
    style.cut = QColor(0xcc3311);
    style.selection = QColor(0x0050c8);
    style.illegal = QColor(0xcc1133);
    style.parts = partTints(Qt::white, 0.66F);
    return style;
}

PaintStyle PaintStyle::dark() {
    PaintStyle style = light();
    style.stock = QColor(0x303338);
    style.hatch = QColor(0x43474e);
    style.trim = QColor(0x555a62);
    style.stockEdge = QColor(0x80868f);
    style.offcut = QColor(0x3d4644);
    style.offcutInk = QColor(0xb9c9c0);
    style.defect = QColor(0xc98f78);
    style.group = QColor(0xe2b8ff);
    style.ink = QColor(0x0e1114);
    style.cut = QColor(0xff6644);
    style.selection = QColor(0xffffff);
    style.illegal = QColor(0xff4060);
    style.parts = partTints(QColor(0x9098a0), 0.72F);
    return style;
}

PaintStyle PaintStyle::paper() {
    PaintStyle style = light();
    style.stock = style.offcut = Qt::white;
    style.hatch = QColor(0x909090);
    style.trim = QColor(0xb4b4b4);
    style.stockEdge = style.ink = Qt::black;
    style.defect = QColor(0x484848);
    style.cut = QColor(0x505050);
    style.offcutInk = QColor(0x404040);
    style.parts = partTints(Qt::white, 0.33F);
    style.font = paperFont();
    style.minText = 7;
    style.maxText = 10;
    style.line = 0.5;
    style.ornament = 7;
    style.printed = true;
    return style;
}

PaintStyle PaintStyle::forPalette(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? dark() : light();
}

QColor PaintStyle::partColour(int index) const {
    return parts[static_cast<std::size_t>(index) % parts.size()];
}

} // namespace sheetwise
