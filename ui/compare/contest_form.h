#pragma once

#include "core/comparison/experiment.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace sheetwise {

/// Where the user picks the entries or a sweep, the budget and the number of seeds.
class ContestForm : public QWidget {
    Q_OBJECT

public:
    explicit ContestForm(QWidget* parent);

    /// Of a sweep, with the swept entry alone.
    Contest contest() const;
    const std::vector<SweepAxis>& sweep() const { return sweep_; }
    void load(const Contest& contest, const std::vector<SweepAxis>& sweep);

signals:
    void entriesChanged();
    void failed(const QString& reason);

private:
    QLayout* makeEntryButtons();
    QLayout* makeBudgetFields();
    int currentEntry() const;
    void addEntry(Entry entry);
    void askForPlans();
    void editParameters();
    void editSweep();
    void chooseBudget(int kind);
    void showBudget();
    void showEntries(int current);
    void enableButtons();
    void warnOfSweep();

    Contest contest_{{{"auto"}, {"vfga"}, {"haga"}}, {.seconds = 1}, 5};
    std::vector<SweepAxis> sweep_;
    int swept_ = 0; ///< the entry; the others wait for the sweep to be removed
    QListWidget* list_;
    QPushButton* add_;
    QPushButton* parameters_;
    QPushButton* sweepButton_;
    QPushButton* remove_;
    QFormLayout* budgetForm_;
    QComboBox* budgetKind_;
    QDoubleSpinBox* seconds_;
    QSpinBox* evaluations_;
    QSpinBox* seeds_;
    QLabel* warning_;
};

} // namespace sheetwise
