#include "ui/render/paper/page_flow.h"

#include <QCoreApplication>
#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

using ColumnKind = PrintTable::Column::Kind;

constexpr int titleSize = 16;
constexpr int headingSize = 10;
constexpr int bodyTextSize = 9;
constexpr int cellSize = 8;
constexpr int footSize = 7;
constexpr double cellLine = cellSize * Typeface::leading;
constexpr double runningTitleHeight = headingSize * Typeface::leading + 4;
constexpr double cellPadX = 5;
constexpr double cellPadY = 1.5;
constexpr double blockGap = 10;
constexpr QRgb quietInk = 0x505050;
constexpr QRgb panelGrey = 0xececec;

double widestLine(const Typeface& typeface, const QStringList& lines, bool bold) {
    double widest = 0;
    for (const QString& line : lines)
        widest = std::max(widest, typeface.width(line, cellSize, bold));
    return widest;
}

bool isBox(ColumnKind kind) {
    return kind == ColumnKind::Swatch || kind == ColumnKind::Tick;
}

bool isTotal(const PrintTable& table, const QStringList& row) {
    return table.sums > 0 && &row == &table.rows.back();
}

double headingHeightOf(const PrintTable& table) {
    return table.heading.isEmpty() ? 0 : headingSize * Typeface::leading + 3;
}

/// 0 for a column that is left out.
std::vector<double> columnWidths(const PrintTable& table, const Typeface& typeface, double room) {
    std::vector<double> widths;
    std::vector<std::size_t> flexible;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const PrintTable::Column& column = table.columns[c];
        double width = isBox(column.kind) ? cellSize : 0;
        for (const QStringList& row : table.rows)
            if (!isBox(column.kind))
                width = std::max(width, widestLine(typeface, row.value(static_cast<qsizetype>(c)).split('\n'),
                                                   column.kind == ColumnKind::Key || isTotal(table, row)));
        if (width > 0) {
            width = std::max(width, widestLine(typeface, {column.title}, true)) + 2 * cellPadX;
            if (column.kind == ColumnKind::Text)
                flexible.push_back(c);
        }
        widths.push_back(width);
    }
    const auto total = [&] { return std::accumulate(widths.begin(), widths.end(), 0.0); };
    // Too wide: narrow the widest columns of text first.
    constexpr double narrowest = 60;
    for (double cap = room; total() > room && cap > narrowest; cap -= 2)
        for (const std::size_t c : flexible)
            widths[c] = std::min(widths[c], cap);
    const double spare = room - total();
    // Too narrow: spread out a little, but keep a name near enough to its numbers for the eye to follow the row.
    const double mostAir = table.wide ? 12 : 40;
    const auto shown =
        static_cast<double>(std::count_if(widths.begin(), widths.end(), [](double width) { return width > 0; }));
    for (std::size_t c = 0; c < widths.size(); ++c) {
        const bool leads = isBox(table.columns[c].kind) || (c <= 1 && table.columns[c].kind == ColumnKind::Key);
        if (spare < 0)
            widths[c] *= room / (room - spare);
        else if (widths[c] > 0 && !leads)
            widths[c] += std::min(spare / shown, mostAir);
    }
    if (table.wide && !flexible.empty())
        widths[std::ranges::max(flexible, {}, [&](std::size_t c) { return widths[c]; })] += room - total();
    return widths;
}

qsizetype mostLines(const std::vector<QStringList>& cells) {
    qsizetype most = 1;
    for (const QStringList& cell : cells)
        most = std::max(most, cell.size());
    return most;
}

double rowHeightOf(const std::vector<QStringList>& cells) {
    return static_cast<double>(mostLines(cells)) * cellLine + 2 * cellPadY;
}

} // namespace

PageFlow::PageFlow(const QString& title, const QPageSize& size)
    : pages_{title.simplified(), size}, typeface_(std::make_shared<Typeface>(paperFont())),
      body_(QRectF({}, size.size(QPageSize::Point)).adjusted(36, 34, -36, -46)) {}

void PageFlow::newPage() {
    pages_.pages.emplace_back();
    sectionOfPage_ << section_;
    y_ = body_.top();
}

