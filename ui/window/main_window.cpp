#include "ui/window/main_window.h"

#include "core/io/cost_wording.h"
#include "core/io/experiment/experiment_file.h"
#include "ui/compare/comparison_window.h"
#include "ui/evolution/evolution_tabs.h"
#include "ui/import/import_flow.h"
#include "ui/layout/plan_panel.h"
#include "ui/run/summary_panel.h"
#include "ui/settings/solver_picker.h"
#include "ui/tables/job_table.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/messages.h"
#include "ui/window/examples.h"
#include "ui/window/job_pane.h"
#include "ui/window/menus.h"
#include "ui/window/plan_pane.h"
#include "ui/window/preferences.h"
#include "ui/window/tool_bar.h"

#include <QAction>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QUndoStack>

#include <utility>

namespace sheetwise {

namespace {

QStringList droppedFiles(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : runner_(document_), files_(document_, this), jobPane_(new JobPane(document_)),
      planPane_(new PlanPane(document_, runner_)), evolutionTabs_(new EvolutionTabs(planPane_, document_, runner_)),
      solverPicker_(new SolverPicker(document_)) {
    auto* splitter = new QSplitter;
    splitter->setObjectName("mainSplitter");
    splitter->addWidget(jobPane_);
    splitter->addWidget(evolutionTabs_);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({4100, 5900});
    setCentralWidget(splitter);
    setAcceptDrops(true);
    auto* reason = new FaultLabel;
    reason->setContentsMargins(6, 0, 0, 0);
    reason->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    reason->setWordWrap(false);
    statusBar()->addWidget(reason, 1);
    statusBar()->setSizeGripEnabled(false);
    connect(jobPane_, &JobPane::reasonChanged, reason, &QLabel::setText);
    connect(jobPane_, &JobPane::reasonChanged, statusBar(), &QStatusBar::clearMessage);

    addMenus(*this);
    addMainToolBar(*this);
    connectPanes();
    connectFiles();
    restoreLayout();
    updateTitle();
    jobPane_->parts().setFocus();
}

/// The widgets refer to the members, so they must go first, and without finishing an edit on their way out.
MainWindow::~MainWindow() {
    document_.blockSignals(true);
    document_.undoStack()->blockSignals(true);
    delete comparison_;
    delete solverPicker_;
    delete takeCentralWidget();
}

void MainWindow::connectPanes() {
    const PlanPanel* panel = &planPane_->panel();
    const JobTable* parts = &jobPane_->parts();
    // A stale plan's rows may no longer be the table's.
    const auto rowsMatch = [this] {
        return runner_.busy() || !document_.planIsStale() ||
               std::ranges::equal(document_.plannedJob()->parts, document_.job().parts, {}, &Part::name, &Part::name);
    };
    connect(parts, &JobTable::rowsSelected, panel, [this, rowsMatch] {
        const std::vector<int> rows = rowsMatch() ? jobPane_->parts().selectedRows() : std::vector<int>();
        planPane_->panel().selectPartRows({rows.begin(), rows.end()});
    });
    connect(panel, &PlanPanel::partRowsSelected, parts, [this, rowsMatch](const QList<int>& rows) {
        jobPane_->stock().clearSelection();
        if (rowsMatch())
            jobPane_->parts().selectRows({rows.begin(), rows.end()});
    });
    connect(&planPane_->summary(), &SummaryPanel::partChosen, parts, [this, rowsMatch](int row) {
        if (rowsMatch())
            jobPane_->parts().selectRows({row});
    });
    connect(panel, &PlanPanel::optimizeRestRequested, this, [this] { run(Runner::Goal::OptimizeRest); });
    connect(panel, &PlanPanel::keepImprovingRequested, this, [this] { run(Runner::Goal::KeepImproving); });
    connect(evolutionTabs_, &EvolutionTabs::runRequested, this, [this] { run(); });
    connect(parts, &JobTable::tablePasted, this,
            [this](const QString& text) { importPastedText(document_, text, this); });
    connect(&jobPane_->stock(), &JobTable::tablePasted, this,
            [this](const QString& text) { importPastedText(document_, text, this, ListKind::Stock); });

    connect(&runner_, &Runner::failed, this, [this](const QString& reason) { showWarning(this, reason); });
    connect(&runner_, &Runner::stateChanged, this, [this] {
        files_.setRunning(runner_.busy() && !runningExample_);
        if (runningExample_ && runner_.recorder())
            statusBar()->clearMessage(); // that the example waits
    });
    connect(&runner_, &Runner::finished, this, [this](bool withPlan) {
        // Nobody wants to be asked about saving an example that they only looked at.
        if (std::exchange(runningExample_, false) && withPlan && document_.undoStack()->count() == 1)
            document_.undoStack()->setClean();
        else if (withPlan && document_.plan() && document_.choices().empty() && !runner_.recorder())
            statusBar()->showMessage(whyNoOtherPlan(*document_.plan()), 8000);
    });
}

void MainWindow::connectFiles() {
    connect(&document_, &Document::aboutToBeUsed, this, &MainWindow::finishEditing);
    connect(&document_, &Document::correctionWanted, this, [this] {
        activateWindow();
        findChild<QAction*>("showTables")->setChecked(true);
        jobPane_->pointAtObstacle();
    });
    connect(&files_, &FileFlow::aboutToLeave, &runner_, &Runner::finishNow);
    connect(&files_, &FileFlow::said, this, [this](const QString& text) { statusBar()->showMessage(text, 8000); });
    connect(&files_, &FileFlow::opened, this, [this] {
        if (std::exchange(runWhenOpen_, false))
            run();
    });
    connect(&files_, &FileFlow::openFailed, this, [this] { runWhenOpen_ = false; });
    connect(&files_, &FileFlow::exampleOpened, this, [this] {
        runWhenOpen_ = false;
        // An evolution would be over before anyone has looked.
        const bool watched = evolutionTabs_->toggleAction()->isChecked();
        runner_.setSlow(watched);
        runner_.setStartsPaused(watched);
        runningExample_ = true;
        run();
        runner_.setStartsPaused(false);
        statusBar()->showMessage(
            watched ? tr("This example waits at its first generation. Press One generation, Slow or Full speed.")
                    : tr("This is an example. Change it as you like, or choose File > New for a job of your own."));
    });
    connect(&files_, &FileFlow::pathChanged, this, &MainWindow::updateTitle);
    connect(&document_, &Document::jobChanged, this, &MainWindow::updateTitle);
    connect(&document_, &Document::aboutToReset, statusBar(), &QStatusBar::clearMessage);
    connect(document_.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
}

void MainWindow::updateTitle() {
    setWindowTitle(files_.title().replace("[*]", "[*][*]") + "[*]");
    setWindowFilePath(files_.path());
    setWindowModified(!document_.undoStack()->isClean());
}

void MainWindow::start(const QString& path, bool thenRun) {
    if (files_.offerRecovery())
        return;
    runWhenOpen_ = thenRun;
    const QString last = FileFlow::recentFiles().value(0);
    if (!path.isEmpty())
        openAny(path);
    else if (QFileInfo::exists(last))
        files_.open(last);
    else
        files_.openExample(examples().first().path);
}

void MainWindow::openAny(const QString& path) {
    finishEditing();
    if (isTableFile(path)) {
        importFile(document_, path, this, {}, [this] {
            if (std::exchange(runWhenOpen_, false))
                run();
        });
    } else if (isExperimentFile(path)) {
        showComparison();
        comparison_->openExperiment(path);
    } else {
        files_.open(path);
    }
}

void MainWindow::finishEditing() {
    jobPane_->finishEditing();
    solverPicker_->finishEditing();
}

void MainWindow::run(Runner::Goal goal) {
    finishEditing();
    if (const QString obstacle = jobPane_->pointAtObstacle(); !obstacle.isEmpty())
        showWarning(this, obstacle);
    else
        runner_.start(goal, Preferences::load().threads);
}

void MainWindow::showComparison() {
    if (!comparison_)
        comparison_ = new ComparisonWindow(document_, this);
    comparison_->show();
    comparison_->raise();
    comparison_->activateWindow();
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        const QSize wanted(1440, 880);
        resize(wanted.boundedTo(screen()->availableSize() * 0.9));
        if (size() != wanted)
            setWindowState(Qt::WindowMaximized);
    }
    for (QSplitter* splitter : findChildren<QSplitter*>()) {
        if (splitter->objectName().isEmpty())
            continue;
        firstLayout_[splitter->objectName()] = splitter->saveState();
        splitter->restoreState(settings.value("window/" + splitter->objectName()).toByteArray());
    }
}

void MainWindow::resetLayout() {
    for (auto layout = firstLayout_.begin(); layout != firstLayout_.end(); ++layout)
        findChild<QSplitter*>(layout.key())->restoreState(layout.value());
}

void MainWindow::saveLayout() const {
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    for (auto layout = firstLayout_.begin(); layout != firstLayout_.end(); ++layout)
        settings.setValue("window/" + layout.key(), findChild<QSplitter*>(layout.key())->saveState());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayLeave());
    if (!event->isAccepted())
        return;
    saveLayout();
    if (comparison_)
        comparison_->close();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFiles(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, or the program that the files came from would wait for our dialogs.
    QTimer::singleShot(0, this, [this, paths = droppedFiles(*event->mimeData())] {
        finishEditing();
        if (const auto job = std::ranges::find_if_not(paths, isTableFile); job != paths.end())
            openAny(*job);
        else
            importFiles(document_, paths, this);
    });
}

} // namespace sheetwise
