#pragma once

#include "core/io/costing/cost_tables.h"

#include <QTableView>

#include <functional>

namespace sheetwise {

class CostGridModel;

/// Shows a CostTable, and lets some of its cells be typed over.
class CostGrid : public QTableView {
    Q_OBJECT

public:
    struct Editing {
        /// What the editor starts with; none for a cell that can't be changed.
        std::function<std::optional<QString>(int row, int column)> text;
        /// Returns why the text was refused, or nothing.
        std::function<QString(int row, int column, const QString& text)> change;
    };

    explicit CostGrid(const QString& name, Editing editing = {});

    /// An editor that is open stays as it is. The last cell of each of the `faulty` rows is shown as a fault.
    void showTable(CostTable table, std::vector<int> faulty = {});
    void typeInto(int row, int column);
    /// Takes in what is still being typed.
    void finishTyping();

signals:
    /// Empty after a change that was taken.
    void refused(const QString& reason);

protected:
    /// Tab leads from an editor to the next cell that takes typing.
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();

    CostGridModel* model_;
};

/// A figure as it is typed here, and the mark that settles what a typed `1,200` means.
QString typedFigure(std::optional<double> figure);
DecimalMark typedMark();
/// The sentence for the cause of a refusal; empty for none.
QString refusalText(const QString& cause);

} // namespace sheetwise
