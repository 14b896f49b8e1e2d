#pragma once

#include "core/routing/tool_path.h"
#include "ui/render/painting/sheet_painter.h"

#include <QWidget>

#include <memory>

namespace sheetwise {

/// A sheet from above, with what the tool has cut by some moment of its program.
class ToolPathView : public QWidget {
    Q_OBJECT

public:
    /// The job must outlive the view.
    explicit ToolPathView(const Job& job);

    /// The sheet must outlive its showing. Without a path, only the parts are drawn.
    void showSheet(const Sheet& sheet, std::shared_ptr<const ToolPath> path);
    void setSeconds(double seconds);

    /// Where the tool is at that moment. Needs a path.
    ToolPoint tool() const;

    /// About the middle of the view. It shows no less than the whole sheet.
    void zoomBy(double factor);
    void showWholeSheet();
    /// Where the sheet lies in the view. Needs a sheet.
    SheetFrame frame() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    SheetFrame wholeFrame() const;
    void zoomAt(QPointF point, double factor);
    void panBy(QPointF pixels);
    std::size_t moveInHand() const;
    void paintMoves(QPainter& painter, const SheetFrame& frame) const;
    void paintTabs(QPainter& painter, const SheetFrame& frame) const;
    void paintTool(QPainter& painter, const SheetFrame& frame) const;
    void paintAxes(QPainter& painter, const SheetFrame& frame) const;

    const Job& job_;
    SheetPainter sheetPainter_;
    const Sheet* sheet_ = nullptr;
    std::shared_ptr<const ToolPath> path_;
    double seconds_ = 0;
    double zoom_ = 1;
    QPointF middle_{0.5,
                    0.5}; ///< the point of the sheet in the view's middle, as shares of its sides from the top left
    QPointF dragged_;
};

} // namespace sheetwise
