#include "ui/layout/plan_gestures.h"

#include "ui/layout/plan_editor.h"
#include "ui/layout/plan_view.h"
#include "ui/layout/tray.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QListView>
#include <QPainter>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

QPointF inViewport(const PlanView& view, const QMouseEvent& event) {
    return view.viewport()->mapFromGlobal(event.globalPosition());
}

bool addsToSelection(const QMouseEvent& event) {
    return event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
}

} // namespace

PlanGestures::PlanGestures(PlanEditor& editor, PlanView& view, Tray& tray, QList<QAction*> actions)
    : editor_(editor), view_(view), tray_(tray), actions_(std::move(actions)) {
    view.installEventFilter(this);
    view.viewport()->installEventFilter(this);
    tray.list().viewport()->installEventFilter(this);
    connect(&view, &PlanView::painted, this, &PlanGestures::paint);
    connect(&view, &PlanView::planShown, this, [this] {
        drag_.reset();
        if (press_ != Press::Band)
            press_ = Press::None;
    });
    connect(&editor, &PlanEditor::changed, this, [this] {
        if (drag_ && !editor_.editable())
            cancel();
        view_.viewport()->update();
    });
    edgeTimer_.setInterval(30);
    connect(&edgeTimer_, &QTimer::timeout, this, &PlanGestures::scrollAtEdge);
}

bool PlanGestures::eventFilter(QObject* watched, QEvent* event) {
    const auto mouse = [event] { return static_cast<QMouseEvent*>(event); };
    if (watched == &view_) {
        if (event->type() == QEvent::FocusOut)
            cancel();
        if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
            return false;
        const std::function<void()> command = commandFor(*static_cast<QKeyEvent*>(event));
        if (!command)
            return false;
        event->accept();
        if (event->type() == QEvent::KeyPress)
            command();
        return true;
    }
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        if (watched == view_.viewport())
            return press(*mouse());
        trayRow_ = tray_.rowAt(mouse()->pos());
        pressedAt_ = inViewport(view_, *mouse());
        press_ = trayRow_ >= 0 && mouse()->button() == Qt::LeftButton ? Press::OnTray : Press::None;
        return false;
    case QEvent::MouseMove:
        return move(*mouse());
    case QEvent::MouseButtonRelease:
        return release(*mouse());
    default:
        return false;
    }
}

/// Makes the part under the hand the selection, unless it is one of it.
void PlanGestures::pointAt(QPointF point) {
    if (const int sheet = view_.arrangement().sheetNear(point, 0); sheet >= 0)
        editor_.setCurrentSheet(sheet);
    const std::optional<PartRef> part = view_.partAt(point);
    if (part && !std::binary_search(view_.selected().begin(), view_.selected().end(), *part))
        editor_.select({*part});
}

bool PlanGestures::press(const QMouseEvent& event) {
    if (drag_) {
        cancel();
        return true;
    }
    if (event.button() == Qt::RightButton)
        pointAt(event.position());
    if (event.button() != Qt::LeftButton)
        return false;
    view_.land();
    pressedAt_ = event.position();
    if (addsToSelection(event)) {
        press_ = Press::Band;
        return true;
    }
    pointAt(pressedAt_);
    press_ = view_.partAt(pressedAt_) ? Press::OnPart : Press::Elsewhere;
    return press_ == Press::OnPart && editor_.editable();
}

bool PlanGestures::move(const QMouseEvent& event) {
    const QPointF point = inViewport(view_, event);
    const bool pulled = (point - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
    if (press_ == Press::Band) {
        if (pulled || !band_.isNull())
            band_ = QRectF(pressedAt_, point).normalized();
        view_.viewport()->update();
        return true;
    }
    if (!drag_ && pulled && press_ != Press::None) {
        if (editor_.editable() && press_ == Press::OnPart && !editor_.inHand().empty())
            drag_ = std::make_unique<PartDrag>(editor_, view_, tray_, pressedAt_);
        else if (editor_.editable() && press_ == Press::OnTray)
            drag_ = std::make_unique<PartDrag>(editor_, view_, tray_, trayRow_);
        press_ = Press::None;
    }
    if (!drag_)
        return press_ == Press::OnTray;
    view_.setFocus();
    drag_->moveTo(point, !event.modifiers().testFlag(Qt::ShiftModifier));
    edgeTimer_.start();
    return true;
}

bool PlanGestures::release(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton)
        return false;
    const Press press = std::exchange(press_, Press::None);
    if (const std::unique_ptr<PartDrag> drag = std::move(drag_)) {
        drag->drop();
        return true;
    }
    const std::optional<PartRef> part = view_.partAt(pressedAt_);
    if (press == Press::Band && band_.isNull() && part) {
        editor_.toggleSelected(*part);
        return false;
    }
    if (const int sheet = view_.arrangement().sheetNear(pressedAt_, 0);
        press == Press::Band && band_.isNull() && sheet >= 0) {
        editor_.togglePattern(sheet);
        return false;
    }
    std::vector<PartRef> selection;
    if (press == Press::Band) {
        selection = view_.selected();
        if (!band_.isNull())
            for (const PartOnScreen& touched : view_.partsIn(std::exchange(band_, {})))
                selection.push_back(touched.ref);
    } else if (press == Press::OnPart && part) {
        selection = {*part};
    }
    if (press != Press::None && press != Press::OnTray)
        editor_.select(std::move(selection));
    return false;
}