void PageFlow::need(double height) {
    if (pages_.pages.empty() || (y_ + height > body_.bottom() && y_ > body_.top()))
        newPage();
}

QRectF PageFlow::take(double height) {
    need(height);
    y_ += height;
    return {body_.left(), y_ - height, body_.width(), height};
}

void PageFlow::write(const QString& text, int size, bool bold, const QRectF& room, Qt::Alignment alignment,
                     const QColor& colour) {
    pages_.pages.back().emplace_back([=, typeface = typeface_](QPainter& painter) {
        painter.setPen(colour);
        typeface->draw(painter, text, size, bold, room, alignment);
    });
}

void PageFlow::fill(const QRectF& rect, const QColor& colour) {
    pages_.pages.back().emplace_back([=](QPainter& painter) { painter.fillRect(rect, colour); });
}

void PageFlow::section(const QString& title, const QString& mark) {
    section_ = title.simplified();
    mark_ = mark;
    newPage();
    const double markWidth = typeface_->width(mark, titleSize, true);
    write(mark, titleSize, true, body_, Qt::AlignRight);
    for (const QString& line : typeface_->wrapped(title, titleSize, body_.width() - markWidth - blockGap, true))
        write(line, titleSize, true, take(titleSize * Typeface::leading));
    fill(take(8).adjusted(0, 2, 0, -5), Qt::black);
}

void PageFlow::paragraph(const QString& text, bool bold) {
    for (const QString& line : typeface_->wrapped(text, bodyTextSize, body_.width(), bold))
        write(line, bodyTextSize, bold, take(bodyTextSize * Typeface::leading + 1));
    y_ += 2;
}

void PageFlow::heading(const QString& text, double following) {
    const QStringList lines = typeface_->wrapped(text, headingSize, body_.width(), true);
    need(runningTitleHeight * static_cast<double>(lines.size()) + following);
    for (const QString& line : lines)
        write(line, headingSize, true, take(runningTitleHeight));
}

void PageFlow::gap() {
    y_ += blockGap;
}

void PageFlow::keyFigures(const std::vector<std::pair<QString, QString>>& figures) {
    constexpr double gap = 6;
    const QRectF row = take(54).adjusted(0, 6, 0, -6);
    const auto count = static_cast<double>(figures.size());
    QRectF tile(row.topLeft(), QSizeF((row.width() - gap * (count - 1)) / count, row.height()));
    for (const auto& [caption, value] : figures) {
        fill(tile, panelGrey);
        const QRectF inside = tile.adjusted(gap, gap, -gap, 0);
        int size = 15;
        while (size > footSize && typeface_->width(value, size, true) > inside.width())
            --size;
        write(typeface_->elided(caption, cellSize, inside.width()), cellSize, false, inside, Qt::AlignLeft, quietInk);
        write(value, size, true, inside.adjusted(0, cellLine + 2, 0, 0));
        tile.translate(tile.width() + gap, 0);
    }
}

void PageFlow::tableRow(const PrintTable& table, const std::vector<double>& widths,
                        const std::vector<QStringList>& cells, bool titles, bool bold) {
    const QRectF row = take(rowHeightOf(cells));
    if (titles)
        fill(row, panelGrey);
    else
        fill({row.left(), row.bottom() - 0.2, row.width(), 0.4}, QRgb{0xb0b0b0});
    double x = row.left();
    for (std::size_t c = 0; c < widths.size(); x += widths[c++]) {
        const ColumnKind kind = table.columns[c].kind;
        QRectF room(x + cellPadX, row.top() + cellPadY, widths[c] - 2 * cellPadX, cellLine);
        if (isBox(kind) && !titles) {
            if (kind == ColumnKind::Tick || !cells[c].isEmpty())
                pages_.pages.back().emplace_back([room, colour = cells[c].value(0)](QPainter& painter) {
                    painter.setPen(QPen(Qt::black, 0.5));
                    painter.setBrush(colour.isEmpty() ? QBrush() : QBrush(QColor(colour)));
                    painter.drawRect(QRectF(room.left(), room.top() + 1.5, cellSize - 1, cellSize - 1));
                });
            continue;
        }
        for (const QString& line : cells[c]) {
            write(line, cellSize, titles || bold || kind == ColumnKind::Key, room,
                  kind == ColumnKind::Text ? Qt::AlignLeft : Qt::AlignRight);
            room.translate(0, cellLine);
        }
    }
}

