#include "core/io/export/cut_svg.h"

#include "core/cutting/plan_cost.h"
#include "core/io/export/outlines.h"
#include "core/io/export/pattern_note.h"
#include "core/routing/rect_grid.h"
#include "core/routing/strokes.h"

#include <QXmlStreamWriter>

#include <algorithm>

namespace sheetwise {
namespace {

class CutSvgWriter {
public:
    CutSvgWriter(const Job& job, const Sheet& sheet) : job_(job), sheet_(sheet), raw_(rawRect(job, sheet)) {}

    QByteArray write(Length offset) && {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
        xml_.writeStartDocument();
        xml_.writeStartElement("svg");
        xml_.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
        xml_.writeAttribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape");
        xml_.writeAttribute("width", number(raw_.length) + "mm");
        xml_.writeAttribute("height", number(raw_.width) + "mm");
        xml_.writeAttribute("viewBox", QStringLiteral("0 0 %1 %2").arg(number(raw_.length), number(raw_.width)));
        xml_.writeTextElement("title", patternNoteText(job_, sheet_));
        writeOutlines("stock", "#0000ff", {raw_});
        if (const std::vector<Rect> defects = defectsOn(job_, sheet_); !defects.empty())
            writeOutlines("defects", "#ff00ff", defects);
        writeOutlines("parts", "#ff0000", partOutlines(offset));
        if (sheet_.count > 1)
            writeNote();
        xml_.writeEndDocument();
        return bytes_;
    }

private:
    static QString number(Length length) { return QString::fromStdString(decimalText(length, Unit::Millimetre)); }

    /// Small ones first, while the sheet still holds together.
    std::vector<Rect> partOutlines(Length offset) const {
        std::vector<Rect> outlines(sheet_.parts.size());
        std::transform(sheet_.parts.begin(), sheet_.parts.end(), outlines.begin(),
                       [&](const PlacedPart& placed) { return grownBy(placed.rect, offset); });
        std::stable_sort(outlines.begin(), outlines.end(), [](const Rect& a, const Rect& b) {
            return squareMetres(a.length, a.width) < squareMetres(b.length, b.width);
        });
        return outlines;
    }

    void startLayer(const char* name) {
        xml_.writeStartElement("g");
        xml_.writeAttribute("id", name);
        xml_.writeAttribute("inkscape:groupmode", "layer");
        xml_.writeAttribute("inkscape:label", name);
    }

    /// Each path has its own style, since not every laser's program takes it from the group.
    void writeOutlines(const char* layer, const char* colour, const std::vector<Rect>& outlines) {
        startLayer(layer);
        StrokeMaker strokes;
        for (const Rect& outline : outlines)
            for (const Stroke& stroke : strokes.take(outline, true)) {
                QStringList points;
                for (const SheetPoint& point : stroke.points)
                    points << number(point.x) + ' ' + number(raw_.width - point.y);
                if (stroke.closed())
                    points.removeLast();
                xml_.writeEmptyElement("path");
                xml_.writeAttribute("d", 'M' + points.join('L') + (stroke.closed() ? "Z" : ""));
                xml_.writeAttribute("fill", "none");
                xml_.writeAttribute("stroke", colour);
                xml_.writeAttribute("stroke-width", "0.025"); // drivers that print to a laser engrave wider lines
            }
        xml_.writeEndElement();
    }

    /// On waste or above the sheet, in case the layer is left on.
    void writeNote() {
        const PatternNote note = patternNote(job_, sheet_);
        const Rect box = note.onWaste.value_or(Rect{0, raw_.width, note.box.length, note.box.width});
        const Length size = box.width / 2;
        startLayer("note");
        xml_.writeStartElement("text");
        xml_.writeAttribute("x", number(box.x + size / 2));
        xml_.writeAttribute("y", number(raw_.width - box.y - size * 2 / 3));
        xml_.writeAttribute("font-size", number(size));
        xml_.writeAttribute("font-family", "sans-serif");
        xml_.writeAttribute("fill", "#00a000");
        xml_.writeCharacters(note.text);
        xml_.writeEndElement();
        xml_.writeEndElement();
    }

    const Job& job_;
    const Sheet& sheet_;
    Rect raw_;
    QByteArray bytes_;
    QXmlStreamWriter xml_{&bytes_};
};

} // namespace

QByteArray cutSvgBytes(const Job& job, const Sheet& sheet, bool kerfOffset) {
    return CutSvgWriter(job, sheet).write(kerfOffset ? job.cutting.kerf / 2 : 0);
}

} // namespace sheetwise
