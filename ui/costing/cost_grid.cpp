#include "ui/costing/cost_grid.h"

#include "ui/widgets/labels.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>
#include <map>

namespace sheetwise {

class CostGridModel : public QAbstractTableModel {
public:
    CostGridModel(CostGrid& grid, CostGrid::Editing editing)
        : QAbstractTableModel(&grid), grid_(grid), editing_(std::move(editing)) {}

    const CostTable& table() const { return table_; }
    bool isSum(int row) const { return row >= rowCount() - table_.sums; }

    /// Without a reset, which would close the editor that Tab has just opened.
    void show(CostTable table, std::vector<int> faulty) {
        const int before = rowCount();
        const auto after = static_cast<int>(table.rows.size());
        const bool sameColumns = table.titles == table_.titles;
        if (!sameColumns)
            beginResetModel();
        else if (after > before)
            beginInsertRows({}, before, after - 1);
        else if (after < before)
            beginRemoveRows({}, after, before - 1);
        table_ = std::move(table);
        faulty_ = std::move(faulty);
        if (!sameColumns)
            endResetModel();
        else if (after > before)
            endInsertRows();
        else if (after < before)
            endRemoveRows();
        if (after > 0)
            emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
    }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.titles.size());
    }

    std::optional<QString> editText(int row, int column) const {
        return editing_.text && !isSum(row) ? editing_.text(row, column) : std::nullopt;
    }

    Qt::ItemFlags flags(const QModelIndex& cell) const override {
        const bool editable = cell.isValid() && editText(cell.row(), cell.column());
        return QAbstractTableModel::flags(cell).setFlag(Qt::ItemIsEditable, editable);
    }

    QVariant data(const QModelIndex& cell, int role) const override {
        if (!cell.isValid())
            return {};
        const QString text = table_.rows[cell.row()].value(cell.column());
        if (role == Qt::DisplayRole)
            return text.simplified();
        if (role == Qt::EditRole)
            return editText(cell.row(), cell.column()).value_or(text);
        if (role == Qt::ToolTipRole && cell.column() < table_.textColumns && !text.isEmpty())
            return plainToolTip(text);
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(cell.column());
        if (role == Qt::FontRole && isSum(cell.row()) &&
            (cell.row() == rowCount() - 1 || cell.row() == rowCount() - table_.sums)) {
            QFont bold = grid_.font();
            bold.setBold(true);
            return bold;
        }
        if (role == Qt::ForegroundRole && cell.column() == columnCount() - 1 &&
            std::ranges::binary_search(faulty_, cell.row()))
            return faultColour(grid_.palette());
        return {};
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int role) override {
        const std::optional<QString> old = cell.isValid() ? editText(cell.row(), cell.column()) : std::nullopt;
        if (role != Qt::EditRole || !old || *old == value.toString())
            return false;
        const QString cause = editing_.change(cell.row(), cell.column(), value.toString().trimmed());
        emit grid_.refused(refusalText(cause));
        return cause.isEmpty();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
            return table_.titles.value(section);
        return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant();
    }

private:
    QVariant alignmentOf(int column) const {
        return ((column < table_.textColumns ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter).toInt();
    }

    CostGrid& grid_;
    CostGrid::Editing editing_;
    CostTable table_;
    std::vector<int> faulty_;
};

namespace {

/// Frames the cells that take typing, and rules the totals off.
class CostCellDelegate : public QStyledItemDelegate {
public:
    explicit CostCellDelegate(CostGridModel& model) : QStyledItemDelegate(&model), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& cell) const override {
        QStyledItemDelegate::paint(painter, option, cell);
        painter->save();
        QColor ink = option.palette.color(QPalette::Text);
        painter->setPen(ink);
        if (model_.isSum(cell.row()) && (cell.row() == 0 || !model_.isSum(cell.row() - 1)))
            painter->drawLine(option.rect.topLeft(), option.rect.topRight());
        ink.setAlphaF(0.22F);
        painter->setPen(ink);
        if (cell.flags().testFlag(Qt::ItemIsEditable))
            painter->drawRect(option.rect.adjusted(0, 1, -2, -2));
        painter->restore();
    }

