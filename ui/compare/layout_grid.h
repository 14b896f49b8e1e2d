#pragma once

#include "core/comparison/contest.h"

#include <QScrollArea>

class QLabel;

namespace sheetwise {

class PlanView;

/// A plan for each entry, side by side and at one scale.
class LayoutGrid : public QScrollArea {
    Q_OBJECT

public:
    explicit LayoutGrid(QWidget* parent);

    /// Starts over with an empty view for each entry.
    void setEntries(const Contest& contest, const QString& placeholder);
    /// `settled` is false for a plan that the next will soon replace.
    void showPlan(int entry, const std::shared_ptr<const Job>& job, const std::shared_ptr<const Plan>& plan,
                  bool settled);
    void showRefusal(int entry, const QString& reason);
    void setCurrent(int entry);

signals:
    void entryClicked(int entry);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Tile {
        QWidget* frame;
        QLabel* caption;
        QLabel* figures;
        PlanView* view;
        bool untimed;
    };

    void shareScale();

    std::vector<Tile> tiles_;
};

} // namespace sheetwise
