#include "ui/tables/job_table.h"

#include "ui/tables/cell_delegate.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMimeData>

#include <numeric>
#include <set>
#include <utility>

namespace sheetwise {

namespace {

/// Marks text copied from one of these tables, whose columns need no working out.
constexpr auto ownCellsType = "application/x-sheetwise-cells";

/// Qt's header reads every selected row of a column to decide how to draw its title, which takes seconds in a long
/// table.
class PlainHeader : public QHeaderView {
public:
    explicit PlainHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) { setSectionsClickable(true); }
    void setSelectionModel(QItemSelectionModel* /*shared*/) override {
        QHeaderView::setSelectionModel(new QItemSelectionModel(model(), this));
    }
};

} // namespace

JobTable::JobTable(Document& document, TableSpec spec, QWidget* parent)
    : QTableView(parent), model_(new JobTableModel(document, std::move(spec), this)) {
    auto* delegate = new CellDelegate(*model_, this);
    setHorizontalHeader(new PlainHeader(this));
    setModel(model_);
    setItemDelegate(delegate);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("0000"));
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setResizeContentsPrecision(0);
    horizontalHeader()->setStretchLastSection(true);
    fitColumns(true);

    connect(delegate, &CellDelegate::entered, this, &JobTable::moveDown);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &JobTable::tellReason);
    connect(qApp, &QApplication::focusChanged, this, &JobTable::tellReason, Qt::QueuedConnection);
    connect(&document, &Document::jobChanged, this, [this] {
        fitColumns(false);
        tellReason();
    });
    connect(&document, &Document::aboutToReset, this, &JobTable::reset);
    connect(&document, &Document::wasReset, this, [this] {
        fitColumns(true);
        scrollTo(model_->index(0, 0));
    });
}

/// Judges by a sample of the rows, so that it takes no longer in a huge job.
void JobTable::fitColumns(bool mayShrink) {
    constexpr int sampleSize = 40;
    const QFontMetrics metrics = fontMetrics();
    const int letter = metrics.averageCharWidth();
    const int step = 1 + model_->rowCount() / sampleSize;
    for (int column = 0; column < model_->columnCount(); ++column) {
        const Column& spec = model_->column(column);
        int width = std::max(metrics.horizontalAdvance(spec.title), letter * (column == 0 ? 12 : 4));
        for (const QString& choice : spec.choices)
            width = std::max(width, metrics.horizontalAdvance(choice) + 2 * letter);
        const auto cover = [&](int row) {
            const int needed = metrics.horizontalAdvance(model_->index(row, column).data().toString().left(80));
            width = std::max(width, std::min(needed, 24 * letter));
        };
        for (int row = 0; row < model_->rowCount(); row += step)
            cover(row);
        cover(currentIndex().row());
        width += 12;
        if (mayShrink || width > columnWidth(column))
            setColumnWidth(column, width);
    }
}

void JobTable::sortAscending() {
    model_->sort(currentIndex().column(), Qt::AscendingOrder);
}

void JobTable::sortDescending() {
    model_->sort(currentIndex().column(), Qt::DescendingOrder);
}

void JobTable::tellReason() {
    const bool active = hasFocus() || isAncestorOf(QApplication::focusWidget());
    const QString reason = active ? currentIndex().data(Qt::AccessibleDescriptionRole).toString() : QString();
    if (std::exchange(reason_, reason) != reason)
        emit reasonChanged(reason);
}

std::vector<int> JobTable::selectedRows() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= std::min(range.bottom(), model_->blankRow() - 1); ++row)
            rows.insert(rows.end(), row);
    return {rows.begin(), rows.end()};
}

void JobTable::selectRows(std::vector<int> rows) {
    std::erase_if(rows, [&](int row) { return row < 0 || row >= model_->blankRow(); });
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
            ++last;
        selection.select(model_->index(rows[first], 0), model_->index(rows[last], model_->columnCount() - 1));
    }
    followingOthers_ = true;
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty()) {
        selectionModel()->setCurrentIndex(model_->index(rows.front(), 0), QItemSelectionModel::NoUpdate);
        scrollTo(currentIndex());
    }
    followingOthers_ = false;
}

void JobTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!followingOthers_)
        emit rowsSelected();
}

void JobTable::goTo(const QModelIndex& index) {
    setFocus();
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    scrollTo(index);
}

void JobTable::finishEditing() {
    if (QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void JobTable::moveAcross(bool forward) {
    if (entryColumn_ < 0)
        entryColumn_ = currentIndex().column();
    goTo(moveCursor(forward ? MoveNext : MovePrevious, {}));
}

void JobTable::moveDown() {
    const int column = entryColumn_ >= 0 ? entryColumn_ : std::max(0, currentIndex().column());
    entryColumn_ = -1;
    goTo(model_->index(std::min(currentIndex().row() + 1, model_->blankRow()), column));
}

void JobTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem)
        moveAcross(hint == QAbstractItemDelegate::EditNextItem);
}

