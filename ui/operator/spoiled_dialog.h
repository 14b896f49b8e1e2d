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

    /// Once it is accepted: the job's row, and whether a mark is to be added or taken back.
    int row() const;
    bool isSpoiled() const { return isSpoiled_; }

private:
    void addRows(const SawWalk& walk);
    void enableButtons();

    std::vector<int> spoiled_;
    std::vector<int> made_; ///< by row, on the sheets that are cut or on the saw
    bool isSpoiled_ = false;
    QListWidget* list_;
    QPushButton* mark_;
    QPushButton* takeBack_;
};

} // namespace sheetwise
