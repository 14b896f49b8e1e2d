#pragma once

#include "core/comparison/contest.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace sheetwise {

/// Where the user picks the entries, the budget and the number of seeds.
class ContestForm : public QWidget {
    Q_OBJECT

public:
    explicit ContestForm(QWidget* parent);

    Contest contest() const;

signals:
    void entriesChanged();

private:
    QLayout* makeEntryButtons();
    QLayout* makeBudgetFields();
    void editParameters();
    void showEntries(int current);
    void enableButtons();

    std::vector<Entry> entries_{{"auto"}, {"vfga"}, {"haga"}};
    QListWidget* list_;
    QPushButton* add_;
    QPushButton* parameters_;
    QPushButton* remove_;
    QComboBox* budgetKind_;
    QDoubleSpinBox* seconds_;
    QSpinBox* evaluations_;
    QSpinBox* seeds_;
};

} // namespace sheetwise
