#include "ui/render/painting/svg_file.h"

#include "core/cutting/offcuts.h"
#include "core/io/export/pattern_note.h"
#include "core/io/wording.h"
#include "core/model/section.h"
#include "ui/render/painting/sheet_painter.h"
#include "ui/render/painting/typeface.h"

#include <QFontInfo>
#include <QPaintEngine>
#include <QPainter>
#include <QXmlStreamWriter>

#include <algorithm>

namespace sheetwise {
namespace {

QString svgNumber(double value) {
    QString text = QString::number(value, 'f', 6);
    while (text.endsWith('0'))
        text.chop(1);
    if (text.endsWith('.'))
        text.chop(1);
    return text == "-0" ? QStringLiteral("0") : text;
}

/// Writes what the sheet painter draws, which is shapes, lines and text. Qt's own generator has no layers and
/// rounds to six digits, which moves a part on a long roll.
class SvgEngine : public QPaintEngine, public TextReceiver {
public:
    explicit SvgEngine(QXmlStreamWriter& xml) : QPaintEngine(AllFeatures), xml_(xml) {}

    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    Type type() const override { return User; }

    using QPaintEngine::drawLines;
    using QPaintEngine::drawPolygon;
    using QPaintEngine::drawRects;

    void drawRects(const QRectF* rects, int count) override {
        for (const QRectF* rect = rects; rect != rects + count; ++rect) {
            xml_.writeEmptyElement("rect");
            number("x", rect->x());
            number("y", rect->y());
            number("width", rect->width());
            number("height", rect->height());
            fillAndStroke();
        }
    }

    void drawPolygon(const QPointF* points, int count, PolygonDrawMode /*mode*/) override {
        QStringList corners;
        for (const QPointF* point = points; point != points + count; ++point)
            corners << svgNumber(point->x()) + ',' + svgNumber(point->y());
        xml_.writeEmptyElement("polygon");
        xml_.writeAttribute("points", corners.join(' '));
        fillAndStroke();
    }

    void drawLines(const QLineF* lines, int count) override {
        QStringList moves;
        for (const QLineF* line = lines; line != lines + count; ++line)
            moves << QStringLiteral("M%1 %2L%3 %4")
                         .arg(svgNumber(line->x1()), svgNumber(line->y1()), svgNumber(line->x2()),
                              svgNumber(line->y2()));
        xml_.writeEmptyElement("path");
        xml_.writeAttribute("d", moves.join(' '));
        xml_.writeAttribute("fill", "none");
        stroke();
    }

    void receiveText(const TextLine& line, const QColor& colour) override {
        xml_.writeStartElement("text");
        number("x", line.centre.x());
        number("y", line.centre.y() + line.size * Typeface::baseline);
        number("font-size", line.size);
        xml_.writeAttribute("fill", colour.name());
        if (line.upright)
            xml_.writeAttribute(
                "transform",
                QStringLiteral("rotate(-90 %1 %2)").arg(svgNumber(line.centre.x()), svgNumber(line.centre.y())));
        xml_.writeCharacters(line.text);
        xml_.writeEndElement();
    }

private:
    void number(const char* name, double value) { xml_.writeAttribute(name, svgNumber(value)); }

    void fillAndStroke() {
        const QBrush& brush = painter()->brush();
        xml_.writeAttribute("fill", brush.style() == Qt::NoBrush ? "none" : brush.color().name());
        stroke();
    }

    void stroke() {
        const QPen& pen = painter()->pen();
        if (pen.style() == Qt::NoPen)
            return;
        xml_.writeAttribute("stroke", pen.color().name());
        number("stroke-width", pen.widthF());
        QStringList dashes;
        for (const double dash : pen.dashPattern())
            dashes << svgNumber(dash * pen.widthF());
        if (!dashes.isEmpty())
            xml_.writeAttribute("stroke-dasharray", dashes.join(' '));
    }

    QXmlStreamWriter& xml_;
};

class SvgDevice : public QPaintDevice {
public:
    explicit SvgDevice(QXmlStreamWriter& xml) : engine_(xml) {}

