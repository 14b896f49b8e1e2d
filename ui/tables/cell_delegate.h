#pragma once

#include "ui/tables/edge_text.h"

#include <QStyledItemDelegate>

namespace sheetwise {

class JobTableModel;

/// Draws a cell's hint and marks, and edits every cell but the edges as text, completing what is typed where it can.
class CellDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    CellDelegate(const JobTableModel& model, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

signals:
    /// Enter closed the editor.
    void entered();

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    /// Null unless the cell shows a picture of it.
    const Banding* bandingAt(const QModelIndex& index) const;

    const JobTableModel& model_;
};

} // namespace sheetwise
