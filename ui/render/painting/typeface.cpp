#include "ui/render/painting/typeface.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr int measuringSize = 100;

} // namespace

QFont paperFont() {
    // Windows and macOS have Verdana, which is about as wide.
    QFont font(QStringList{"DejaVu Sans", "Verdana"});
    font.setStyleHint(QFont::SansSerif);
    font.setStyle(QFont::StyleNormal);
    font.setStretch(QFont::AnyStretch);
    return font;
}

QStringList withIsolatesReopened(QStringList lines) {
    constexpr QChar open(0x2068);
    constexpr QChar close(0x2069);
    for (qsizetype i = 0; i + 1 < lines.size(); ++i)
        if (lines[i].count(open) > lines[i].count(close)) {
            lines[i] += close;
            lines[i + 1].prepend(open);
        }
    return lines;
}

Typeface::Typeface(const QFont& font) : font_(font) {
    // Unhinted text grows in proportion to its size, so one measurement serves every zoom and device.
    font_.setHintingPreference(QFont::PreferNoHinting);
}

QFont Typeface::fontFor(const QString& text, int size, bool bold) const {
    // Without ligatures, a search in the PDF finds "Office". But only shaping joins Arabic and mirrors brackets.
    const bool shaped = std::ranges::any_of(
        text, [](QChar c) { return c.direction() == QChar::DirR || c.direction() == QChar::DirAL; });
    const int key = 4 * size + (bold ? 2 : 0) + (shaped ? 1 : 0);
    if (const auto known = fonts_.constFind(key); known != fonts_.constEnd())
        return *known;
    QFont font = font_;
    font.setPixelSize(size);
    font.setBold(bold);
    font.setStyleStrategy(shaped ? QFont::PreferDefault : QFont::PreferNoShaping);
    return *fonts_.insert(key, font);
}

double Typeface::width(const QString& text, int size, bool bold) const {
    auto known = widths_[bold].find(text);
    if (known == widths_[bold].end())
        known = widths_[bold].insert(text, QFontMetricsF(fontFor(text, measuringSize, bold)).horizontalAdvance(text));
    return *known * size / measuringSize;
}

QRectF Typeface::box(const TextLine& line) const {
    const QSizeF size(width(line.text, line.size, line.bold), line.size * leading);
    QRectF box({}, line.upright ? size.transposed() : size);
    box.moveCenter(line.centre);
    return box;
}

QString Typeface::elided(const QString& text, int size, double room, bool bold) const {
    if (width(text, size, bold) <= room)
        return text;
    return QFontMetricsF(fontFor(text, measuringSize, bold))
        .elidedText(text, Qt::ElideRight, room * measuringSize / size);
}

QStringList Typeface::wrapped(const QString& text, int size, double room, bool bold) const {
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        if (width(paragraph, size, bold) <= room + 0.01) {
            lines << paragraph;
            continue;
        }
        QTextLayout layout(paragraph, fontFor(paragraph, measuringSize, bold));
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(room * measuringSize / size);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return withIsolatesReopened(std::move(lines));
}

void Typeface::draw(QPainter& painter, const TextLine& line) const {
    if (line.text.isEmpty())
        return;
    if (painter.paintEngine()->type() == QPaintEngine::User)
        if (auto* receiver = dynamic_cast<TextReceiver*>(painter.paintEngine())) {
            receiver->receiveText(line, painter.pen().color());
            return;
        }
    painter.setFont(fontFor(line.text, line.size, line.bold));
    const QPointF start(-width(line.text, line.size, line.bold) / 2, line.size * baseline);
    if (!line.upright) {
        painter.drawText(line.centre + start, line.text);
        return;
    }
    const QTransform before = painter.worldTransform();
    painter.translate(line.centre);
    painter.rotate(-90);
    painter.drawText(start, line.text);
    painter.setWorldTransform(before);
}

void Typeface::draw(QPainter& painter, const QString& text, int size, bool bold, const QRectF& room,
                    Qt::Alignment alignment) const {
    const double half = width(text, size, bold) / 2;
    const double x = alignment.testFlag(Qt::AlignRight)     ? room.right() - half
                     : alignment.testFlag(Qt::AlignHCenter) ? room.center().x()
                                                            : room.left() + half;
    draw(painter, {text, {x, room.top() + size * leading / 2}, size, bold});
}

} // namespace sheetwise
