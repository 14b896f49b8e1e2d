#pragma once

#include "core/cutting/cut_sequence.h"
#include "ui/widgets/background.h"

#include <QWidget>

#include <memory>

class QComboBox;
class QLabel;
class QListView;
class QPushButton;

namespace sheetwise {

class PlanEditor;
class PlanView;

/// Steps through the cuts of the current sheet, and marks each step in the view for as long as it is visible.
class CutSteps : public QWidget {
    Q_OBJECT

public:
    CutSteps(PlanEditor& editor, PlanView& view, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    class Model;

    void followSheet();
    void showSequence(CutSequence sequence);
    void describeStep();
    void goToSheet(int sheet);
    void step(int direction);
    void paint(QPainter& painter) const;

    PlanEditor& editor_;
    PlanView& view_;
    std::shared_ptr<const Plan> plan_; ///< whose sheet is listed; null while there is none to list
    int sheet_ = -1;
    LatestTask sequencer_;
    int stepOnArrival_ = -1;
    Model* model_;
    QComboBox* sheetBox_;
    QListView* list_;
    QLabel* detail_;
    QPushButton* previous_;
    QPushButton* next_;
};

} // namespace sheetwise
