#include "ui/compare/entry_delegate.h"

#include "ui/charts/chart_view.h"

#include <QAbstractItemView>
#include <QPainter>

namespace sheetwise {
namespace {

constexpr QMargins entryMargins(24, 5, 4, 6);

} // namespace

QSize EntryDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const int width = qobject_cast<const QAbstractItemView*>(parent())->viewport()->width();
    const QRect room = QRect(0, 0, width, 1000).marginsRemoved(entryMargins);
    const int details =
        option.fontMetrics.boundingRect(room, Qt::TextWordWrap, index.data().toString().section(u'\n', 1)).height();
    return {width, option.fontMetrics.height() + details + entryMargins.top() + entryMargins.bottom()};
}

void EntryDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QString text = index.data().toString();
    const QRect room = option.rect.marginsRemoved(entryMargins);
    const int line = option.fontMetrics.height();
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected)) {
        QColor tint = option.palette.color(QPalette::Highlight);
        tint.setAlpha(56);
        painter->fillRect(option.rect, tint);
    }
    painter->fillRect(option.rect.left() + 6, room.top() + line / 2 - 6, 12, 12,
                      seriesColour(index.row(), option.palette));
    QColor ink = option.palette.color(QPalette::Text);
    QFont bold = option.font;
    bold.setBold(true);
    painter->setFont(bold);
    painter->setPen(ink);
    painter->drawText(room, Qt::AlignLeft,
                      painter->fontMetrics().elidedText(text.section(u'\n', 0, 0), Qt::ElideRight, room.width()));
    ink.setAlpha(185);
    painter->setFont(option.font);
    painter->setPen(ink);
    painter->drawText(room.adjusted(0, line, 0, 0), Qt::TextWordWrap, text.section(u'\n', 1));
    painter->restore();
}

} // namespace sheetwise
