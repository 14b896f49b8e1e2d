#include "ui/charts/results_table.h"

#include "ui/widgets/labels.h"

#include <QHeaderView>

#include <algorithm>

namespace sheetwise {
namespace {

class ResultItem : public QTableWidgetItem {
public:
    ResultItem(const FigureTable::Cell& cell, int key) : QTableWidgetItem(cell.text), value_(cell.value) {
        setData(Qt::UserRole, key);
    }

    bool operator<(const QTableWidgetItem& other) const override {
        const std::optional<double> otherValue = static_cast<const ResultItem&>(other).value_;
        return value_ != otherValue ? value_ < otherValue : text() < other.text();
    }

private:
    std::optional<double> value_;
};

} // namespace

ResultsTable::ResultsTable(QWidget* parent) : QTableWidget(parent) {
    setAccessibleName(tr("Results"));
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0000000"));
    connect(this, &QTableWidget::currentItemChanged, this, [this](const QTableWidgetItem* item) {
        if (item != nullptr)
            emit keySelected(item->data(Qt::UserRole).toInt());
    });
}

void ResultsTable::setResults(const FigureTable& table) {
    table_ = table;
    const QSignalBlocker quiet(this);
    setSortingEnabled(false);
    clear();
    setRowCount(static_cast<int>(table.rows.size()));
    setColumnCount(static_cast<int>(table.headers.size()));
    setHorizontalHeaderLabels(table.headers);
    QFont bold = font();
    bold.setBold(true);
    for (int column = 0; column < columnCount(); ++column) {
        const Qt::Alignment alignment = Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight);
        horizontalHeaderItem(column)->setToolTip(table.help[column].isEmpty() ? QString()
                                                                              : plainToolTip(table.help[column]));
        horizontalHeaderItem(column)->setTextAlignment(alignment);
        for (int row = 0; row < rowCount(); ++row) {
            auto* item = new ResultItem(table.rows[row][column], table.keys[row]);
            if (table.rows[row][column].best)
                item->setFont(bold);
            item->setTextAlignment(alignment);
            if (column == 0)
                item->setToolTip(plainToolTip(item->text()));
            setItem(row, column, item);
        }
    }
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    resizeColumnsToContents();
    for (int column = 0; column < columnCount(); ++column)
        setColumnWidth(column, std::max(columnWidth(column), sizeHintForColumn(column) + fontMetrics().height()));
    updateGeometry();
}

void ResultsTable::selectKey(int key) {
    const QSignalBlocker quiet(this);
    for (int row = 0; row < rowCount(); ++row)
        if (item(row, 0)->data(Qt::UserRole) == key) {
            selectRow(row);
            return;
        }
    setCurrentItem(nullptr);
}

int ResultsTable::currentKey() const {
    return currentItem() != nullptr ? currentItem()->data(Qt::UserRole).toInt() : -1;
}

QSize ResultsTable::sizeHint() const {
    constexpr int mostRows = 7;
    return {QTableWidget::sizeHint().width(),
            horizontalHeader()->sizeHint().height() + 2 * frameWidth() + 2 +
                std::min(rowCount(), mostRows) * verticalHeader()->defaultSectionSize()};
}

} // namespace sheetwise