void PageFlow::continueSection() {
    newPage();
    const QRectF line = take(runningTitleHeight);
    write(section_, headingSize, true, line);
    write(mark_, headingSize, true, line, Qt::AlignRight);
}

void PageFlow::barePage() {
    section_ = pages_.title;
    newPage();
}

void PageFlow::startTable(const PrintTable& table, const std::vector<double>& widths,
                          const std::vector<QStringList>& titles, double rowHeight) {
    need(headingHeightOf(table) + rowHeightOf(titles) + rowHeight);
    write(table.heading, headingSize, true, take(headingHeightOf(table)));
    tableRow(table, widths, titles, true);
}

void PageFlow::table(const PrintTable& table) {
    if (table.rows.empty())
        return;
    const std::vector<double> widths = columnWidths(table, *typeface_, body_.width());
    const auto wrap = [&](const QStringList& row, bool bold) {
        std::vector<QStringList> cells(widths.size());
        for (std::size_t c = 0; c < widths.size(); ++c)
            if (const QString text = row.value(static_cast<qsizetype>(c)); widths[c] > 0 && !text.isEmpty())
                cells[c] = isBox(table.columns[c].kind)
                               ? QStringList{text}
                               : typeface_->wrapped(text, cellSize, widths[c] - 2 * cellPadX,
                                                    bold || table.columns[c].kind == ColumnKind::Key);
        return cells;
    };
    QStringList titleTexts;
    for (const PrintTable::Column& column : table.columns)
        titleTexts << column.title;
    const std::vector<QStringList> titles = wrap(titleTexts, true);
    const double forRows = body_.height() - headingHeightOf(table) - rowHeightOf(titles);
    const auto linesOnPage = std::max<qsizetype>(1, qFloor(forRows / cellLine) - 1);

    gap();
    bool started = false;
    for (const QStringList& row : table.rows) {
        const std::vector<QStringList> all = wrap(row, isTotal(table, row));
        // Only a row that is taller than a whole page goes on as a further row.
        for (qsizetype first = 0; first < mostLines(all); first += linesOnPage) {
            std::vector<QStringList> cells = all;
            for (QStringList& cell : cells)
                cell = cell.mid(first, linesOnPage);
            if (!started || y_ + rowHeightOf(cells) > body_.bottom())
                startTable(table, widths, titles, rowHeightOf(cells));
            started = true;
            if (first == 0 && &table.rows.back() - &row == table.sums - 1)
                fill({body_.left(), y_ - 0.4, body_.width(), 0.8}, Qt::black);
            tableRow(table, widths, cells, false, isTotal(table, row));
        }
    }
    y_ += cellPadY;
}

void PageFlow::figure(double height, std::function<void(QPainter&, const QRectF&)> draw) {
    const QRectF room = take(height);
    pages_.pages.back().emplace_back([room, draw = std::move(draw)](QPainter& painter) { draw(painter, room); });
}

Pages PageFlow::finish() && {
    need(0);
    const QRectF foot(body_.left(), body_.bottom() + 12, body_.width(), footSize * Typeface::leading);
    const qsizetype count = sectionOfPage_.size();
    for (qsizetype page = 0; page < count; ++page) {
        const QString number = QCoreApplication::translate("PageFlow", "Page %1 of %2").arg(page + 1).arg(count);
        QString where = typeface_->elided(pages_.title, footSize, foot.width() / 2);
        if (sectionOfPage_[page] != pages_.title)
            where += QStringLiteral(" · ") + typeface_->elided(sectionOfPage_[page], footSize, foot.width() / 4);
        pages_.pages[page].emplace_back([=, typeface = typeface_](QPainter& painter) {
            painter.setPen(QColor(quietInk));
            typeface->draw(painter, where, footSize, false, foot);
            typeface->draw(painter, number, footSize, false, foot, Qt::AlignRight);
        });
    }
    return std::move(pages_);
}

} // namespace sheetwise
