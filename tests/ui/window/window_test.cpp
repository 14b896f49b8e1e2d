#include "core/cutting/verifier.h"
#include "core/io/file_access.h"
#include "core/io/language.h"
#include "core/model/text.h"
#include "core/search/random.h"
#include "tests/support/typing.h"
#include "ui/layout/plan_panel.h"
#include "ui/tables/job_table.h"
#include "ui/window/examples.h"
#include "ui/window/job_pane.h"
#include "ui/window/main_window.h"
#include "ui/window/plan_pane.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QAction>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QScopeGuard>
#include <QSettings>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTranslator>
#include <QUndoStack>
#include <gtest/gtest.h>

#include <deque>
#include <set>

namespace sheetwise {
namespace {

constexpr int windowPatience = 60'000; ///< ms; only a failing test waits it out

/// Far from any proof of optimality, so a run lasts until it is stopped.
Job endlessJob() {
    Job job{.cutting = {.kerf = 3 * millimetre}, .stock = {{.width = 1000 * millimetre}}, .solver = {.seconds = 600}};
    for (int i = 0; i < 14; ++i)
        job.parts.push_back(
            {.length = (211 + 37 * i) * millimetre, .width = (433 - 23 * i) * millimetre, .quantity = 2});
    return job;
}

class WholeWindow : public testing::Test {
protected:
    WholeWindow() {
        QSettings().clear();
        reopen();
        QObject::connect(&answerer_, &QTimer::timeout, [this] { answerDialog(); });
        answerer_.start(5);
    }
    ~WholeWindow() override { EXPECT_TRUE(answers.empty()) << "a question was not asked"; }

    void reopen() {
        window = std::make_unique<MainWindow>();
        window->setWindowState({});
        window->resize(1280, 720);
        window->show();
        window->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(window.get()));
    }
    Document& document() const { return window->document(); }
    Runner& runner() const { return window->runner(); }
    void trigger(const char* name) const { window->findChild<QAction*>(name)->trigger(); }
    QString label(const char* name) const { return window->findChild<QLabel*>(name)->text(); }

    template <typename Condition>
    static bool eventually(Condition condition) {
        return QTest::qWaitFor(condition, windowPatience);
    }
    bool runUntilFirstPlan() const {
        trigger("run");
        return eventually([&] { return !runner().improvements().empty(); });
    }
    bool runEnds() const {
        return eventually([&] { return !runner().busy(); });
    }
    bool open(const QString& path) const {
        QSignalSpy opened(&window->files(), &FileFlow::opened);
        window->files().open(path);
        return opened.wait(windowPatience);
    }
    QString savedJob(const Job& job) const {
        saveJobFile(folder.filePath("job.yaml"), {job});
        return folder.filePath("job.yaml");
    }
    void setQuantity(const char* text) const {
        QAbstractItemModel* model = window->jobPane().parts().model();
        model->setData(model->index(0, 3), text);
    }

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;
    std::deque<QString> answers; ///< for the coming dialogs: a button's text, or a file's path
    QStringList messages;        ///< what message boxes said

private:
    void answerDialog() {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog)
            return;
        if (const auto* box = qobject_cast<QMessageBox*>(dialog))
            messages.append(box->text());
        if (answers.empty())
            return dialog->reject();
        const QString answer = answers.front();
        answers.pop_front();
        if (qobject_cast<QFileDialog*>(dialog)) {
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(answer);
            QTimer::singleShot(0, dialog, &QDialog::accept);
            return;
        }
        for (QPushButton* button : dialog->findChildren<QPushButton*>())
            if (button->text().remove('&').contains(answer))
                return QTimer::singleShot(0, button, &QPushButton::click);
        ADD_FAILURE() << "no button " << answer.toStdString();
    }

    QTimer answerer_;
};

