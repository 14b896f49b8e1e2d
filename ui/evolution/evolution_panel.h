#pragma once

#include "core/watching/evolution_recorder.h"
#include "ui/render/charts/chart.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QStackedWidget;
class QToolButton;

namespace sheetwise {

class DetailTabs;
class GenerationChart;
class PopulationView;
class RewindBar;
class Runner;

/// Sets the pace of a watched run, and shows its generations.
class EvolutionPanel : public QWidget {
    Q_OBJECT

public:
    explicit EvolutionPanel(Runner& runner);

    /// Of the material on show.
    const Evolution& evolution() const { return evolution_; }
    /// As EvolutionRecorder::snapshot().
    std::shared_ptr<const KeptGeneration> snapshotAt(std::int64_t generation) const;
    /// What is on show, for export.
    std::vector<Chart> charts() const;

signals:
    /// For a step while nothing is running.
    void runRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makePaceBar();
    QWidget* makeViews();
    void step();
    void setSlow(bool slow);
    void followState();
    void forgetRun();
    bool atFullSpeed() const;
    void askForMembers() const;
    void refresh();
    void showEvolution();
    void rewind(std::int64_t generation, const PedigreePointer& member);
    void showGeneration();
    void showMember();

    Runner& runner_;
    QToolButton* pause_ = nullptr;
    QToolButton* step_ = nullptr;
    QToolButton* slow_ = nullptr;
    QToolButton* fullSpeed_ = nullptr;
    QToolButton* export_ = nullptr;
    QComboBox* material_;
    QLabel* position_;
    QLabel* hint_;
    QStackedWidget* pages_;
    GenerationChart* chart_;
    PopulationView* population_;
    RewindBar* rewind_;
    DetailTabs* details_;
    QLabel* speedHint_;
    QStackedWidget* lower_;
    QTimer* refresher_;
    Evolution evolution_;
    std::shared_ptr<const KeptGeneration> snapshot_;
    std::optional<std::int64_t> rewoundTo_; ///< otherwise the latest generation is shown
    std::int64_t revision_ = 0;
    bool materialChosen_ = false;            ///< otherwise the panel follows the search
    std::shared_ptr<const Pedigree> chosen_; ///< otherwise the fittest is shown
};

} // namespace sheetwise
