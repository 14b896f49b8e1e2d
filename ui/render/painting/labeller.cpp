#include "ui/render/painting/labeller.h"

#include "core/io/timber_wording.h"
#include "core/io/wording.h"
#include "ui/render/painting/piece_wording.h"

#include <algorithm>
#include <cmath>

namespace sheetwise {

Labeller::Labeller(const Job& job, const PaintStyle& style)
    : job_(job), minText_(style.minText), sizes_{style.maxText}, margin_(style.minText * 0.15),
      numbered_(style.printed), typeface_(style.font) {
    if (style.maxText >= 2 * minText_)
        sizes_.push_back(static_cast<int>(std::lround(std::sqrt(style.maxText * minText_))));
    sizes_.push_back(minText_);
}

const QString& Labeller::textOf(Length length) const {
    QString& text = lengths_[length];
    if (text.isEmpty())
        text = lengthText(length, job_.units);
    return text;
}

QSizeF Labeller::numberRoom(int row) const {
    return {typeface_.width(partTag(row), minText_) + 2 * margin_, minText_ * Typeface::leading};
}

std::vector<TextLine> Labeller::fit(const Block& block, const QRectF& room) const {
    // A name alone is set small, or it would be larger than that of a neighbour with room for its size.
    if (block.notes.isEmpty() && !block.names.isEmpty())
        return fit({{}, block.names}, room);
    double widest = 0;
    for (const QString& name : block.names)
        widest = std::max(widest, typeface_.width(name, 1));
    double widestNote = 0;
    for (const QString& note : block.notes)
        widestNote = std::max(widestNote, typeface_.width(note, 1));
    const auto smaller = [&](int size) { return std::max(minText_, size * 5 / 6); };
    const auto height = [&](int size) {
        return Typeface::leading * static_cast<double>(block.names.size() * size + block.notes.size() * smaller(size));
    };
    const auto largestIn = [&](double along, double across) {
        for (const int size : sizes_) {
            // Only the smallest text may crowd the edges.
            const double air = size == minText_ ? 0 : size * 0.5;
            if (std::max(widest * size, widestNote * smaller(size)) + 2 * margin_ + 2 * air <= along &&
                height(size) + air <= across)
                return size;
        }
        return 0;
    };
    const int levelSize = largestIn(room.width(), room.height());
    const int uprightSize = largestIn(room.height(), room.width());
    const bool upright = uprightSize > 1.8 * levelSize;
    const int size = upright ? uprightSize : levelSize;
    if (size == 0)
        return {};

    std::vector<TextLine> lines;
    double offset = -height(size) / 2;
    const auto add = [&](const QString& text, int textSize) {
        const double middle = offset + textSize * Typeface::leading / 2;
        lines.push_back(
            {text, room.center() + (upright ? QPointF(middle, 0) : QPointF(0, middle)), textSize, false, upright});
        offset += textSize * Typeface::leading;
    };
    for (const QString& name : block.names)
        add(name, size);
    for (const QString& note : block.notes)
        add(note, smaller(size));
    return lines;
}

std::vector<TextLine> Labeller::fitWrapped(const QString& name, const QStringList& notes, const QRectF& room) const {
    const QStringList typed = name.split('\n');
    std::vector<TextLine> lines = fit({typed, notes}, room);
    if (typed.size() > 1 || (!lines.empty() && !lines.front().upright))
        return lines;
    // Break at the space nearest the middle. Two level lines read better than an upright one.
    const qsizetype middle = name.size() / 2;
    const qsizetype before = name.lastIndexOf(' ', middle);
    const qsizetype after = name.indexOf(' ', middle);
    const qsizetype space = before < 0 || (after >= 0 && after - middle < middle - before) ? after : before;
    if (space < 0)
        return lines;
    std::vector<TextLine> broken = fit({withIsolatesReopened({name.left(space), name.mid(space + 1)}), notes}, room);
    return lines.empty() || (!broken.empty() && !broken.front().upright) ? broken : lines;
}

int Labeller::edgeSize(double wanted) const {
    return std::max(minText_, std::min(static_cast<int>(wanted), sizes_.front() * 5 / 6));
}

/// Nobody can see which way round a nearly square part lies, so its upper edge says how long it is.
std::vector<TextLine> Labeller::withLengthOnTop(const QString& name, const QStringList& notes, const Rect& rect,
                                                const QRectF& room) const {
    if (rect.length == rect.width || 8 * std::abs(rect.length - rect.width) > rect.length)
        return {};
    const int size = edgeSize(room.height() / 16);
    const double strip = size * Typeface::leading + margin_;
    const QString length = QStringLiteral("← %1 →").arg(textOf(rect.length));
    if (typeface_.width(length, size) > room.width())
        return {};
    std::vector<TextLine> lines = fitWrapped(name, notes, room.adjusted(0, strip, 0, -strip));
    if (!lines.empty())
        lines.push_back({length, {room.center().x(), room.top() + strip - size * Typeface::leading / 2}, size});
    return lines;
}

std::vector<TextLine> Labeller::partLabel(const PlacedPart& part, const PartMark& mark, const QRectF& room) const {
    constexpr double fineness = 16;
    constexpr std::size_t mostKept = 50'000;
    const QSize size(static_cast<int>(room.width() * fineness), static_cast<int>(room.height() * fineness));
    if (labels_.size() > mostKept)
        labels_.clear();
    const auto [entry, isNew] = labels_.try_emplace(
        {part.part, part.rect.length, part.rect.width, part.rotated, mark, size.width(), size.height()});
    if (isNew) {
        QRectF centred({}, QSizeF(size) / fineness);
        centred.moveCenter({});
        entry->second = fullestLabel(part, mark, centred);
    }
    std::vector<TextLine> lines = entry->second;
    for (TextLine& line : lines)
        line.centre += room.center();
    return lines;
}

QStringList Labeller::notesOn(const Part& part, const PartMark& mark) const {
    QStringList notes;
    notes << PieceWording::fate(mark) << PieceWording::joining(part, job_.units);
    if (!part.isBar())
        notes << mitreText(part);
    notes.removeAll(QString());
    if (mark.place > 0)
        notes << placeText(part, mark.place, mark.groupSize);
    if (part.piecesEach() == 1 && isCutOversize(part, job_.cutting))
        notes << tr("finished %1").arg(sizeText(part.length, part.width, job_.units));
    if (!part.order.empty())
        notes << orderText(part.order);
    return notes;
}

QString Labeller::nameOf(int row) const {
    const QString given = shownText(job_.parts[row].name);
    const QString name = given.isEmpty() ? partTag(row) : numbered_ ? partTag(row) + ' ' + given : given;
    const QString kind = PieceWording::kind(job_.parts[row]);
    return kind.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, kind);
}

