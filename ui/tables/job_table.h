#pragma once

#include "ui/tables/job_table_model.h"

#include <QTableView>

namespace sheetwise {

/// A table that works like a spreadsheet.
class JobTable : public QTableView {
    Q_OBJECT

public:
    JobTable(Document& document, TableSpec spec, QWidget* parent = nullptr);

    JobTableModel& jobModel() const { return *model_; }

    /// Ascending, without the blank row.
    std::vector<int> selectedRows() const;
    void selectRows(std::vector<int> rows);
    void goTo(const QModelIndex& index);

    /// Takes what is being typed into its cell.
    void finishEditing();

    void cut();
    void copy();
    void paste();
    void clearCells();
    void fillDown();
    void insertRow();
    void duplicateRows();
    void deleteRows();
    void sortAscending();
    void sortDescending();

signals:
    /// The user selected other rows.
    void rowsSelected();
    /// The current cell's reason may have changed. Empty if it has none.
    void reasonChanged(const QString& reason);
    /// The clipboard holds a table whose columns have to be worked out.
    void tablePasted(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    bool focusNextPrevChild(bool next) override;

private:
    void moveAcross(bool forward);
    void moveDown();
    void tellReason();
    void fitColumns(bool mayShrink);
    std::vector<JobTableModel::Entry> selectedCells() const;

    JobTableModel* model_;
    int entryColumn_ = -1; ///< where a run of Tab keys began, and Enter returns to
    QString reason_;
    bool followingOthers_ = false;
};

} // namespace sheetwise
