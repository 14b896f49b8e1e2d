#include "ui/layout/part_drag.h"

#include "core/editing/loose_parts.h"
#include "core/io/timber_wording.h"
#include "core/io/wording.h"
#include "ui/layout/plan_editor.h"
#include "ui/layout/plan_view.h"
#include "ui/layout/tray.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

constexpr double snapPixels = 10;
constexpr double sheetReachPixels = 40;

/// A point of the view as x and y on a sheet.
std::pair<Length, Length> placeOnSheet(const SheetFrame& frame, QPointF point) {
    return {std::llround((point.x() - frame.origin.x()) / frame.scale),
            std::llround((frame.origin.y() - point.y()) / frame.scale)};
}

void paintRemark(QPainter& painter, const QString& text, const QRectF& beside, const QRectF& sight, const QColor& edge,
                 const QPalette& palette) {
    constexpr int flags = Qt::TextWordWrap;
    QRectF box = painter.boundingRect(QRectF(0, 0, std::min(360.0, sight.width() - 24), 0), flags, text);
    box.adjust(-8, -4, 8, 4);
    box.moveCenter(beside.center());
    box.moveTop(beside.bottom() + box.height() + 8 < sight.bottom() ? beside.bottom() + 8
                                                                    : beside.top() - box.height() - 8);
    box.moveLeft(std::max(2.0, std::min(box.left(), sight.right() - box.width() - 2)));
    box.moveTop(std::max(2.0, std::min(box.top(), sight.bottom() - box.height() - 2)));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(edge, 1.5));
    painter.setBrush(palette.base());
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(box.adjusted(8, 4, -7, 0), flags, text);
}

} // namespace

PartDrag::PartDrag(PlanEditor& editor, PlanView& view, Tray& tray, QPointF grip)
    : editor_(editor), view_(view), tray_(tray), lifted_(editor.inHand()), point_(grip) {
    const auto [x, y] = placeOnSheet(view.arrangement().frame(editor.currentSheet()), grip);
    held_ = partsAt(*view.plan(), lifted_);
    held_ = shifted(held_, -x, holdsBar() ? 0 : -y);
    view.setHidden(lifted_);
    offerFreshSheets();
}

PartDrag::PartDrag(PlanEditor& editor, PlanView& view, Tray& tray, int row)
    : editor_(editor), view_(view), tray_(tray), held_(looseParts(*view.job(), row)) {
    holdByMiddle();
    offerFreshSheets();
}

PartDrag::~PartDrag() {
    tray_.endDrag();
    view_.viewport()->unsetCursor();
    view_.viewport()->update();
}

bool PartDrag::holdsBar() const {
    return view_.job()->parts[held_.front().part].isBar();
}

void PartDrag::holdByMiddle() {
    const Rect outline = outlineOf(held_);
    held_ = movedTo(held_, -outline.length / 2, -outline.width / 2);
}

void PartDrag::offerFreshSheets() {
    std::vector<int> rows = spareStock(*view_.job(), *view_.plan(), held_.front().part);
    std::erase_if(rows, [this](int stock) { return !editor_.moveOnto(Destination::fresh(stock), lifted_, held_); });
    tray_.offerFreshSheets(rows);
}

void PartDrag::aimAtSheet(int sheet) {
    const SheetFrame frame = view_.arrangement().frame(sheet);
    const auto [x, y] = placeOnSheet(frame, point_);
    Move move{lifted_, {sheet}};
    if (view_.arrangement().isBar(sheet))
        move.parts = shifted(held_, x, 0);
    else
        move.parts = snapped(*view_.job(), sheetUnder(*view_.plan(), move), shifted(held_, x, y),
                             snap_ ? std::llround(snapPixels / frame.scale) : 0);
    move_ = std::move(move);
}

void PartDrag::moveTo(QPointF point, bool snap) {
    point_ = point;
    snap_ = snap;
    move_.reset();
    if (const std::optional<Destination> to = tray_.aimAt(view_.viewport()->mapToGlobal(point.toPoint())))
        move_ = to->isTray() ? Move{lifted_} : editor_.moveOnto(*to, lifted_, held_);
    else if (const int sheet = view_.arrangement().sheetNear(point, sheetReachPixels);
             sheet >= 0 && view_.viewport()->rect().contains(point.toPoint()))
        aimAtSheet(sheet);
    objection_ = move_ ? QString::fromStdString(objectionTo(*view_.job(), *view_.plan(), *move_)) : QString();
    view_.viewport()->setCursor(legal() ? Qt::ClosedHandCursor : Qt::ForbiddenCursor);
    view_.viewport()->update();
}

void PartDrag::rotate() {
    if (holdsBar())
        return;
    held_ = turned(held_);
    holdByMiddle();
    moveTo(point_, snap_);
}

void PartDrag::drop() {
    const int count = static_cast<int>(held_.size());
    if (!move_ || !editor_.makeMove(*move_, tr("Move %n Part(s)", nullptr, count)))
        sendBack();
}

void PartDrag::sendBack() {
    view_.returnHidden(boxes());
}

std::vector<QRectF> PartDrag::boxes() const {
    const SheetArrangement& arrangement = view_.arrangement();
    const bool onSheet = move_ && move_->to.sheet >= 0 && arrangement.isBar(move_->to.sheet) == holdsBar();
    SheetFrame frame = onSheet ? arrangement.frame(move_->to.sheet) : arrangement.frameAt(point_, holdsBar());
    if (!onSheet)
        frame.origin.ry() += frame.barHeight / 2;
    std::vector<QRectF> all;
    for (const PlacedPart& part : onSheet ? move_->parts : held_)
        all.push_back(frame.map(part.rect));
    return all;
}

QString PartDrag::remark() const {
    if (!move_)
        return tr("Drop on a pattern, or on the tray.");
    if (!legal())
        return tr("Not here: %1.").arg(objection_);
    if (move_->to.sheet < 0)
        return move_->to.isTray() ? tr("Put aside in the tray")
               : holdsBar()       ? tr("Start a new bar")
                                  : tr("Start a new sheet");
    const Job& job = *view_.job();
    const Rect outline = outlineOf(move_->parts);
    const QString place =
        holdsBar()
            ? tr("Fits. %1").arg(restText(job, sheetAfter(job, *view_.plan(), *move_)))
            : tr("Fits at x = %1, y = %2").arg(lengthText(outline.x, job.units), lengthText(outline.y, job.units));
    const int copies = view_.plan()->sheets[move_->to.sheet].count;
    return copies == 1 ? place : place + '\n' + tr("Changes one of this pattern's %1").arg(copies);
}

void PartDrag::paint(QPainter& painter) const {
    const SheetPainter& sheetPainter = view_.sheetPainter();
    const std::vector<QRectF> all = boxes();
    const bool illegal = !objection_.isEmpty();
    QRectF outline;
    painter.save();
    painter.setOpacity(legal() ? 1 : 0.8);
    for (std::size_t i = 0; i < all.size(); ++i) {
        sheetPainter.paintPart(painter, held_[i], all[i], {!illegal, false, illegal});
        outline |= all[i];
    }
    painter.restore();
    painter.save();
    paintRemark(painter, remark(), outline, view_.viewport()->rect(),
                illegal ? sheetPainter.style().illegal : sheetPainter.style().selection, view_.palette());
    painter.restore();
}

} // namespace sheetwise
