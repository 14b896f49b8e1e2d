#include "core/io/file_access.h"
#include "tests/ui/window/planned_window.h"
#include "ui/library/mark_cut_dialog.h"

#include <QCheckBox>
#include <QProgressDialog>
#include <QThreadPool>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

namespace sheetwise {
namespace {

class UnreadCell : public PlannedWindow {
protected:
    UnreadCell() {
        QAbstractItemModel* parts = window->jobPane().parts().model();
        parts->setData(parts->index(0, 1), "1,200");
    }
    bool wasAsked() { return std::exchange(messages, {}).join(u' ').contains("“1,200” can't be read"); }
};

/// A new command fails this until it asks, or is named here as one by which nothing leaves the window.
TEST_F(UnreadCell, StopsEveryCommandThatWouldUseTheOldValue) {
    const QStringList inward{"new",  "open",         "import",        "quit",   "run",    "pause",
                             "stop", "optimizeRest", "keepImproving", "rotate", "toTray", "pin",
                             "lock", "release",      "parameters",    "compare"};
    ASSERT_TRUE(canMarkAsCut());
    int asked = 0;
    for (QAction* command : commandsOfMenu(0) + commandsOfMenu(3)) {
        if (inward.contains(command->objectName()))
            continue;
        command->trigger();
        EXPECT_TRUE(wasAsked()) << command->objectName().toStdString();
        EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
        ++asked;
    }
    EXPECT_GE(asked, 9);
    EXPECT_EQ(window->jobPane().parts().currentIndex().data().toString(), "1,200");
    EXPECT_TRUE(label("verdict").contains("old value"));
}

TEST_F(UnreadCell, StopsRunsAndComparisons) {
    for (const char* command : {"run", "keepImproving"}) {
        trigger(command);
        EXPECT_FALSE(runner().busy());
        ASSERT_TRUE(eventually([] { return !QApplication::activeModalWidget(); }));
    }
    trigger("compare");
    window->findChild<QPushButton*>("startComparison")->click();
    EXPECT_TRUE(wasAsked());
}

TEST_F(UnreadCell, LetsTheOldValueThroughOnlyOnRequestAndAsksAgain) {
    answers = {"Old Value", folder.filePath("plan.svg")};
    trigger("export");
    EXPECT_TRUE(wasAsked());
    EXPECT_TRUE(readFile(folder.filePath("plan.svg")).contains("720"));
    answers = {"Save", "Correct"};
    EXPECT_FALSE(window->close());
    EXPECT_TRUE(wasAsked());
}

class MarkingAsCut : public PlannedWindow {
protected:
    MarkingAsCut() { changeStockLibrary({{{}, job.stock[0]}}); }

