#include "ui/router/tool_path_view.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace sheetwise {
namespace {

// Strong enough for the light theme and the dark one.
constexpr QRgb shallowSlotColour = 0x6fa8ff;
constexpr QRgb throughSlotColour = 0x1040c0;
constexpr QRgb rapidColour = 0xd03030;
constexpr QRgb tabColour = 0xffa000;
constexpr double leastMarkPixels = 7;
constexpr double axisPixels = 40;
constexpr double mostPixelsPerMillimetre = 20;

QPointF onScreen(const SheetFrame& frame, const ToolPoint& point) {
    return frame.map({point.x, point.y, 0, 0}).topLeft();
}

} // namespace

ToolPathView::ToolPathView(const Job& job) : job_(job), sheetPainter_(job, PaintStyle::forPalette(palette())) {
    setMinimumSize(480, 260);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Tool path"));
    setToolTip(tr("Dark blue is cut through, and light blue not yet. Dashed lines are rapid moves, and orange marks "
                  "are tabs.") +
               '\n' + tr("Turn the wheel to zoom, drag to move, and double-click for the whole sheet."));
}

void ToolPathView::showSheet(const Sheet& sheet, std::shared_ptr<const ToolPath> path) {
    // New settings leave the view where it is, so that a tab can be watched as it changes.
    if (std::exchange(sheet_, &sheet) != &sheet)
        showWholeSheet();
    path_ = std::move(path);
    update();
}

void ToolPathView::setSeconds(double seconds) {
    seconds_ = seconds;
    update();
}

std::size_t ToolPathView::moveInHand() const {
    const std::vector<ToolMove>& moves = path_->moves;
    return std::partition_point(moves.begin() + 1, moves.end() - 1,
                                [&](const ToolMove& move) { return move.seconds < seconds_; }) -
           moves.begin();
}

ToolPoint ToolPathView::tool() const {
    const ToolMove& before = path_->moves[moveInHand() - 1];
    const ToolMove& move = path_->moves[moveInHand()];
    const double share = seconds_ >= move.seconds
                             ? 1
                             : std::max(0.0, seconds_ - before.seconds) / std::max(move.seconds - before.seconds, 1e-9);
    const auto between = [share](Length from, Length to) {
        return from + std::llround(share * static_cast<double>(to - from));
    };
    return {between(before.to.x, move.to.x), between(before.to.y, move.to.y), between(before.to.z, move.to.z)};
}

SheetFrame ToolPathView::wholeFrame() const {
    const double margin = 1.5 * fontMetrics().height();
    return SheetFrame::fitting(rawRect(job_, *sheet_), QRectF(rect()).adjusted(margin, margin, -margin / 2, -margin));
}

SheetFrame ToolPathView::frame() const {
    const SheetFrame whole = wholeFrame();
    const QRectF sheet = whole.map(rawRect(job_, *sheet_));
    const QPointF toCorner(-middle_.x() * sheet.width(), (1 - middle_.y()) * sheet.height());
    return {sheet.center() + zoom_ * toCorner, zoom_ * whole.scale};
}

void ToolPathView::zoomBy(double factor) {
    zoomAt(QRectF(rect()).center(), factor);
}

void ToolPathView::showWholeSheet() {
    zoom_ = 1;
    middle_ = {0.5, 0.5};
    unsetCursor();
    update();
}

void ToolPathView::zoomAt(QPointF point, double factor) {
    if (!sheet_)
        return;
    const SheetFrame before = frame();
    zoom_ = std::min(zoom_ * factor, mostPixelsPerMillimetre / millimetre / wholeFrame().scale);
    if (zoom_ <= 1)
        return showWholeSheet();
    const SheetFrame after = frame();
    panBy(point - after.origin - (point - before.origin) * after.scale / before.scale);
    setCursor(Qt::OpenHandCursor);
}

void ToolPathView::panBy(QPointF pixels) {
    if (zoom_ <= 1)
        return;
    const QSizeF size = frame().map(rawRect(job_, *sheet_)).size();
    middle_ = {std::clamp(middle_.x() - pixels.x() / size.width(), 0.0, 1.0),
               std::clamp(middle_.y() - pixels.y() / size.height(), 0.0, 1.0)};
    update();
}

void ToolPathView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.5, event->angleDelta().y() / 120.0));
}