TEST_F(WholeWindow, TypesAJobRunsItStopsItAndExportsIt) {
    trigger("goToParts");
    typeKeys("Side\t720\t561\t9\nShelf\t56.3 cm\t307\t13\nDoor\t23 1/2\"\t397\t11\n");
    trigger("goToStock");
    typeKeys("Vinyl\t\t1370\n");
    trigger("goToCutting");
    typeKeys("\t3,2\n");
    window->findChild<QWidget*>("seconds")->setFocus(Qt::TabFocusReason);
    typeKeys("600");
    ASSERT_TRUE(runUntilFirstPlan());
    EXPECT_EQ(document().job().solver.seconds, 600);
    EXPECT_EQ(document().job().cutting.kerf, 3'200'000);
    ASSERT_TRUE(runner().busy());

    QTest::keyClick(window.get(), Qt::Key_F5, Qt::ShiftModifier);
    ASSERT_TRUE(runEnds());
    ASSERT_TRUE(document().plan());
    EXPECT_TRUE(verify(document().job(), *document().plan()).empty());
    EXPECT_EQ(document().plan()->sheets.at(0).parts.size(), 33U);
    EXPECT_TRUE(label("verdict").startsWith("All parts are placed"));

    answers = {folder.filePath("plan.svg")};
    trigger("export");
    EXPECT_TRUE(readFile(folder.filePath("plan.svg")).contains("Shelf"));

    answers = {folder.filePath("signs")};
    trigger("save");
    const Plan plan = *document().plan();
    reopen();
    window->start();
    ASSERT_TRUE(eventually([&] { return document().plan() != nullptr; }));
    EXPECT_EQ(document().plan()->sheets, plan.sheets);
    EXPECT_EQ(window->files().title(), "signs.sheetwise");
}

TEST_F(WholeWindow, PauseHoldsTheClockAndAnEditLeavesAStalePlan) {
    document().reset(endlessJob());
    ASSERT_TRUE(runUntilFirstPlan());
    trigger("pause");
    const double pausedAt = runner().seconds();
    QTest::qWait(20);
    EXPECT_EQ(runner().seconds(), pausedAt);

    setQuantity("5");
    ASSERT_TRUE(runEnds());
    EXPECT_TRUE(document().planIsStale());
    EXPECT_TRUE(label("verdict").contains("stale"));
}

TEST_F(WholeWindow, ARunOfAJobThatIsGoneIsDropped) {
    document().reset(endlessJob());
    ASSERT_TRUE(runUntilFirstPlan());
    document().reset({.stock = {{.length = metre, .width = metre}}, .parts = {{.length = metre, .width = metre}}});
    trigger("run");
    ASSERT_TRUE(runEnds());
    QTest::qWait(50);
    EXPECT_EQ(document().undoStack()->count(), 1);
    EXPECT_TRUE(label("verdict").startsWith("Proved optimal"));
}

TEST_F(WholeWindow, RunPointsAtWhatIsInTheWay) {
    document().reset(endlessJob());
    setQuantity("many");
    trigger("run");
    EXPECT_FALSE(runner().busy());
    EXPECT_EQ(window->jobPane().parts().currentIndex().data().toString(), "many");
    ASSERT_TRUE(eventually([&] { return !messages.isEmpty(); }));
    EXPECT_TRUE(messages[0].startsWith("Part 1: "));
}

TEST_F(WholeWindow, TheSummaryGivesReasonsAndSelectionGoesBothWays) {
    document().reset(
        {.stock = {{.length = metre, .width = metre}},
         .parts = {{.length = metre, .width = metre}, {.name = "<b>Beam", .length = 3 * metre, .width = metre}},
         .solver = {.seconds = 0.05}});
    trigger("run");
    ASSERT_TRUE(runEnds());
    auto* remarks = window->findChild<QListWidget*>("remarks");
    EXPECT_EQ(remarks->item(0)->text().toStdString(), "1 × <b>Beam: " + document().plan()->unplaced.at(0).reason);
    emit remarks->itemActivated(remarks->item(0));
    EXPECT_EQ(window->jobPane().parts().selectedRows(), std::vector{1});

    emit window->planPane().panel().partRowsSelected({0});
    EXPECT_EQ(window->jobPane().parts().selectedRows(), std::vector{0});
}

TEST_F(WholeWindow, TheFirstStartPlansAnExampleAndClosesWithoutAQuestion) {
    window->start();
    ASSERT_TRUE(eventually([&] { return !runner().improvements().empty(); }));
    EXPECT_EQ(document().job().name, "Kitchen");
    EXPECT_TRUE(window->close());
    EXPECT_TRUE(messages.isEmpty());
}

TEST_F(WholeWindow, OpensADroppedInstanceAsAnUntitledJob) {
    writeFile(folder.filePath("c1.json"), R"({"Objects": [{"Length": 20, "Height": 30, "Stock": null, "Cost": 600}],
                                              "Items": [{"Length": 2, "Height": 12, "Demand": 3}]})");
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(folder.filePath("c1.json"))});
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, {}, {});
    QDropEvent drop({9, 9}, Qt::CopyAction, &data, {}, {});
    answers = {"OK"};
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
    ASSERT_TRUE(eventually([&] { return !document().job().parts.empty(); }));
    EXPECT_EQ(document().job().parts[0].quantity, 3);
    EXPECT_TRUE(window->files().path().isEmpty());
}

