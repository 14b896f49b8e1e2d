#pragma once

#include "core/planning/solve.h"

#include <QWidget>

class QLabel;
class QSlider;
class QTimer;
class QToolButton;

namespace sheetwise {

/// Replays a finished run: a slider over its improvements, or over the parts of one plan as they were placed.
class ReplayBar : public QWidget {
    Q_OBJECT

public:
    explicit ReplayBar(QWidget* parent);

    /// `history` holds the run's snapshots in order; those that repeat a plan are skipped. One snapshot is enough for
    /// the step mode. The bar starts at the end and emits nothing.
    void setRun(std::shared_ptr<const Job> job, const std::vector<Progress>& history);
    /// Forgets the run and disables the bar. Emits nothing.
    void clear();

signals:
    /// An earlier plan, or a plan with only its first parts.
    void planChosen(const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan);
    /// The bar is back at the run's whole final plan. Comes in place of planChosen.
    void reachedEnd();

private:
    void setStepping(bool stepping);
    void setPlaying(bool playing);
    void advance();
    void setRange(int last, int value);
    void showPosition();
    void describePosition();

    std::shared_ptr<const Job> job_;
    std::vector<Progress> improvements_;
    int chosen_ = 0; ///< index in improvements_
    QToolButton* play_;
    QToolButton* step_;
    QSlider* slider_;
    QLabel* position_;
    QTimer* timer_;
};

} // namespace sheetwise
