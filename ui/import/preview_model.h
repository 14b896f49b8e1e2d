#pragma once

#include "core/io/import/cut_list.h"

#include <QAbstractTableModel>

namespace sheetwise {

/// A table as it stands in its file, after a first column that says what became of each row.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// The table must outlive the model, or the next call.
    void show(const Table& table, CutList list);
    const CutList& list() const { return list_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString reading(const RowOutcome& outcome) const;
    QString partReading(const Part& part) const;

    const Table* table_ = nullptr;
    CutList list_;
};

/// "720 × 560 mm"
QString previewSizeText(Length length, Length width, Unit units);

} // namespace sheetwise