TEST(BuiltInExamples, PlaceAllTheirParts) {
    ASSERT_EQ(examples().size(), 4);
    for (const Example& example : examples()) {
        Job job = loadJobFile(example.path).job;
        job.solver.seconds = 0.02;
        EXPECT_TRUE(solve(job).unplaced.empty()) << job.name;
    }
}

TEST_F(WholeWindow, AsksBeforeOverwritingWhatAnotherProgramWrote) {
    const QString path = savedJob(endlessJob());
    ASSERT_TRUE(open(path));
    setQuantity("3");
    EXPECT_TRUE(window->files().save());
    EXPECT_TRUE(messages.isEmpty());

    writeFile(path, "name: Theirs\n");
    setQuantity("4");
    answers = {"Cancel"};
    EXPECT_FALSE(window->files().save());
    EXPECT_EQ(readFile(path), "name: Theirs\n");
    answers = {"Overwrite"};
    EXPECT_TRUE(window->files().save());
    EXPECT_EQ(loadJobFile(path).job.parts[0].quantity, 4);
}

TEST_F(WholeWindow, AFailedSaveOrOpenKeepsTheWork) {
    ASSERT_TRUE(open(savedJob(endlessJob())));
    setQuantity("3");
    ASSERT_TRUE(folder.remove());
    answers = {"Save"};
    EXPECT_FALSE(window->close());
    ASSERT_TRUE(eventually([&] { return messages.size() == 2; }));

    answers = {"Discard"};
    window->files().open(folder.filePath("missing.yaml"));
    ASSERT_TRUE(eventually([&] { return messages.size() == 4; }));
    EXPECT_TRUE(messages[3].contains("missing.yaml"));
    EXPECT_EQ(document().job().parts[0].quantity, 3);
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(WholeWindow, OffersUnsavedWorkBackAfterTheProgramIsKilled) {
    const auto restoreName =
        qScopeGuard([name = QApplication::applicationName()] { QApplication::setApplicationName(name); });
    QApplication::setApplicationName("sheetwise");
    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    Job job = endlessJob();
    job.solver.seconds = 0.05;
    const QString path = savedJob(job);

    QProcess program;
    program.start(SHEETWISE_WINDOW, {path, "--run"});
    ASSERT_TRUE(eventually([&] { return !QDir(copies.path(), "*.yaml").isEmpty(QDir::Files); }));
    EXPECT_TRUE(Recovery::leftovers().isEmpty()) << "a living program's copy is its own";
    program.kill();
    program.waitForFinished();

    answers = {"Restore"};
    window->start();
    ASSERT_TRUE(eventually([&] { return document().plan() != nullptr; }));
    EXPECT_EQ(document().job(), job);
    EXPECT_EQ(window->files().path(), path);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_TRUE(eventually([] { return Recovery::leftovers().isEmpty(); }));
}

TEST(SafetyCopy, HoldsUnreadableTypingTooAndGoesOnAnOrderlyEnd) {
    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery", "*.yaml");
    Document document;
    const Origin origin;
    auto recovery = std::make_unique<Recovery>(document, origin);
    const Drafts drafts{{{JobFault::Table::Parts, 1, 2}, {"two\nlines", "why"}}};
    document.editJob(endlessJob(), drafts, "type");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !copies.isEmpty(QDir::Files); }, windowPatience));

    const QString copy = copies.entryInfoList({"*.yaml"}, QDir::Files).at(0).filePath();
    EXPECT_EQ(Recovery::read(copy).drafts, drafts);
    recovery.reset();
    EXPECT_FALSE(QFile::exists(copy));
}

