#pragma once

#include "core/io/export/comparison_text.h"

#include <QTableWidget>

namespace sheetwise {

/// A comparison's figures. A click on a header sorts them.
class ResultsTable : public QTableWidget {
    Q_OBJECT

public:
    explicit ResultsTable(QWidget* parent);

    void setResults(const FigureTable& table);
    /// Emits nothing.
    void selectKey(int key);
    /// That of the selected row, or -1.
    int currentKey() const;
    const FigureTable& results() const { return table_; }

    QSize sizeHint() const override;

signals:
    void keySelected(int key);

private:
    FigureTable table_;
};

} // namespace sheetwise
