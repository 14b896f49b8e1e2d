#pragma once

#include "ui/tables/edge_text.h"

#include <QFrame>

class QLineEdit;

namespace sheetwise {

/// A part in small, with its banded edges drawn thick.
void paintEdges(QPainter& painter, const QRectF& part, const Banding& banding, const QColor& ink);

/// Edits a cell of the Edges column: a picture in which clicks and keys switch the edges, and the band's name.
class EdgePicker : public QFrame {
    Q_OBJECT

public:
    /// `bands` are offered while typing. A part without banding starts with the last of them.
    EdgePicker(Unit units, const QStringList& bands, QWidget* parent);

    void setBanding(const Banding& banding);
    const Banding& banding() const { return banding_; }
    /// What Tab does first. False if there is nothing to name, or the name has the focus already.
    bool goToName();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QRectF partBox() const;
    void setEdge(Edge edge, bool banded);
    bool isBanded(Edge edge) const { return banding_[static_cast<std::size_t>(edge)].has_value(); }
    void cycle(Edge first, Edge second);
    void rename();

    const QString letters_ = tr("LWA", "three keys: for length, width and all");
    Unit units_;
    Banding banding_;
    Band band_; ///< for the next edge that is switched on
    QWidget* picture_;
    QLineEdit* name_;
};

} // namespace sheetwise
