#pragma once

#include <QStyledItemDelegate>

namespace sheetwise {

/// Shows an entry with its colour in the charts: its name in bold, and the further lines of its text below.
class EntryDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace sheetwise