/// One line, in which the length is the last thing to go. Each mitre's angle stands at its end.
std::vector<TextLine> Labeller::barLabel(const PlacedPart& part, const PartMark& mark, const QRectF& room) const {
    const Part& row = job_.parts[part.part];
    const QString length = textOf(part.rect.length);
    std::vector<TextLine> angles;
    const int size = edgeSize(room.height() / 3);
    double taken = 0;
    for (const auto& [degrees, side] : {std::pair(row.mitreLeft, -1), std::pair(row.mitreRight, 1)})
        if (degrees != 0) {
            const QString text = degreesText(degrees);
            const double width = typeface_.width(text, size) + 2 * margin_;
            angles.push_back({text, room.center() + QPointF(side * (room.width() - width) / 2, 0), size});
            taken = std::max(taken, width);
        }
    if (typeface_.width(length, minText_) + 2 * (taken + margin_) > room.width()) {
        angles.clear();
        taken = 0;
    }
    const QString dot = QStringLiteral(" · ");
    QStringList texts{length};
    if (numbered_)
        texts.prepend(partTag(part.part) + dot + length);
    texts.prepend(nameOf(part.part).simplified() + dot + length);
    for (const QString& note : notesOn(row, mark))
        texts.prepend(texts.front() + dot + note);
    for (const QString& text : texts)
        if (std::vector<TextLine> lines = fit({{}, {text}}, room.adjusted(taken, 0, -taken, 0)); !lines.empty()) {
            lines.insert(lines.end(), angles.begin(), angles.end());
            return lines;
        }
    return {};
}

std::vector<TextLine> Labeller::fullestLabel(const PlacedPart& part, const PartMark& mark, const QRectF& room) const {
    if (std::min(room.width(), room.height()) < minText_ ||
        std::max(room.width(), room.height()) < minText_ * Typeface::leading)
        return {};
    if (job_.parts[part.part].isBar())
        return barLabel(part, mark, room);
    const QString tag = partTag(part.part);
    const QString name = nameOf(part.part);
    // A size reads as in the parts list: the part's own length first.
    QString size = textOf(part.rotated ? part.rect.width : part.rect.length);
    size += QStringLiteral(" × ") + textOf(part.rotated ? part.rect.length : part.rect.width);
    if (isCutOversize(job_.parts[part.part], job_.cutting))
        size = tr("cut %1", "a size").arg(size);
    for (QStringList notes = notesOn(job_.parts[part.part], mark);; notes.removeLast()) {
        if (auto lines = withLengthOnTop(name, QStringList{size} + notes, part.rect, room); !lines.empty())
            return lines;
        if (auto lines = fitWrapped(name, QStringList{size} + notes, room); !lines.empty())
            return lines;
        if (notes.isEmpty())
            break;
    }
    const QString oneLine = name.simplified();
    std::vector<Block> blocks{{{oneLine + QStringLiteral(" · ") + size}}};
    if (numbered_)
        blocks.insert(blocks.end(), {{{tag}, {size}}, {{tag + QStringLiteral(" · ") + size}}, {{oneLine}}, {{tag}}});
    else
        blocks.push_back({{oneLine}});
    for (const Block& block : blocks)
        if (auto lines = fit(block, room); !lines.empty())
            return lines;
    if (numbered_)
        return {};
    if (auto lines = fitWrapped(name, {}, room); !lines.empty())
        return lines;
    const double along = std::max(room.width(), room.height()) - 2 * margin_ - 1;
    constexpr int leastLetters = 4;
    if (along < minText_ * leastLetters * 0.7)
        return {};
    return fit({{typeface_.elided(oneLine, minText_, along)}}, room);
}

std::vector<TextLine> Labeller::offcutLabel(const Rect& offcut, const QRectF& room) const {
    const QString word = tr("Offcut");
    const QString size = sizeText(offcut.length, offcut.width, job_.units);
    std::vector<Block> blocks{{{word + ' ' + size}}, {{size}}};
    if (offcut.width > 0)
        blocks.insert(blocks.begin(), {{word}, {size}});
    for (const Block& block : blocks)
        if (auto lines = fit(block, room); !lines.empty())
            return lines;
    return {};
}

} // namespace sheetwise