    /// Only once, since new totals arrive while the next cell is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& cell) const override {
        if (!editor->property("filled").toBool())
            QStyledItemDelegate::setEditorData(editor, cell);
        editor->setProperty("filled", true);
    }

private:
    CostGridModel& model_;
};

} // namespace

CostGrid::CostGrid(const QString& name, Editing editing) : model_(new CostGridModel(*this, std::move(editing))) {
    setAccessibleName(name);
    setModel(model_);
    setItemDelegate(new CostCellDelegate(*model_));
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(50);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& cell) {
        if (state() != EditingState && cell.flags().testFlag(Qt::ItemIsEditable))
            edit(cell);
    });
}

void CostGrid::showTable(CostTable table, std::vector<int> faulty) {
    model_->show(std::move(table), std::move(faulty));
    const std::vector<QStringList>& rows = model_->table().rows;
    for (int column = 0; column < model_->columnCount(); ++column) {
        bool used = false;
        for (int row = 0; row < std::ssize(rows) && !used; ++row)
            used = !rows[row].value(column).isEmpty() || model_->editText(row, column);
        setColumnHidden(column, !used);
    }
    fitColumns();
}

void CostGrid::fitColumns() {
    const int air = fontMetrics().height();
    const QFontMetrics bold(QFont(font().family(), font().pointSize(), QFont::Bold));
    const std::vector<QStringList>& rows = model_->table().rows;
    const int narrowest = 8 * air; // of the names
    std::map<int, int> widths;
    int spare = viewport()->width();
    for (int column = 0; column < model_->columnCount(); ++column)
        if (!isColumnHidden(column)) {
            // The totals are the widest, and may be out of sight.
            const int total = rows.empty() ? 0 : bold.horizontalAdvance(rows.back().value(column)) + air / 2;
            const int wanted =
                std::max({sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column), total});
            spare -= widths[column] =
                column == 0 ? std::clamp(wanted + air / 2, narrowest, 24 * air) : std::min(wanted + air / 2, 11 * air);
        }
    // The figures spread out a little. The names take the rest, or give way.
    const int more = std::clamp(spare / std::max(1, static_cast<int>(widths.size())), 0, 3 * air);
    for (const auto& [column, width] : widths)
        setColumnWidth(column, column > 0
                                   ? width + more
                                   : std::max(width + spare - more * (static_cast<int>(widths.size()) - 1), narrowest));
}

void CostGrid::typeInto(int row, int column) {
    const QModelIndex cell = model_->index(row, column);
    setFocus();
    setCurrentIndex(cell);
    scrollTo(cell);
    if (cell.flags().testFlag(Qt::ItemIsEditable))
        edit(cell);
}

void CostGrid::finishTyping() {
    if (QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

QModelIndex CostGrid::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    if (action != MoveNext && action != MovePrevious)
        return QTableView::moveCursor(action, modifiers);
    const int columns = model_->columnCount();
    const int step = action == MoveNext ? 1 : -1;
    const QModelIndex from = currentIndex();
    for (int at = from.row() * columns + from.column() + step; at >= 0 && at < model_->rowCount() * columns; at += step)
        if (model_->editText(at / columns, at % columns))
            return model_->index(at / columns, at % columns);
    return {};
}

void CostGrid::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

QString typedFigure(std::optional<double> figure) {
    QLocale plain;
    plain.setNumberOptions(QLocale::OmitGroupSeparator);
    return figure ? plain.toString(*figure, 'f', QLocale::FloatingPointShortest) : QString();
}

DecimalMark typedMark() {
    return QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
}

QString refusalText(const QString& cause) {
    //: %1 is such as "the tax must be from 0 to 100 percent"
    return cause.isEmpty() ? cause : CostGrid::tr("That was not taken: %1.").arg(cause);
}

} // namespace sheetwise
