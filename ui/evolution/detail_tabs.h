#pragma once

#include "core/watching/evolution_recorder.h"
#include "ui/evolution/lineage_charts.h"

#include <QTabWidget>

class QLabel;

namespace sheetwise {

class ChartView;
class MemberView;
class ResultsTable;

/// What explains a generation: one of its members, the selection, the operators and the ancestry.
class DetailTabs : public QTabWidget {
    Q_OBJECT

public:
    DetailTabs();

    /// Without a chosen member, it shows the fittest and the winner's ancestry. `rank` as in MemberView.
    void setGeneration(const Evolution& evolution, std::shared_ptr<const KeptGeneration> snapshot,
                       const PedigreePointer& chosen, int rank);
    /// For export.
    std::vector<Chart> charts() const;

signals:
    void memberChosen(const std::shared_ptr<const Pedigree>& member);

private:
    void fillTab();
    Ancestry ancestry() const;
    Chart ancestryChart() const;
    void chooseAncestor(QPointF point);

    MemberView* member_;
    QLabel* selectionText_;
    ChartView* selection_;
    ResultsTable* operators_;
    ChartView* ancestry_;
    Evolution evolution_; ///< without its history
    std::shared_ptr<const KeptGeneration> snapshot_;
    PedigreePointer shown_;
    PedigreePointer chosen_;
};

} // namespace sheetwise