/// Tab walks through the cells, and leaves the table at its two ends.
bool JobTable::focusNextPrevChild(bool next) {
    const QModelIndex end = next ? model_->index(model_->blankRow(), model_->columnCount() - 1) : model_->index(0, 0);
    if (!hasFocus() || currentIndex() == end)
        return parentWidget() && QAbstractScrollArea::focusNextPrevChild(next); // NOLINT(bugprone-parent-virtual-call)
    moveAcross(next);
    return true;
}

void JobTable::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key >= Qt::Key_Home && key <= Qt::Key_PageDown)
        entryColumn_ = -1;
    if (state() != EditingState && (key == Qt::Key_Return || key == Qt::Key_Enter))
        moveDown();
    else if (state() != EditingState && (key == Qt::Key_Delete || key == Qt::Key_Backspace))
        clearCells();
    else
        QTableView::keyPressEvent(event);
}

void JobTable::mousePressEvent(QMouseEvent* event) {
    entryColumn_ = -1;
    QTableView::mousePressEvent(event);
}

std::vector<JobTableModel::Entry> JobTable::selectedCells() const {
    std::vector<JobTableModel::Entry> cells;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= std::min(range.bottom(), model_->blankRow() - 1); ++row)
            for (int column = range.left(); column <= range.right(); ++column)
                cells.push_back({row, column, {}});
    std::ranges::sort(cells, {}, [](const JobTableModel::Entry& cell) { return std::pair(cell.row, cell.column); });
    return cells;
}

void JobTable::copy() {
    Grid grid;
    int lastRow = -1;
    for (const JobTableModel::Entry& cell : selectedCells()) {
        if (std::exchange(lastRow, cell.row) != cell.row)
            grid.emplace_back();
        grid.last().append(model_->index(cell.row, cell.column).data().toString());
    }
    if (grid.isEmpty())
        return;
    auto* data = new QMimeData;
    data->setText(gridText(grid));
    data->setData(ownCellsType, "1");
    QApplication::clipboard()->setMimeData(data);
}

void JobTable::cut() {
    copy();
    clearCells();
}

void JobTable::paste() {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (!data || data->text().isEmpty())
        return;
    const QString text = data->text();
    const Grid grid = readGrid(text);
    std::vector<JobTableModel::Entry> cells = selectedCells();
    const int top =
        cells.empty() ? (currentIndex().isValid() ? currentIndex().row() : model_->blankRow()) : cells[0].row;
    const int left = cells.empty() ? std::max(0, currentIndex().column()) : cells[0].column;

    if (grid.size() == 1 && grid[0].size() == 1 && !cells.empty()) {
        for (JobTableModel::Entry& cell : cells)
            cell.text = grid[0][0];
        model_->enter(cells, tr("Paste"));
        return;
    }
    cells.clear();
    bool overflows = false;
    for (int row = 0; row < grid.size(); ++row) {
        for (int column = 0; column < grid[row].size(); ++column) {
            if (left + column < model_->columnCount())
                cells.push_back({top + row, left + column, grid[row][column]});
            else
                overflows = overflows || !grid[row][column].isEmpty();
        }
    }
    // Whole rows from another program may have their columns in any order, so they get the import's preview.
    const bool asNewRows = top == model_->blankRow() && left == 0;
    const bool hasColumns =
        text.contains('\t') || (asNewRows && grid.size() > 1 && (text.contains(';') || text.contains(',')));
    if (!data->hasFormat(ownCellsType) && hasColumns && (asNewRows || overflows || !model_->readsCleanly(cells)))
        emit tablePasted(text);
    else if (overflows)
        emit model_->refused(tr("The copied cells don't fit here. Paste them further to the left."));
    else
        model_->enter(cells, tr("Paste"));
}

/// Whole rows go altogether: a row of empty cells is of no use.
void JobTable::clearCells() {
    const std::vector<JobTableModel::Entry> cells = selectedCells();
    if (cells.size() == selectedRows().size() * model_->columnCount())
        deleteRows();
    else
        model_->enter(cells, tr("Clear Cells"));
}

/// Copies the selection's first row down, or the row above if only one is selected.
void JobTable::fillDown() {
    std::vector<JobTableModel::Entry> cells = selectedCells();
    if (cells.empty())
        return;
    const int source = std::max(0, cells.front().row - (cells.front().row == cells.back().row ? 1 : 0));
    for (JobTableModel::Entry& cell : cells)
        cell.text = model_->index(source, cell.column).data().toString();
    model_->enter(cells, tr("Fill Down"));
}

void JobTable::insertRow() {
    const int row = currentIndex().isValid() ? currentIndex().row() : model_->blankRow();
    if (row < model_->blankRow())
        model_->insertRowAt(row);
    goTo(model_->index(row, 0));
}

void JobTable::duplicateRows() {
    std::vector<int> rows = selectedRows();
    if (rows.empty())
        return;
    model_->duplicateRows(rows);
    std::iota(rows.begin(), rows.end(), rows.back() + 1);
    selectRows(rows);
    emit rowsSelected();
}

void JobTable::deleteRows() {
    const std::vector<int> rows = selectedRows();
    if (rows.empty())
        return;
    const int column = std::max(0, currentIndex().column());
    clearSelection();
    model_->deleteRows(rows);
    goTo(model_->index(rows.front(), column));
}

} // namespace sheetwise
