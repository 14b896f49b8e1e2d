#pragma once

#include "ui/layout/part_drag.h"

#include <QObject>
#include <QTimer>

#include <functional>
#include <memory>

class QAction;
class QKeyEvent;
class QMouseEvent;

namespace sheetwise {

/// Turns the mouse and the keys in a view and its tray into selections and edits. What it leaves, the view takes
/// for zooming and panning.
class PlanGestures : public QObject {
    Q_OBJECT

public:
    /// The keys of `actions` work in the view even where the window has other uses for them.
    PlanGestures(PlanEditor& editor, PlanView& view, Tray& tray, QList<QAction*> actions);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Press { None, OnPart, OnTray, Band, Elsewhere };

    bool press(const QMouseEvent& event);
    bool move(const QMouseEvent& event);
    bool release(const QMouseEvent& event);
    void pointAt(QPointF point);
    void cancel();
    void scrollAtEdge();
    /// What the key does; nothing if it is not ours.
    std::function<void()> commandFor(const QKeyEvent& key);
    std::function<void()> nudgeFor(const QKeyEvent& key);
    void paint(QPainter& painter) const;

    PlanEditor& editor_;
    PlanView& view_;
    Tray& tray_;
    QList<QAction*> actions_;
    Press press_ = Press::None;
    QPointF pressedAt_; ///< in the view's viewport, even for a press in the tray
    int trayRow_ = -1;
    QRectF band_;
    std::unique_ptr<PartDrag> drag_;
    QTimer edgeTimer_;
};

} // namespace sheetwise
