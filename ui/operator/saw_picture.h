#pragma once

#include "core/cutting/saw_walk.h"
#include "ui/render/painting/sheet_painter.h"

#include <QWidget>

namespace sheetwise {

/// The sheet on the saw: the piece in hand, its next cut, and the edge that goes to the fence.
class SawPicture : public QWidget {
    Q_OBJECT

public:
    explicit SawPicture(const SawWalk& walk);

    /// After the walk has changed.
    void refresh();
    /// Where the sheet lies in the widget.
    SheetFrame frame() const;

signals:
    void partClicked(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void paintFence(QPainter& painter, const Cut& cut, const SheetFrame& frame) const;

    const SawWalk& walk_;
    PlanMarks marks_;
    std::vector<int> spoiled_; ///< that `marks_` shows
    SheetPainter painter_;
    int offcutsOf_ = -1; ///< the pattern
    std::vector<Rect> offcuts_;
};

} // namespace sheetwise