void ToolPathView::mousePressEvent(QMouseEvent* event) {
    dragged_ = event->position();
}

void ToolPathView::mouseMoveEvent(QMouseEvent* event) {
    panBy(event->position() - dragged_);
    dragged_ = event->position();
}

void ToolPathView::mouseDoubleClickEvent(QMouseEvent*) {
    showWholeSheet();
}

void ToolPathView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint way((key == Qt::Key_Left) - (key == Qt::Key_Right), (key == Qt::Key_Up) - (key == Qt::Key_Down));
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoomBy(key == Qt::Key_Minus ? 0.5 : 2);
    else if (!way.isNull())
        panBy(way * (width() / 8));
    else
        QWidget::keyPressEvent(event);
}

void ToolPathView::paintEvent(QPaintEvent*) {
    if (!sheet_)
        return;
    QPainter painter(this);
    painter.setClipRect(rect());
    const SheetFrame frame = this->frame();
    sheetPainter_.paintSheet(painter, *sheet_, path_ ? path_->setup.offcuts : std::vector<Rect>(), frame);
    if (!path_)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    paintAxes(painter, frame);
    paintMoves(painter, frame);
    paintTabs(painter, frame);
    paintTool(painter, frame);
}

void ToolPathView::paintMoves(QPainter& painter, const SheetFrame& frame) const {
    QList<QLineF> rapids;
    QList<QLineF> shallow;
    QList<QLineF> through;
    const std::size_t last = moveInHand();
    for (std::size_t index = 1; index <= last; ++index) {
        const ToolPoint from = path_->moves[index - 1].to;
        const ToolPoint to = index == last ? tool() : path_->moves[index].to;
        QList<QLineF>& lines = path_->moves[index].feed == 0                      ? rapids
                               : std::max(from.z, to.z) > -path_->setup.thickness ? shallow
                                                                                  : through;
        if (from.x != to.x || from.y != to.y)
            lines << QLineF(onScreen(frame, from), onScreen(frame, to));
    }
    const double width = std::max(2.0, static_cast<double>(path_->setup.tool) * frame.scale);
    painter.setPen(QPen(QColor(shallowSlotColour), width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(shallow);
    painter.setPen(QPen(QColor(throughSlotColour), width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(through);
    painter.setPen(QPen(QColor(rapidColour), 1, Qt::DashLine));
    painter.drawLines(rapids);
}

void ToolPathView::paintTabs(QPainter& painter, const SheetFrame& frame) const {
    painter.setPen(QPen(Qt::black, 0.5));
    painter.setBrush(QColor(tabColour));
    for (const Rect& tab : path_->tabs) {
        QRectF mark(QPointF(), frame.map(tab).size().expandedTo({leastMarkPixels / 2, leastMarkPixels / 2}));
        mark.moveCenter(frame.map(tab).center());
        painter.drawRect(mark);
    }
}

/// Filled while it is in the sheet.
void ToolPathView::paintTool(QPainter& painter, const SheetFrame& frame) const {
    const ToolPoint at = tool();
    const double radius = std::max(leastMarkPixels, static_cast<double>(path_->setup.radius()) * frame.scale);
    painter.setPen(QPen(QColor(rapidColour), 2));
    painter.setBrush(at.z < 0 ? QBrush(QColor(rapidColour)) : QBrush());
    painter.drawEllipse(onScreen(frame, at), radius, radius);
}

/// From the corner that is the machine's zero, outside the sheet.
void ToolPathView::paintAxes(QPainter& painter, const SheetFrame& frame) const {
    const bool turned = path_->setup.turned;
    const QRectF sheet = frame.map(path_->setup.sheet);
    const double inward = turned ? 1 : -1;
    const double gap = fontMetrics().height() * 0.6;
    const QPointF zero = (turned ? sheet.topLeft() : sheet.bottomLeft()) - QPointF(gap, inward * gap);
    painter.setPen(palette().color(QPalette::WindowText));
    const auto axis = [&](const QPointF& way, const char* name) {
        painter.drawLine(zero, zero + axisPixels * way);
        QRectF box(0, 0, 2 * gap, 2 * gap);
        box.moveCenter(zero + (axisPixels + gap) * way);
        painter.drawText(box, Qt::AlignCenter, name);
    };
    axis({1, 0}, turned ? "Y" : "X");
    axis({0, inward}, turned ? "X" : "Y");
}

} // namespace sheetwise
