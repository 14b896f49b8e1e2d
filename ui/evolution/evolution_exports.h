#pragma once

#include "ui/charts/export_menu.h"

namespace sheetwise {

class EvolutionPanel;
class Runner;

/// The menu of what a watched run can be written as.
class EvolutionExports : public ExportMenu {
    Q_OBJECT

public:
    EvolutionExports(const EvolutionPanel& panel, const Runner& runner, QWidget* parent);

private:
    void askForAnimation();

    const EvolutionPanel& panel_;
    const Runner& runner_;
};

} // namespace sheetwise
