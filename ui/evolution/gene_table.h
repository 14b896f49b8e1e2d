#pragma once

#include "ui/evolution/gene_rows.h"

#include <QAbstractScrollArea>

namespace sheetwise {

/// Shows GeneRows, and scrolls.
class GeneTable : public QAbstractScrollArea {
    Q_OBJECT

public:
    using Row = GeneRows::Row;

    GeneTable();

    /// Null clears it.
    void setMember(const Pedigree* member);
    /// Outlines the piece's gene in each row, and scrolls to it.
    void setMarked(int piece);
    const std::vector<Row>& rows() const { return genes_.rows(); }
    const GeneRows& genes() const { return genes_; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {200, 2 * rowHeight()}; }

signals:
    void pieceClicked(int piece);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void measure();
    void scrollTo(int place);
    int rowHeight() const { return genes_.pitch(fontMetrics()).height(); }
    QRect cell(int row, int place) const;

    GeneRows genes_;
    int marked_ = 0;
    int labelWidth_ = 0;
    int cellWidth_ = 1;
};

} // namespace sheetwise
