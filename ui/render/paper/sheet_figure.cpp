#include "ui/render/paper/sheet_figure.h"

#include "core/cutting/offcuts.h"
#include "core/io/wording.h"
#include "ui/render/paper/saw_list.h"

#include <QPainter>

#include <algorithm>

namespace sheetwise {
namespace {

/// Around a drawing, for the numbers and letters beside it.
constexpr double figureMargin = 14;
constexpr double captionHeight = 16;

bool isClear(const QRectF& box, const std::vector<QRectF>& taken) {
    return std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); });
}

} // namespace

SheetFigure::SheetFigure(std::shared_ptr<const PaperPainter> paper, const Sheet& sheet, std::vector<PartMark> marks,
                         CutSequence sequence)
    : paper_(std::move(paper)), sheet_(sheet), marks_(std::move(marks)), sequence_(std::move(sequence)),
      raw_(rawRect(paper_->job, sheet)), offcuts_(offcuts(paper_->job, sheet)) {}

SheetViews SheetFigure::views(const QSizeF& room) const {
    return viewsOf(paper_->job, sheet_, paper_->painter,
                   room - QSizeF(2 * figureMargin, 2 * figureMargin + captionHeight));
}

SheetViews SheetFigure::wholeView(const QSizeF& room) const {
    const double scale = SheetFrame::fitting(raw_, {{}, room - QSizeF(2, 2) * figureMargin}).scale;
    const auto tooSmall = [&](const PlacedPart& part) { return paper_->painter.scaleForNumber(part) > scale; };
    return {{{SheetView::Kind::Whole, raw_, scale}}, static_cast<int>(std::ranges::count_if(sheet_.parts, tooSmall))};
}

double SheetFigure::heightOf(const SheetView& view) {
    return static_cast<double>(view.window.width) * view.scale + 2 * figureMargin +
           (view.kind == SheetView::Kind::Whole ? 0 : captionHeight);
}

void SheetFigure::paint(QPainter& painter, const SheetView& view, QRectF room) const {
    if (view.kind != SheetView::Kind::Whole) {
        paintCaption(painter, view, {room.topLeft(), QSizeF(room.width(), captionHeight)});
        room.setTop(room.top() + captionHeight);
    }
    room.adjust(figureMargin, figureMargin, -figureMargin, -figureMargin);
    SheetFrame frame{{}, view.scale};
    frame.origin = view.kind == SheetView::Kind::Whole ? room.center() - frame.map(view.window).center()
                                                       : room.topLeft() - frame.map(view.window).topLeft();
    const QRectF window = frame.map(view.window);
    const SheetPainter& sheetPainter = paper_->painter;

    painter.save();
    painter.setClipRect(window.adjusted(-0.3, -0.3, 0.3, 0.3));
    sheetPainter.paintStock(painter, sheet_.stock, raw_, frame);
    std::vector<QRectF> taken;
    const auto keepClear = std::back_inserter(taken);
    for (const Rect& offcut : offcuts_)
        if (const QRectF target = frame.map(offcut); target.intersects(window)) {
            sheetPainter.paintOffcutShape(painter, target);
            std::ranges::copy(sheetPainter.paintOffcutLabel(painter, offcut, target), keepClear);
        }
    sheetPainter.paintDefects(painter, sheet_.stock, raw_, frame);
    for (std::size_t i = 0; i < sheet_.parts.size(); ++i)
        if (const QRectF target = frame.map(sheet_.parts[i].rect); target.intersects(window)) {
            sheetPainter.paintPartShape(painter, sheet_.parts[i], target, {.mark = marks_[i]});
            std::ranges::copy(sheetPainter.paintPartLabel(painter, sheet_.parts[i], target, marks_[i]), keepClear);
        }
    sheetPainter.paintCuts(painter, sequence_, frame);
    sheetPainter.paintGroups(painter, sheet_, frame);
    painter.restore();
    paintLetters(painter, frame, window, taken);
    paintStepNumbers(painter, frame, window, taken);
}

