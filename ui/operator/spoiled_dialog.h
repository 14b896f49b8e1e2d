#pragma once

#include "core/cutting/saw_walk.h"

#include <QDialog>

class QListWidget;
class QPushButton;

namespace sheetwise {

/// Marks one more copy of a part as spoiled, or takes a mark back.
class SpoiledDialog : public QDialog {
    Q_OBJECT

public:
    /// Lists the parts of the sheet in hand first, and starts at the job's `row` if it is one of the plan's.
    SpoiledDialog(const SawWalk& walk, int row, QWidget* parent);

    /// Once it is accepted.
    const std::vector<int>& spoiled() const { return spoiled_; }

private:
    void addRows(const SawWalk& walk);
    int chosenRow() const;
    void enableButtons();

    std::vector<int> spoiled_;
    std::vector<int> made_; ///< by row
    QListWidget* list_;
    QPushButton* mark_;
    QPushButton* takeBack_;
};

} // namespace sheetwise