    MarkCutDialog& openDialog() {
        EXPECT_TRUE(canMarkAsCut());
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        trigger("markCut");
        return *window->findChild<MarkCutDialog*>();
    }
    static bool warns(const MarkCutDialog& dialog) { return dialog.findChild<QLabel*>("cutBefore")->isVisible(); }
    static int sheetsInLibrary() { return loadStockLibrary().front().quantity.value_or(-1); }
};

TEST_F(MarkingAsCut, TakesNothingTwiceWhenTheFileStillHasThePlan) {
    answers = {folder.filePath("job.yaml")};
    ASSERT_TRUE(window->files().save());
    openDialog().accept();
    const std::vector<Stock> library = loadStockLibrary();
    EXPECT_EQ(sheetsInLibrary(), 8);

    reopen();
    ASSERT_TRUE(open(folder.filePath("job.yaml")));
    MarkCutDialog& again = openDialog();
    EXPECT_TRUE(warns(again));
    again.accept();
    EXPECT_EQ(loadStockLibrary(), library);
    EXPECT_EQ(document().job().stock[0].quantity, 8);
    trigger("undo");
    EXPECT_EQ(loadStockLibrary(), library);
}

TEST_F(MarkingAsCut, KnowsThePartsInANewPlanAndTakesThemAgainOnRequest) {
    openDialog().accept();
    changeStockLibrary({{{}, Stock{.material = "Ash", .length = metre, .width = metre}}});
    trigger("run");
    ASSERT_TRUE(runEnds());
    MarkCutDialog& again = openDialog();
    EXPECT_TRUE(warns(again));
    again.findChild<QCheckBox*>("inLibrary")->click();
    again.accept();
    EXPECT_EQ(sheetsInLibrary(), 6);
}

TEST_F(MarkingAsCut, IsForgottenByAnUndoThatReachedTheLibrary) {
    openDialog().accept();
    trigger("undo");
    MarkCutDialog& again = openDialog();
    EXPECT_FALSE(warns(again));
    again.accept();
    EXPECT_EQ(sheetsInLibrary(), 8);

    const QByteArray library = readFile(stockLibraryPath());
    writeFile(stockLibraryPath(), "stock: [");
    trigger("undo");
    writeFile(stockLibraryPath(), library);
    EXPECT_TRUE(warns(openDialog()));
}

TEST_F(PlannedWindow, SaveRefusesAJobThatCouldNotBeOpenedAgain) {
    const QString path = savedJob(job);
    ASSERT_TRUE(open(path));
    Job huge = job;
    huge.parts[0].quantity = maxParts + 1;
    document().editJob(huge, "grow");
    EXPECT_FALSE(window->files().save());
    EXPECT_TRUE(messages.join(u' ').contains("not saved"));
    EXPECT_EQ(loadJobFile(path).job, job);
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(PlannedWindow, WhatChangesWhileTheFileIsWrittenStaysUnsaved) {
    const QString path = savedJob(job);
    ASSERT_TRUE(open(path));
    QTimer editor;
    int edits = 0;
    QObject::connect(&editor, &QTimer::timeout,
                     [&] { setQuantity(QByteArray::number(5 + ++edits % 1000).constData()); });
    editor.start(0);
    EXPECT_TRUE(window->files().save());
    editor.stop();
    EXPECT_GT(edits, 0) << "the window waited";
    EXPECT_EQ(window->isWindowModified(), loadJobFile(path).job != document().job());
}

#ifdef Q_OS_UNIX
TEST_F(PlannedWindow, ASlowOpenCanBeCancelled) {
    QFile pipe(folder.filePath("slow.yaml"));
    ASSERT_EQ(mkfifo(QFile::encodeName(pipe.fileName()).constData(), S_IRWXU), 0);
    window->files().open(pipe.fileName());
    ASSERT_TRUE(pipe.open(QIODevice::WriteOnly));
    ASSERT_TRUE(
        eventually([] { return qobject_cast<QProgressDialog*>(QApplication::activeModalWidget()) != nullptr; }));
    QApplication::activeModalWidget()->findChild<QPushButton*>()->click();
    pipe.write(jobFileBytes({endlessJob()}));
    pipe.close();
    QThreadPool::globalInstance()->waitForDone();
    QApplication::processEvents();
    EXPECT_EQ(document().job(), job);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
}
#endif

TEST_F(PlannedWindow, ANewJobInheritsNoKerfOfZero) {
    job.cutting.kerf = 0;
    ASSERT_TRUE(open(savedJob(job)));
    trigger("new");
    EXPECT_GT(document().job().cutting.kerf, 0);
}

TEST_F(PlannedWindow, ProgressAtTheSawLivesAsLongAsItsLayout) {
    for (int cut = 1; cut <= 3; ++cut)
        document().editSawProgress({0, 1, cut}, "cut");
    EXPECT_EQ(document().undoStack()->count(), 1);
    const auto edit = [this](const std::function<void(PlacedPart&)>& change) {
        Plan edited = *document().plan();
        change(edited.sheets[0].parts[1]);
        document().editPlan(std::make_shared<const Plan>(edited), document().plannedJob(), "edit");
        return document().plan()->sawProgress;
    };
    EXPECT_EQ(edit([](PlacedPart& part) { part.pinned = true; }), (SawProgress{0, 1, 3}));
    EXPECT_EQ(edit([](PlacedPart& part) { part.rect.x += millimetre; }), SawProgress());
    trigger("undo");
    EXPECT_EQ(document().plan()->sawProgress, (SawProgress{0, 1, 3}));
}

} // namespace
} // namespace sheetwise
