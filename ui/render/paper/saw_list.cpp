#include "ui/render/paper/saw_list.h"

#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr int stepNumberText = 7;
constexpr double tickBoxWidth = 11;
constexpr double entryGap = 5;
constexpr double entryPad = 1.1;

} // namespace

QSizeF stepNumberSize(const Typeface& typeface, const QString& number) {
    constexpr double height = 10;
    return {std::max(height, typeface.width(number, stepNumberText, true) + 3), height};
}

void paintStepNumber(QPainter& painter, const Typeface& typeface, const QString& number, const QPointF& centre) {
    QRectF badge({}, stepNumberSize(typeface, number));
    badge.moveCenter(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::black);
    painter.drawRect(badge.adjusted(0.3, 0.5, -0.3, -0.5));
    painter.setPen(Qt::white);
    typeface.draw(painter, {number, centre, stepNumberText, true});
}

SawList::SawList(std::shared_ptr<const Typeface> typeface, int textSize, double columnWidth)
    : typeface_(std::move(typeface)), textSize_(textSize), columnWidth_(columnWidth),
      rows_(std::make_shared<std::vector<Row>>()) {}

void SawList::add(const QString& heading, const std::vector<SawEntry>& entries, bool steps,
                  const Milestone& milestone) {
    if (entries.empty())
        return;
    const double line = textSize_ * Typeface::leading;
    rows_->push_back({.text = {heading}, .height = line + 6, .along = entries.front().along});
    double numberWidth = 0;
    double keyWidth = 0;
    for (const SawEntry& entry : entries) {
        numberWidth = std::max(numberWidth, steps ? stepNumberSize(*typeface_, entry.number).width()
                                                  : typeface_->width(entry.number, textSize_, true));
        keyWidth = std::max(keyWidth, typeface_->width(entry.key, textSize_, true));
    }
    keyWidth = std::min(keyWidth, columnWidth_ * 0.42);
    const double textWidth = columnWidth_ - tickBoxWidth - numberWidth - keyWidth - 2 * entryGap;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (milestone)
            milestone(static_cast<double>(index) / static_cast<double>(entries.size()));
        const SawEntry& entry = entries[index];
        const QStringList text = typeface_->wrapped(entry.text, textSize_, textWidth);
        // Only a very long entry is parted between two columns.
        constexpr qsizetype mostLines = 6;
        for (qsizetype first = 0; first < text.size(); first += mostLines) {
            Row row{Row::Kind::Overflow, {}, {}, text.mid(first, mostLines), numberWidth, keyWidth, 0, true,
                    entry.along};
            if (first == 0) {
                row.kind = steps ? Row::Kind::Step : Row::Kind::Part;
                row.number = entry.number;
                row.key = typeface_->wrapped(entry.key, textSize_, keyWidth, true);
                row.keyRepeats = entry.keyRepeats;
            }
            row.height = line * static_cast<double>(std::max(row.key.size(), row.text.size())) + 2 * entryPad;
            rows_->push_back(std::move(row));
        }
    }
}

std::size_t SawList::endWithin(std::size_t begin, double height) const {
    std::size_t end = begin;
    for (; end < size() && (*rows_)[end].height <= height; ++end)
        height -= (*rows_)[end].height;
    return end > begin && (*rows_)[end - 1].kind == Row::Kind::Heading ? end - 1 : end;
}

std::vector<SawList::Column> SawList::fill(std::size_t begin, std::span<const QRectF> rooms) const {
    std::vector<Column> columns;
    for (std::size_t room = 0; room < rooms.size(); ++room) {
        std::size_t end = endWithin(begin, rooms[room].height());
        for (std::size_t row = begin + 1; room + 2 == rooms.size() && row < end; ++row)
            if ((*rows_)[row].kind == Row::Kind::Heading && endWithin(row, rooms.back().height()) == size())
                end = row;
        columns.push_back({rooms[room], begin, end});
        begin = end;
    }
    return columns;
}

double SawList::heightOf(const Column& column) const {
    double height = 0;
    for (std::size_t row = column.begin; row < column.end; ++row)
        height += (*rows_)[row].height;
    return height;
}

Pages::Drawing SawList::drawing(const Column& column) const {
    return [typeface = typeface_, size = textSize_, rows = rows_, column](QPainter& painter) {
        QRectF room = column.room;
        for (std::size_t index = column.begin; index < column.end; ++index) {
            room.setHeight((*rows)[index].height);
            paint(painter, *typeface, size, (*rows)[index], room);
            room.moveTop(room.bottom());
        }
    };
}

void SawList::paint(QPainter& painter, const Typeface& typeface, int size, const Row& row, const QRectF& room) {
    if (row.kind == Row::Kind::Heading) {
        painter.setPen(Qt::black);
        typeface.draw(painter, row.text.front(), size + 1, true, room.adjusted(0, 3, 0, 0));
        return;
    }
    if (!row.keyRepeats)
        painter.fillRect(QRectF(room.left(), room.top() - 0.2, room.width(), 0.4), QColor(0x909090));
    const double line = size * Typeface::leading;
    const QRectF number(room.left() + tickBoxWidth, room.top() + entryPad, row.numberWidth, line);
    if (row.kind == Row::Kind::Step)
        paintStepNumber(painter, typeface, row.number, number.center());
    painter.setPen(QPen(Qt::black, 0.5));
    painter.setBrush(Qt::NoBrush);
    if (row.kind != Row::Kind::Overflow)
        painter.drawRect(QRectF(room.left(), number.center().y() - 3.5, 7, 7));
    if (row.kind == Row::Kind::Part)
        typeface.draw(painter, row.number, size, true, number);
    const auto write = [&](const QStringList& lines, bool bold, double left) {
        for (qsizetype i = 0; i < lines.size(); ++i)
            typeface.draw(painter, lines[i], size, bold, {left, number.top() + line * static_cast<double>(i), 0, line});
    };
    write(row.key, !row.keyRepeats, number.right() + entryGap);
    write(row.text, false, number.right() + row.keyWidth + 2 * entryGap);
}

} // namespace sheetwise
