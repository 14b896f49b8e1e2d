#pragma once

#include "core/io/import/cut_list.h"

#include <QAbstractTableModel>

namespace sheetwise {

/// A page as it stands in its file, after a first column that says what became of each row.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// All must outlive the model, or the next call. The cells that a question is about are marked. True if another
    /// page is shown than before.
    bool show(const TableFile& file, const CutList& list, int page, const Question* question);
    void clear();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Changes nothing itself: the file must be read again.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void rowTicked(int row, bool taken);
    void cellEdited(int row, int column, const QString& text);

private:
    bool inDoubt(const QModelIndex& index) const;
    QString reading(int row) const;
    QString partReading(const Part& part) const;

    const Table* table_ = nullptr;
    const CutList* list_ = nullptr;
    const Question* question_ = nullptr;
    int page_ = 0;
    int columns_ = 0;
};

} // namespace sheetwise
