#include "ui/tables/cell_delegate.h"

#include "ui/tables/edge_picker.h"
#include "ui/tables/job_table_model.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace sheetwise {

CellDelegate::CellDelegate(const JobTableModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

const Banding* CellDelegate::bandingAt(const QModelIndex& index) const {
    const bool pictured = model_.column(index.column()).picksEdges && index.row() < model_.blankRow();
    return pictured ? &model_.job().parts[index.row()].banding : nullptr;
}

void CellDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    if (bandingAt(index))
        option->text.clear();
    option->text.replace(QChar::LineSeparator, ' ');
    if (option->text.isEmpty() || !model_.column(index.column()).write)
        option->palette.setBrush(QPalette::Text, option->palette.brush(QPalette::Active, QPalette::PlaceholderText));
    if (option->text.isEmpty())
        option->text = index.data(JobTableModel::HintRole).toString();
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const bool faulty = !index.data(JobTableModel::FaultRole).toString().isEmpty();
    const bool doubtful = !faulty && !index.data(JobTableModel::DoubtRole).toString().isEmpty();
    const bool current = option.state.testFlag(QStyle::State_HasFocus);
    const QRectF frame = QRectF(option.rect).adjusted(0.75, 0.75, -0.75, -0.75);

    if (const Banding* banding = bandingAt(index); banding && (*banding != Banding{} || current)) {
        QRect part(0, 0, option.rect.height(), option.rect.height() / 2);
        part.moveCenter(option.rect.center());
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        paintEdges(*painter, part, *banding,
                   option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
    }
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (faulty || doubtful) {
        // The corner tells a marked cell without its colour.
        QColor colour = faulty ? faultColour(option.palette) : QColor(0xd99000);
        const QPointF corner = frame.topLeft();
        painter->setPen(Qt::NoPen);
        painter->setBrush(colour);
        painter->drawPolygon(QPolygonF({corner, corner + QPointF(8, 0), corner + QPointF(0, 8)}));
        painter->setPen(faulty ? QPen(colour, 1.5) : Qt::NoPen);
        colour.setAlpha(40);
        painter->setBrush(colour);
        painter->drawRect(frame);
    } else if (current) {
        painter->setPen({option.palette.color(QPalette::Text), 1.5});
        painter->drawRect(frame);
    }
    painter->restore();
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    const Column& column = model_.column(index.column());
    if (column.picksEdges)
        return new EdgePicker(model_.job().units, model_.suggestions(index.column()), parent);
    if (column.choices) {
        auto* box = new QComboBox(parent);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->addItems(model_.suggestions(index.column()));
        box->setAccessibleName(column.title);
        // Queued, because closing the box also activates it, when it is no longer the view's editor.
        const auto take = [self = const_cast<CellDelegate*>(this), box] {
            if (box->hasFocus())
                emit self->commitData(box);
        };
        connect(box, &QComboBox::activated, box, take, Qt::QueuedConnection);
        return box;
    }
    auto* edit = new QLineEdit(parent);
    edit->setAccessibleName(column.title);
    if (column.suggestions) {
        auto* completer = new QCompleter(model_.suggestions(index.column()), edit);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setCompletionMode(QCompleter::InlineCompletion);
        edit->setCompleter(completer);
    }
    return edit;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    if (auto* picker = qobject_cast<EdgePicker*>(editor))
        return picker->setBanding(bandingAt(index) ? *bandingAt(index) : Banding{});
    QStyledItemDelegate::setEditorData(editor, index);
    // The view does this only for a plain line, and the key that opened the box would be added to its text.
    if (auto* box = qobject_cast<QComboBox*>(editor))
        box->lineEdit()->selectAll();
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    if (const auto* picker = qobject_cast<EdgePicker*>(editor))
        model->setData(index, editableEdges(picker->banding(), model_.job().units));
    else
        QStyledItemDelegate::setModelData(editor, model, index);
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                        const QModelIndex& index) const {
    const QRect room = editor->parentWidget()->rect();
    QRect box = option.rect;
    if (qobject_cast<EdgePicker*>(editor)) {
        box.setSize(editor->size());
        box.moveTop(option.rect.bottom() + box.height() < room.height()
                        ? option.rect.bottom()
                        : std::max(0, option.rect.top() - box.height()));
    } else if (qobject_cast<QComboBox*>(editor)) {
        box.setWidth(std::max(box.width(), editor->sizeHint().width()));
    } else {
        // A narrow column still shows what is being typed.
        const int letters = model_.column(index.column()).number ? 7 : 14;
        box.setWidth(std::max(box.width(), letters * option.fontMetrics.horizontalAdvance('0')));
    }
    box.moveLeft(std::max(0, std::min(box.left(), room.width() - box.width())));
    editor->setGeometry(box);
}

bool CellDelegate::eventFilter(QObject* editor, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (auto* picker = qobject_cast<EdgePicker*>(editor); picker && key == Qt::Key_Tab && picker->goToName())
        return true;
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return QStyledItemDelegate::eventFilter(editor, event);
    // At once and not queued, as Qt would: a fast typist's next key belongs to the next cell.
    emit commitData(static_cast<QWidget*>(editor));
    emit closeEditor(static_cast<QWidget*>(editor));
    emit entered();
    return true;
}

} // namespace sheetwise
