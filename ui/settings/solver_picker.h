#pragma once

#include "core/search/algorithm.h"

#include <QFutureWatcher>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLineEdit;

namespace sheetwise {

class Document;

/// The job's algorithm, with its parameters, time and seed.
class SolverPicker : public QWidget {
    Q_OBJECT

public:
    explicit SolverPicker(Document& document, QWidget* parent = nullptr);

    QAction* parametersAction() const { return parameters_; }
    /// Takes what is being typed into the job.
    void finishEditing();

private:
    void follow();
    void choose(const SolverChoice& choice, const QString& action);
    void chooseAlgorithm();
    void editParameters();
    void findRefusals();
    void showRefusals();

    Document& document_;
    std::vector<Algorithm> algorithms_;
    QComboBox* algorithm_;
    QAction* parameters_;
    QDoubleSpinBox* seconds_;
    QLineEdit* seed_;
    QTimer afterEdits_;
    QFutureWatcher<QStringList> refusals_; ///< of the job, by each algorithm; empty if it takes it
};

} // namespace sheetwise
