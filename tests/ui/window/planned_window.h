#pragma once

#include "core/io/library/stock_library.h"
#include "core/planning/figures.h"
#include "tests/support/shorthand.h"
#include "tests/ui/window/whole_window.h"

#include <QMenu>
#include <QMenuBar>

namespace sheetwise {

/// The window with a job of four sides, and a plan that cuts them from two equal sheets.
class PlannedWindow : public WholeWindow {
protected:
    PlannedWindow() {
        QFile::remove(stockLibraryPath());
        showPlan();
    }

    void showPlan() {
        refreshFigures(job, plan);
        document().reset(job, std::make_shared<const Plan>(plan));
    }
    QAction& action(const char* name) const { return *window->findChild<QAction*>(name); }
    bool canMarkAsCut() const {
        return eventually([this] { return action("markCut").isEnabled(); });
    }
    /// Without separators and the submenus that open other jobs.
    QList<QAction*> commandsOfMenu(int index) const {
        QList<QAction*> commands;
        QList<QAction*> entries = window->menuBar()->actions().at(index)->menu()->actions();
        while (!entries.isEmpty()) {
            QAction* entry = entries.takeFirst();
            if (entry->menu())
                entries += entry->menu()->actions();
            else if (!entry->isSeparator() && entry->isVisible() && !entry->objectName().isEmpty())
                commands += entry;
        }
        return commands;
    }

    Job job{.cutting = {.kerf = 4 * millimetre},
            .stock = {{.material = "Oak",
                       .thickness = 18 * millimetre,
                       .length = 1500 * millimetre,
                       .width = metre,
                       .quantity = 10,
                       .cost = 20}},
            .parts = {{.name = "Side",
                       .material = "Oak",
                       .thickness = 18 * millimetre,
                       .length = 720 * millimetre,
                       .width = 560 * millimetre,
                       .quantity = 4}},
            .solver = {.seconds = 0.05}};
    Plan plan{.sheets = {{0, 2, {{0, rectInMm(0, 0, 720, 560)}, {0, rectInMm(724, 0, 720, 560)}}}}};
};

} // namespace sheetwise
