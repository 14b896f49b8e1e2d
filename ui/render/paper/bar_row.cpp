#include "ui/render/paper/bar_row.h"

#include "core/cutting/offcuts.h"
#include "core/io/timber_wording.h"
#include "core/io/wording.h"

#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr int barText = 8;
constexpr double barLine = barText * Typeface::leading;
constexpr double barThickness = 15;
constexpr double barIndent = 11; // for the box to tick
constexpr qsizetype mostBarLines = 20;

/// From left to right, equal neighbours as one: `3 × 720 (#1), 500 (#4: 45° / 45°)`
QString lengthsOnBar(const Job& job, std::vector<PlacedPart> parts) {
    std::ranges::sort(parts, {}, [](const PlacedPart& placed) { return placed.rect.x; });
    QStringList runs;
    for (auto first = parts.begin(); first != parts.end();) {
        const auto end =
            std::find_if(first, parts.end(), [&](const PlacedPart& placed) { return placed.part != first->part; });
        const QString mitres = mitreText(job.parts[first->part]);
        QString run = QStringLiteral("%1%2 (%3)")
                          .arg(end - first > 1 ? QStringLiteral("%1 × ").arg(end - first) : QString(),
                               lengthText(first->rect.length, job.units),
                               partTag(first->part) + (mitres.isEmpty() ? mitres : ": " + mitres));
        runs << run.replace(' ', QChar::Nbsp);
        first = end;
    }
    return runs.join(",  ");
}

} // namespace

BarRow::BarRow(std::shared_ptr<const PaperPainter> paper, Sheet bar, std::vector<PartMark> marks, double width)
    : paper_(std::move(paper)), bar_(std::move(bar)), marks_(std::move(marks)) {
    QStringList notes{lengthsOnBar(paper_->job, bar_.parts), planingText(paper_->job, bar_)};
    notes.removeAll(QString());
    const QStringList lines = paper_->typeface.wrapped(notes.join(QStringLiteral(" · ")), barText, width - barIndent);
    lines_ = lines.mid(0, mostBarLines);
    overflow_ = lines.mid(mostBarLines).join(' ');
}

double BarRow::height() const {
    return barThickness + (static_cast<double>(lines_.size()) + 1.6) * barLine;
}

void BarRow::paint(QPainter& painter, const QRectF& room, Length longest) const {
    const Job& job = paper_->job;
    const Stock& stock = job.stock[bar_.stock];
    const Typeface& typeface = paper_->typeface;
    QRectF rest = room.adjusted(barIndent, 0, 0, 0);

    painter.setPen(QPen(Qt::black, 0.5));
    painter.drawRect(QRectF(room.left(), room.top() + 2, 7, 7));
    const QString left = restText(job, bar_);
    const QString title = tr("Pattern %1").arg(bar_.number) + QStringLiteral("  ·  ") + tr("Cut %1×").arg(bar_.count);
    typeface.draw(painter, title, barText, true, rest);
    typeface.draw(painter, left, barText, true, rest, Qt::AlignRight);
    QStringList facts{tr("Bar of %1").arg(stockSizeText(stock, job.units)), booksText(job, bar_),
                      shownText(stock.name).simplified()};
    facts.removeAll(QString());
    const QRectF middle =
        rest.adjusted(typeface.width(title, barText, true), 0, -typeface.width(left, barText, true) - barIndent, 0);
    const QString dot = QStringLiteral("  ·  ");
    typeface.draw(painter, typeface.elided(dot + facts.join(dot), barText, middle.width()), barText, false, middle);
    rest.setTop(rest.top() + barLine + barThickness + 1);

    const SheetFrame frame{rest.topLeft(), rest.width() / static_cast<double>(longest), barThickness};
    const Rect raw = rawRect(job, bar_);
    paper_->painter.paintStock(painter, bar_.stock, raw, frame);
    paper_->painter.paintOffcuts(painter, offcuts(job, bar_), frame);
    paper_->painter.paintDefects(painter, bar_.stock, raw, frame);
    for (std::size_t i = 0; i < bar_.parts.size(); ++i)
        paper_->painter.paintPart(painter, bar_.parts[i], frame.map(bar_.parts[i].rect), {.mark = marks_[i]});

    painter.setPen(Qt::black);
    for (const QString& line : lines_) {
        typeface.draw(painter, line, barText, false, rest.translated(0, 0.5));
        rest.translate(0, barLine);
    }
}

} // namespace sheetwise
