#pragma once

#include "core/editing/moves.h"
#include "core/editing/snapping.h"

#include <QCoreApplication>
#include <QRectF>

class QPainter;

namespace sheetwise {

class PlanEditor;
class PlanView;
class Tray;

/// Parts in the air, from picking them up to letting go. The view's plan must not change meanwhile.
class PartDrag {
    Q_DECLARE_TR_FUNCTIONS(PartDrag)

public:
    /// Picks up the editor's parts in hand at `grip`, a point of the viewport.
    PartDrag(PlanEditor& editor, PlanView& view, Tray& tray, QPointF grip);
    /// Picks up one part of this row, or its matched group, from the tray.
    PartDrag(PlanEditor& editor, PlanView& view, Tray& tray, int row);
    ~PartDrag();

    void moveTo(QPointF point, bool snap);
    void rotate();
    /// Makes the move if it is legal, and otherwise sends the parts back.
    void drop();
    void sendBack();

    QPointF point() const { return point_; }
    bool legal() const { return move_ && objection_.isEmpty(); }
    void paint(QPainter& painter) const;

private:
    void holdByMiddle();
    void offerFreshSheets();
    void aimAtSheet(int sheet);
    bool holdsBar() const;
    std::vector<QRectF> boxes() const;
    QString remark() const;

    PlanEditor& editor_;
    PlanView& view_;
    Tray& tray_;
    std::vector<PartRef> lifted_;
    Group held_; ///< with the hand at the origin
    QPointF point_;
    bool snap_ = true;
    std::optional<Move> move_; ///< none between the sheets
    QString objection_;
};

} // namespace sheetwise