    QPaintEngine* paintEngine() const override { return &engine_; }

protected:
    int metric(PaintDeviceMetric metric) const override {
        if (metric == PdmDevicePixelRatioScaled)
            return static_cast<int>(devicePixelRatioFScale());
        return metric == PdmDevicePixelRatio ? 1 : 72; // nothing that is drawn depends on the others
    }

private:
    mutable SvgEngine engine_;
};

PaintStyle svgStyle(double sheetWidth) {
    PaintStyle style = PaintStyle::paper();
    style.parts = PaintStyle::light().parts;
    style.cut = PaintStyle::light().cut;
    style.hatch = QColor(0xc0c0c0);
    style.minText = 3; // 8.5 pt
    style.maxText = std::clamp(static_cast<int>(sheetWidth / 36), 4, 48);
    style.line = std::clamp(sheetWidth / 1500, 0.1, 1.0);
    style.ornament = style.maxText * 0.6;
    return style;
}

/// The first place on the sheet, in reading order, where a box of this size covers no label.
std::optional<QRectF> placeAmong(const std::vector<QRectF>& labels, const QSizeF& size, const QRectF& sheet) {
    constexpr int tries = 40;
    if (size.width() > sheet.width())
        return std::nullopt;
    const QSizeF play = (sheet.size() - size).expandedTo({0, 0}) / tries;
    for (int row = 0; row <= tries; ++row)
        for (int column = 0; column <= tries; ++column)
            if (const QRectF box(sheet.topLeft() + QPointF(column * play.width(), row * play.height()), size);
                std::ranges::none_of(labels, [&](const QRectF& label) { return label.intersects(box); }))
                return box;
    return std::nullopt;
}

/// Where the note would hide a label, it moves aside, and shrinks if that isn't enough.
void paintPatternNote(QPainter& painter, const QString& note, const QRectF& wanted, const QRectF& sheet,
                      const std::vector<QRectF>& labels, const PaintStyle& style) {
    const Typeface typeface(style.font);
    const auto roomFor = [&](int size) { return QSizeF(typeface.width(note, size) + size, 2 * size); };
    int size = std::max(1, static_cast<int>(wanted.height() / 2));
    QRectF backing(wanted.topLeft(), roomFor(size));
    if (backing.width() > sheet.width() ||
        std::ranges::any_of(labels, [&](const QRectF& label) { return label.intersects(backing); }))
        for (int smaller = size; smaller > 0; smaller = smaller * 2 / 3)
            if (const std::optional<QRectF> place = placeAmong(labels, roomFor(smaller), sheet)) {
                backing = *place;
                size = smaller;
                break;
            }
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    painter.drawRect(backing);
    painter.setPen(style.ink);
    typeface.draw(painter, {note, backing.center(), size});
}

} // namespace

QByteArray svgBytes(const Job& job, const Sheet& sheet) {
    const Rect raw = rawRect(job, sheet);
    const Stock& stock = job.stock[sheet.stock];
    // A bar is as high as its section is wide, and has a band above it for the note.
    const std::optional<Section> section = sectionIn(stock.material, job.units);
    const double barHeight = !stock.isBar() ? 0 : section ? inUnits(section->width, Unit::Millimetre) : 60;
    const double height = inUnits(raw.width, Unit::Millimetre) + 2 * barHeight;
    const QString lengthMm = svgNumber(inUnits(raw.length, Unit::Millimetre));
    const SheetFrame frame{{0, height}, 1.0 / millimetre, barHeight};
    SheetPainter sheetPainter(job, svgStyle(stock.isBar() ? 14 * barHeight : height));
    sheetPainter.colourFor({.sheets = {sheet}});
    const std::vector<Rect> kept = offcuts(job, sheet);

    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(1);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
    xml.writeAttribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape");
    xml.writeAttribute("width", lengthMm + "mm");
    xml.writeAttribute("height", svgNumber(height) + "mm");
    xml.writeAttribute("viewBox", QStringLiteral("0 0 %1 %2").arg(lengthMm, svgNumber(height)));
    xml.writeTextElement("title", patternNoteText(job, sheet));

    SvgDevice device(xml);
    QPainter painter(&device);
    const auto layer = [&](const char* name, const auto& paint) {
        xml.writeStartElement("g");
        xml.writeAttribute("id", name);
        xml.writeAttribute("inkscape:groupmode", "layer");
        xml.writeAttribute("inkscape:label", name);
        paint();
        xml.writeEndElement();
    };
    layer("stock", [&] {
        sheetPainter.paintStock(painter, sheet.stock, raw, frame);
        for (const Rect& offcut : kept)
            sheetPainter.paintOffcutShape(painter, frame.map(offcut));
        sheetPainter.paintDefects(painter, sheet.stock, raw, frame);
    });
    layer("parts", [&] {
        for (const PlacedPart& part : sheet.parts) {
            xml.writeStartElement("g");
            xml.writeTextElement("title", partTitle(job, part.part));
            sheetPainter.paintPartShape(painter, part, frame.map(part.rect), {.bare = true});
            xml.writeEndElement();
        }
    });
    // Apart from the parts, so that a laser that follows that layer cuts nothing but outlines.
    layer("banding", [&] {
        for (const PlacedPart& part : sheet.parts)
            sheetPainter.paintBanding(painter, part, frame.map(part.rect));
        sheetPainter.paintGroups(painter, sheet, frame);
    });
    layer("cuts", [&] { sheetPainter.paintCuts(painter, cutSequence(job, sheet), frame); });
    layer("text", [&] {
        xml.writeAttribute("font-family",
                           QStringLiteral("'%1', sans-serif").arg(QFontInfo(sheetPainter.style().font).family()));
        xml.writeAttribute("text-anchor", "middle");
        xml.writeAttribute("xml:space", "preserve");
        std::vector<QRectF> labels;
        const auto keep = std::back_inserter(labels);
        for (const Rect& offcut : kept)
            std::ranges::copy(sheetPainter.paintOffcutLabel(painter, offcut, frame.map(offcut)), keep);
        for (const PlacedPart& part : sheet.parts)
            std::ranges::copy(sheetPainter.paintPartLabel(painter, part, frame.map(part.rect)), keep);
        if (stock.isBar()) {
            const QRectF band(0, 0, frame.map(raw).width(), barHeight);
            paintPatternNote(painter, patternNoteText(job, sheet), band, band, {}, sheetPainter.style());
        } else {
            const PatternNote note = patternNote(job, sheet);
            paintPatternNote(painter, note.text, frame.map(note.box), frame.map(raw), labels, sheetPainter.style());
        }
    });
    xml.writeEndDocument();
    return bytes;
}

} // namespace sheetwise
