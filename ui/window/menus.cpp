#include "ui/window/menus.h"

#include "core/costing/job_cost.h"
#include "core/io/user_settings.h"
#include "ui/evolution/evolution_tabs.h"
#include "ui/layout/plan_panel.h"
#include "ui/run/plan_details.h"
#include "ui/settings/solver_picker.h"
#include "ui/tables/job_table.h"
#include "ui/window/examples.h"
#include "ui/window/job_pane.h"
#include "ui/window/main_window.h"
#include "ui/window/plan_pane.h"

#include <QDir>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace sheetwise {
namespace {

struct Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)
};

using ActionGroups = QList<QList<QAction*>>;

/// With a line between each two groups.
void addActionGroups(QWidget& menu, const ActionGroups& groups) {
    for (const QList<QAction*>& group : groups) {
        if (!menu.actions().isEmpty()) {
            auto* line = new QAction(&menu);
            line->setSeparator(true);
            menu.addAction(line);
        }
        menu.addActions(group);
    }
}

QAction* recentFilesMenu(MainWindow& window) {
    auto* menu = new QMenu(Menus::tr("Open &Recent"), &window);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, files = &window.files()] {
        menu->clear();
        int number = 0;
        for (const QString& path : userSettings().recentFiles.get())
            menu->addAction('&' + QString::number(++number) + ' ' + QDir::toNativeSeparators(path).replace('&', "&&"),
                            files, [files, path] { files->open(path); });
        menu->addSeparator();
        menu->addAction(Menus::tr("&Clear List"), [] { userSettings().recentFiles.clear(); })->setEnabled(number > 0);
    });
    return menu->menuAction();
}

QAction* examplesMenu(MainWindow& window) {
    auto* menu = new QMenu(Menus::tr("Open E&xample"), &window);
    for (const Example& example : examples())
        menu->addAction(example.title, &window, [&window, path = example.path] { window.files().openExample(path); });
    return menu->menuAction();
}

void addMenus(MainWindow& window) {
    const Actions& its = window.commands();
    const auto addMenu = [&](const QString& title, const ActionGroups& groups) {
        addActionGroups(*window.menuBar()->addMenu(title), groups);
    };
    JobPane& job = window.jobPane();
    const PlanPane& plan = window.planPane();
    const ActionGroups forTables{{its.cut, its.copy, its.paste, its.pasteTable, its.fillDown},
                                 {its.insertRow, its.duplicateRows, its.deleteRows},
                                 {its.sortUp, its.sortDown}};
    for (JobTable* table : {&job.parts(), &job.stock()}) {
        addActionGroups(*table, forTables + ActionGroups{{table->tool()}});
        table->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
    job.addTableButtons({its.insertRow, its.duplicateRows, its.deleteRows});

    addMenu(Menus::tr("&File"),
            {{its.newJob, its.open, recentFilesMenu(window), examplesMenu(window), its.save, its.saveAs},
             {its.importList, its.exportParts, its.exportStock},
             {its.exportPlan, its.exportPatterns, its.routerPrograms},
             {its.preview, its.print, its.labels, its.checklists},
             {its.quit}});
    addMenu(Menus::tr("&Edit"),
            ActionGroups{{its.undo, its.redo}} + forTables +
                ActionGroups{{job.parts().tool(), job.stock().tool()}, {its.library, its.preferences}});
    addMenu(Menus::tr("&View"), {plan.panel().viewActions(),
                                 {its.showTables, plan.details().chartAction(), plan.details().choicesAction(),
                                  window.evolutionTabs().toggleAction(), its.resetLayout},
                                 {its.goToParts, its.goToStock, its.goToCutting, its.goToPlan}});
    addMenu(Menus::tr("&Plan"), {{its.run, its.pause, its.stop},
                                 plan.panel().planActions() + QList{its.atTheSaw, its.forgetCuts},
                                 {plan.costAction()},
                                 {window.solverPicker().parametersAction(), its.compare}});
    addMenu(Menus::tr("&Help"), {{its.manual, its.about, its.aboutQt}});
}

/// It stays out of the way until the job has a price. The menu's entry is always there.
void addCostButton(QToolBar& bar, QAction* before, const MainWindow& window) {
    QAction* cost = window.planPane().costAction();
    auto* button = new QToolButton;
    button->setDefaultAction(cost);
    button->setAutoRaise(true);
    button->setIconSize(bar.iconSize());
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QAction* place = bar.insertWidget(before, button);
    const auto follow = [place, cost, document = &window.document()] {
        place->setVisible(cost->isChecked() || hasPrices(document->job()));
    };
    QObject::connect(&window.document(), &Document::jobChanged, place, follow);
    QObject::connect(cost, &QAction::toggled, place, follow);
    follow();
}

void addMainToolBar(MainWindow& window) {
    const Actions& its = window.commands();
    QToolBar* bar = window.addToolBar(Menus::tr("Tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);
    addActionGroups(
        *bar, {{its.newJob, its.open, its.save, its.importList}, {its.undo, its.redo}, {its.run, its.pause, its.stop}});
    bar->addWidget(&window.solverPicker());
    addActionGroups(*bar, {{its.exportPlan, its.print, its.labels, its.atTheSaw}, {its.library, its.compare}});
    addCostButton(*bar, its.library, window);
    for (QAction* named : {its.run, its.exportPlan, its.library, its.compare})
        qobject_cast<QToolButton*>(bar->widgetForAction(named))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

} // namespace

void addMenusAndToolBar(MainWindow& window) {
    addMenus(window);
    addMainToolBar(window);
}

} // namespace sheetwise
