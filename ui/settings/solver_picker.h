#pragma once

#include "core/search/algorithm.h"
#include "ui/widgets/background.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace sheetwise {

class Document;

/// The job's algorithm, with its parameters and its time.
class SolverPicker : public QWidget {
    Q_OBJECT

public:
    explicit SolverPicker(Document& document, QWidget* parent = nullptr);

    QAction* parametersAction() const { return parameters_; }
    /// Takes what is being typed into the job.
    void finishEditing();

signals:
    /// Why the chosen algorithm can't plan the job; empty if it can.
    void refusalChanged(const QString& reason);

private:
    void follow();
    void choose(const SolverChoice& choice, const QString& action);
    void chooseAlgorithm();
    void editParameters();
    void findRefusals();
    void showRefusals(const QStringList& refusals);

    Document& document_;
    std::vector<Algorithm> algorithms_;
    QComboBox* algorithm_;
    QAction* parameters_;
    QDoubleSpinBox* seconds_;
    QTimer afterEdits_;
    LatestTask refusals_; ///< of the job, by each algorithm; empty if it takes it
};

} // namespace sheetwise