/// Says which stretch this is, in words and on a small map of the sheet.
void SheetFigure::paintCaption(QPainter& painter, const SheetView& view, const QRectF& room) const {
    const Unit units = paper_->job.units;
    const QString text =
        view.kind == SheetView::Kind::Detail
            ? tr("Detail, enlarged")
            : tr("From %1 to %2").arg(lengthText(view.window.x, units), lengthTextWithUnit(view.window.right(), units));
    painter.setPen(Qt::black);
    paper_->typeface.draw(painter, text, 8, true, room.adjusted(figureMargin, 3, 0, 0));
    const double left = room.left() + 2 * figureMargin + paper_->typeface.width(text, 8, true);
    SheetFrame frame = SheetFrame::fitting(raw_, {left, room.top(), 150, room.height()});
    frame.origin.setX(left);
    painter.fillRect(frame.map(view.window).adjusted(-0.4, -0.4, 0.4, 0.4), QColor(0x707070));
    painter.setPen(QPen(Qt::black, 0.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame.map(raw_));
}

/// Each strip's letter stands to the left of the sheet, or below it.
void SheetFigure::paintLetters(QPainter& painter, const SheetFrame& frame, const QRectF& window,
                               std::vector<QRectF>& taken) const {
    painter.setPen(Qt::black);
    for (const CutStep& step : sequence_.steps)
        for (const Cut& cut : step.cuts)
            for (const int piece : {cut.fenced, cut.rest}) {
                if (piece < 0 || !isOnSheet(cut) || sequence_.letters[piece] == sequence_.letters.front())
                    continue;
                const QRectF strip = frame.map(sequence_.pieces[piece].rect) & window;
                if (strip.isEmpty() || sequence_.letters[piece].empty())
                    continue;
                const TextLine letter{QString::fromStdString(sequence_.letters[piece]),
                                      cut.alongLength
                                          ? QPointF(window.left() - figureMargin / 2 - 1, strip.center().y())
                                          : QPointF(strip.center().x(), window.bottom() + figureMargin / 2),
                                      8, true};
                if (const QRectF box = paper_->typeface.box(letter); isClear(box, taken)) {
                    paper_->typeface.draw(painter, letter);
                    taken.push_back(box);
                }
            }
}

/// A cut through the whole sheet has its number outside, at its end. Any other has it on the cut, or else beside it.
std::vector<QPointF> SheetFigure::placesForNumber(const Cut& cut, const QRectF& kerf, const QRectF& window,
                                                  const QSizeF& badge) const {
    std::vector<QPointF> places;
    if (isOnSheet(cut))
        places.push_back(cut.alongLength ? QPointF(window.right() + 2 + badge.width() / 2, kerf.center().y())
                                         : QPointF(kerf.center().x(), window.top() - 2 - badge.height() / 2));
    // Wholly along its own cut, or it could be taken for the neighbour's.
    const double half = (cut.alongLength ? badge.width() : badge.height()) / 2;
    const double play = (cut.alongLength ? kerf.width() : kerf.height()) - 2 * half;
    const bool wasteBeyond = cut.rest >= 0 && sequence_.pieces[cut.rest].role == Piece::Role::Waste;
    const double beside = wasteBeyond ? (cut.fromFarEdge ? -0.4 : 0.4) : 0;
    for (const double aside : {0.0, beside})
        for (const double share : {0.25, 0.75, 0.12, 0.88, 0.37, 0.63, 0.5, 0.0, 1.0})
            if (const double at = half + share * play; play >= 0)
                places.push_back(cut.alongLength ? QPointF(kerf.left() + at, kerf.center().y() - aside * badge.height())
                                                 : QPointF(kerf.center().x() + aside * badge.width(), kerf.top() + at));
    return places;
}

/// Each number goes to the first of its places that is clear of all text. Where there is none, the list has to do.
void SheetFigure::paintStepNumbers(QPainter& painter, const SheetFrame& frame, const QRectF& window,
                                   std::vector<QRectF>& taken) const {
    struct ShownCut {
        const Cut* cut;
        QRectF kerf;
        std::size_t step;
    };
    std::vector<ShownCut> shown;
    for (std::size_t step = 0; step < sequence_.steps.size(); ++step)
        for (const Cut& cut : sequence_.steps[step].cuts) {
            const QRectF kerf = frame.map(cut.kerf).adjusted(-0.1, -0.1, 0.1, 0.1) & window.adjusted(-1, -1, 1, 1);
            // On a very small piece a number would hide more than it tells.
            constexpr double smallestPiece = 10;
            if (!kerf.isEmpty() && (isOnSheet(cut) || static_cast<double>(cut.fence) * frame.scale >= smallestPiece))
                shown.push_back({&cut, kerf, step});
        }
    // After the numbers outside, short cuts choose first, since they have the fewest places.
    std::ranges::stable_sort(shown, {},
                             [this](const ShownCut& each) { return isOnSheet(*each.cut) ? 0 : each.cut->length(); });
    for (const auto& [cut, kerf, step] : shown) {
        const QString number = QString::number(step + 1);
        QRectF badge({}, stepNumberSize(paper_->typeface, number));
        for (const QPointF& place : placesForNumber(*cut, kerf, window, badge.size())) {
            badge.moveCenter(place);
            if (!isClear(badge, taken))
                continue;
            paintStepNumber(painter, paper_->typeface, number, place);
            taken.push_back(badge);
            break;
        }
    }
}

} // namespace sheetwise