TEST_F(WholeWindow, SurvivesRandomEditsRunsStopsUndosAndCloses) {
    Random random(7);
    const auto below = [&](qsizetype count) { return static_cast<int>(random.below(static_cast<int>(count))); };
    const std::array commands{"run",    "run",    "run",      "pause",        "stop",         "undo",
                              "undo",   "redo",   "copy",     "paste",        "insert",       "duplicate",
                              "delete", "sortUp", "fillDown", "optimizeRest", "keepImproving"};
    const QStringList texts{"300", "2", "45.5", "12 1/2", "700", "150", "1", "x"};
    int plans = 0;
    for (int life = 0; life < 4; ++life) {
        reopen();
        document().reset(endlessJob());
        JobTable& table = window->jobPane().parts();
        const QAbstractItemModelTester tester(table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
        for (int step = 0; step < 30; ++step) {
            table.goTo(table.model()->index(below(table.model()->rowCount() - 1), 1 + below(3)));
            if (below(5) == 0)
                table.model()->setData(table.currentIndex(), texts[below(texts.size())]);
            else
                trigger(commands.at(below(commands.size())));
            QTest::qWait(below(4));
            if (below(6) == 0)
                runner().finishNow();
            if (!window->jobPane().pointAtObstacle().isEmpty() && below(2) == 0)
                trigger("undo");

            if (const auto plan = document().plan()) {
                ++plans;
                ASSERT_TRUE(verify(*document().plannedJob(), *plan).empty());
                ASSERT_TRUE(document().planIsStale() || verify(document().job(), *plan).empty());
            }
            ASSERT_EQ(table.model()->rowCount(), std::ssize(document().job().parts) + 1);
        }
        document().undoStack()->setIndex(0);
        EXPECT_EQ(document().job(), endlessJob());
        ASSERT_TRUE(eventually(
            [&] { return runner().state() != Runner::State::Stopping && !QApplication::activeModalWidget(); }));
        runner().setPaused(false);
        ASSERT_TRUE(runUntilFirstPlan());
        if (life % 2 == 0) { // otherwise the window is destroyed in mid-run
            answers = {"Discard"};
            EXPECT_TRUE(window->close());
            plans += document().plan() ? 1 : 0;
        }
    }
    EXPECT_GT(plans, 0);
}

TEST_F(WholeWindow, NoShortcutIsAmbiguousAndEveryControlHasAName) {
    std::set<QKeySequence> keys;
    for (const QAction* action : window->findChildren<QAction*>())
        for (const QKeySequence& key : action->shortcuts())
            EXPECT_TRUE(keys.insert(key).second) << key.toString().toStdString();
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        const bool isField = widget->inherits("QLineEdit") || widget->inherits("QComboBox") ||
                             widget->inherits("QAbstractSpinBox") || widget->inherits("QTableView");
        if (isField && !widget->parent()->inherits("QAbstractSpinBox")) {
            const QString spoken =
                widget->accessibleName() + QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            EXPECT_FALSE(spoken.isEmpty())
                << widget->metaObject()->className() << " in " << widget->parent()->metaObject()->className();
        }
    }
    EXPECT_LE(window->minimumSizeHint().width(), 1280);
    EXPECT_LE(window->minimumSizeHint().height(), 660);
}

TEST_F(WholeWindow, SpeaksAnotherLanguageAndSavesFilesInNone) {
    const auto restore = qScopeGuard([] {
        qDeleteAll(qApp->findChildren<QTranslator*>());
        QLocale::setDefault(QLocale::c());
        setLanguage({});
    });
    useLanguage("zh_CN");
    reopen();
    EXPECT_EQ(window->findChild<QAction*>("run")->iconText(), "运行");

    useLanguage("de");
    reopen();
    EXPECT_EQ(window->findChild<QAction*>("save")->iconText(), "Speichern");
    const QString path = savedJob({.stock = {{.length = 1000 * millimetre, .width = 500 * millimetre}},
                                   .parts = {{.length = 562'500'000, .width = 100 * millimetre},
                                             {.length = 1'200'500'000, .width = 100 * millimetre}}});
    ASSERT_TRUE(open(path));
    QAbstractItemModel* parts = window->jobPane().parts().model();
    EXPECT_EQ(parts->index(0, 1).data().toString(), "562,5");
    trigger("run");
    ASSERT_TRUE(runEnds());
    ASSERT_EQ(document().plan()->unplaced.size(), 1U);
    const QString reason = QString::fromStdString(document().plan()->unplaced[0].reason);
    EXPECT_TRUE(reason.contains("1200,5") && reason.contains("aber")) << reason.toStdString();

    trigger("save");
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    const QByteArray saved = file.readAll();
    EXPECT_TRUE(saved.contains("562.5"));
    EXPECT_FALSE(saved.contains("562,5"));

    parts->setData(parts->index(0, 1), "1.200");
    EXPECT_TRUE(parts->index(0, 1).data(Qt::ToolTipRole).toString().contains("Punkt in „1.200“"));
}

TEST(LanguageChoice, SetsQtAndTheCoreAlike) {
    useLanguage("de_AT");
    EXPECT_EQ(displayText(7'200'000, Unit::Millimetre), "7,2");
    EXPECT_EQ(translate("QPlatformTheme", "Cancel"), "Abbrechen");
    EXPECT_THROW(useLanguage("tlh"), InputError);
    useLanguage("en");
    EXPECT_EQ(translate("QPlatformTheme", "Cancel"), "Cancel");

    qDeleteAll(qApp->findChildren<QTranslator*>());
    QLocale::setDefault(QLocale::c());
    setLanguage({});
}

} // namespace
} // namespace sheetwise