void PlanGestures::cancel() {
    press_ = Press::None;
    band_ = {};
    if (const std::unique_ptr<PartDrag> drag = std::move(drag_))
        drag->sendBack();
}

void PlanGestures::scrollAtEdge() {
    if (!drag_) {
        edgeTimer_.stop();
        return;
    }
    const QRectF sight = view_.viewport()->rect();
    const QRectF calm = sight.adjusted(24, 24, -24, -24);
    const QPointF point = drag_->point();
    if (!sight.contains(point) || calm.contains(point))
        return;
    view_.panBy({std::max(0.0, calm.left() - point.x()) + std::min(0.0, calm.right() - point.x()),
                 std::max(0.0, calm.top() - point.y()) + std::min(0.0, calm.bottom() - point.y())});
    drag_->moveTo(point, !QApplication::keyboardModifiers().testFlag(Qt::ShiftModifier));
}

std::function<void()> PlanGestures::nudgeFor(const QKeyEvent& key) {
    const int dx = (key.key() == Qt::Key_Right ? 1 : 0) - (key.key() == Qt::Key_Left ? 1 : 0);
    const int dy = (key.key() == Qt::Key_Up ? 1 : 0) - (key.key() == Qt::Key_Down ? 1 : 0);
    if ((dx == 0 && dy == 0) || !editor_.editable() || editor_.inHand().empty())
        return {};
    const Unit units = view_.job()->units;
    Length step = handStep(units);
    if (key.modifiers().testFlag(Qt::ControlModifier))
        step = maxSide;
    else if (key.modifiers().testFlag(Qt::ShiftModifier))
        step = units == Unit::Inch ? inch : centimetre;
    return [this, dx, dy, step] { editor_.nudge(dx * step, dy * step); };
}

std::function<void()> PlanGestures::commandFor(const QKeyEvent& key) {
    if (drag_)
        return [this, pressed = key.key()] {
            if (pressed == Qt::Key_Escape)
                cancel();
            else if (pressed == Qt::Key_R)
                drag_->rotate();
        };
    if (key.key() == Qt::Key_Escape && editor_.editable() && !view_.selected().empty())
        return [this] { editor_.select({}); };
    if (key.key() == Qt::Key_PageDown || key.key() == Qt::Key_PageUp)
        return [this, back = key.key() == Qt::Key_PageUp] { editor_.goToNextPattern(back ? -1 : 1); };
    if (key.key() == Qt::Key_Space)
        return [this, back = key.modifiers().testFlag(Qt::ShiftModifier)] { editor_.selectNext(back ? -1 : 1); };
    if (key.matches(QKeySequence::SelectAll))
        return [this] { editor_.selectWholeSheet(); };
    const QKeySequence keys(QKeyCombination(key.modifiers() & ~Qt::KeypadModifier, static_cast<Qt::Key>(key.key())));
    for (QAction* action : actions_)
        if (action->shortcuts().contains(keys))
            return [action] { action->trigger(); };
    return nudgeFor(key);
}

void PlanGestures::paint(QPainter& painter) const {
    if (!view_.plan())
        return;
    const QColor accent = view_.sheetPainter().style().selection;
    painter.setBrush(Qt::NoBrush);
    if (view_.isFinished() && view_.arrangement().count() > 1) {
        painter.setPen(QPen(view_.palette().highlight(), 1));
        for (const int sheet : editor_.chosenPatterns())
            if (const QRectF box = view_.arrangement().box(sheet); box.intersects(view_.viewport()->rect()))
                painter.drawRect(box.adjusted(-2, -2, 2, 2));
    }
    if (!band_.isNull()) {
        painter.setPen(QPen(accent, 1, Qt::DashLine));
        painter.drawRect(band_);
    }
    if (drag_)
        drag_->paint(painter);
}

} // namespace sheetwise
