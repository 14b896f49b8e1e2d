#include "ui/operator/operator_view.h"

#include "core/editing/recut.h"
#include "core/io/job_file.h"
#include "core/io/wording.h"
#include "tests/support/shelf_plan.h"
#include "tests/support/shop_plan.h"
#include "tests/support/shorthand.h"
#include "ui/document/document.h"
#include "ui/operator/saw_picture.h"
#include "ui/operator/spoiled_dialog.h"

#include <QApplication>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QUndoStack>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

class AtTheSaw : public testing::Test {
protected:
    void open(const SawProgress& progress = {}) {
        view.reset();
        plan.sawProgress = progress;
        document.reset(job, std::make_shared<const Plan>(plan), std::make_shared<const Job>(job));
        view = std::make_unique<OperatorView>(document, nullptr);
        view->resize(800, 450);
        view->show();
    }

    void press(Qt::Key key) const { QTest::keyClick(view.get(), key); }
    std::string text(const char* name) const { return view->findChild<QLabel*>(name)->text().toStdString(); }
    SawProgress progress() const { return document.plan()->sawProgress; }

    /// Presses Enter in the dialog, or the button of this name.
    void answerSpoiled(const char* button = nullptr) const {
        auto* dialog = qobject_cast<SpoiledDialog*>(QApplication::activeModalWidget());
        ASSERT_TRUE(dialog);
        if (button)
            dialog->findChild<QPushButton*>(button)->click();
        else
            QTest::keyClick(dialog, Qt::Key_Return);
    }

    Job job = shopJob();
    Plan plan = shopPlan(job);
    Document document;
    std::unique_ptr<OperatorView> view;
};

TEST_F(AtTheSaw, OneKeyGoesThroughEveryCutOfEveryBookAndAnotherGoesBack) {
    open();
    std::vector<std::string> loads;
    std::vector<SawProgress> passed;
    for (const Sheet& sheet : plan.sheets)
        for (int cycle = 0; cycle < cyclesOf(job, sheet); ++cycle) {
            loads.push_back(text("stack"));
            for (const CutStep& step : cutSequence(job, sheet).steps)
                for (const Cut& cut : step.cuts) {
                    EXPECT_EQ(text("fence"), lengthTextWithUnit(cut.fence, job.units).toStdString());
                    const auto* fence = view->findChild<QLabel*>("fence");
                    QApplication::processEvents();
                    EXPECT_LE(fence->sizeHint().width(), fence->width());
                    passed.push_back(progress());
                    press(Qt::Key_Space);
                }
        }
    EXPECT_THAT(loads, testing::ElementsAre("Load 1 sheet(s)", "Book 1 of 2 · Load 4 sheet(s)",
                                            "Book 2 of 2 · Load 2 sheet(s)"));
    EXPECT_EQ(std::ssize(passed), costOf(job, plan).cuts);
    EXPECT_EQ(text("fence"), "All is cut");
    press(Qt::Key_Space);
    EXPECT_EQ(progress(), SawProgress{2});
    for (; !passed.empty(); passed.pop_back()) {
        press(Qt::Key_Left);
        EXPECT_EQ(progress(), passed.back());
    }
    EXPECT_EQ(document.undoStack()->count(), 1);
}

TEST_F(AtTheSaw, ItGoesOnWhereTheSavedJobLeftOff) {
    open();
    for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Return})
        press(key);
    QKeyEvent held(QEvent::KeyPress, Qt::Key_Space, {}, " ", true);
    QApplication::sendEvent(view.get(), &held);
    EXPECT_FALSE(document.undoStack()->isClean());
    const QTemporaryDir folder;
    saveJobFile(folder.filePath("job.yaml"), {job, *document.plan()});
    open(loadJobFile(folder.filePath("job.yaml")).plan.value_or(Plan()).sawProgress);
    EXPECT_EQ(progress(), (SawProgress{1, 1, 1}));
    EXPECT_THAT(text("count"), testing::StartsWith("Cut 2 of"));

    open({1, 99, 99, {-1, 77}});
    EXPECT_EQ(text("stack"), "Book 2 of 2 · 2 sheet(s)");
    EXPECT_EQ(text("spoiled"), "");
}

TEST_F(AtTheSaw, ItRipsAllSheetsFirstAndThenCutsStripsInStacks) {
    job = {.cutting = {
               .kerf = 3 * millimetre, .stages = 2, .firstCut = FirstCut::Rip, .ripAllFirst = true, .stackStrips = 2}};
    job.stock = {{"", "", 0, 2440 * millimetre, 1220 * millimetre}};
    job.parts = {{"Side", "", 0, 720 * millimetre, 539 * millimetre, 12}};
    plan = shelfPlan(job);
    open();
    EXPECT_THAT(text("detail"), testing::HasSubstr("saves 6 cut(s)"));
    press(Qt::Key_Down);
    EXPECT_THAT(text("heading"), testing::StartsWith("Pattern 2"));
    EXPECT_EQ(text("fenceCaption") + ' ' + text("fence"), "The fence stays at 539 mm");
    press(Qt::Key_Down);
    EXPECT_THAT(text("heading"), testing::StartsWith("Pattern 1"));
    EXPECT_EQ(text("stack"), "Take up this sheet's strips");
    EXPECT_EQ(text("action"), "Crosscut, 2 strips stacked");
}

TEST_F(AtTheSaw, WithFreeCutsAStackIsOneMove) {
    job.cutting.style = CutStyle::Free;
    open();
    EXPECT_EQ(text("action"), "Cut out 3 part(s)");
    press(Qt::Key_Space);
    EXPECT_EQ(progress(), SawProgress{1});
}

TEST_F(AtTheSaw, ASpoiledPartIsMarkedByClickOrKeyAndCanBeTakenBack) {
    open({1});
    auto* picture = view->findChild<SawPicture*>();
    const QPoint shelf = picture->frame().map(plan.sheets[1].parts[1].rect).center().toPoint();
    QTest::mouseClick(picture, Qt::LeftButton, {}, shelf);
    answerSpoiled();
    press(Qt::Key_S);
    answerSpoiled();
    EXPECT_EQ(text("spoiled"), "Spoiled: #3 Side, #4 Shelf");
    QTest::mouseClick(picture, Qt::LeftButton, {}, shelf);
    answerSpoiled("takeBack");
    EXPECT_EQ(progress(), (SawProgress{1, 0, 0, {2}}));
}

TEST_F(AtTheSaw, TheRecutHasTheSpoiledPartsAndTakesThemFromTheOffcuts) {
    open({2, 0, 0, {2}});
    view.reset();
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [] {
        if (auto* open = qobject_cast<OperatorView*>(QApplication::activeModalWidget())) {
            EXPECT_TRUE(open->isFullScreen());
            QTest::keyClick(open, Qt::Key_R);
        }
    });
    poll.start(1);
    Job recut = runOperatorView(document, nullptr).value_or(Job());
    ASSERT_EQ(recut.parts.size(), 1U);
    EXPECT_EQ(recut.parts[0].quantity, 1);
    recut.parts[0].oversize = 0;
    const Plan again = solveWithin(recut, 50);
    ASSERT_EQ(again.sheets.size(), 1U);
    EXPECT_TRUE(recut.stock[again.sheets[0].stock].offcut);
}

TEST_F(AtTheSaw, ExtraCopiesStandInAndAMatchedGroupIsCutAgainWhole) {
    const auto recutFor = [&](std::vector<int> spoiled) {
        plan.sawProgress.spoiled = std::move(spoiled);
        std::string names;
        for (const Part& part : partsToRecut(job, plan))
            names += std::to_string(part.quantity + part.extra) + part.name;
        return names;
    };
    EXPECT_EQ(recutFor({3, 3}), "");
    EXPECT_EQ(recutFor({3, 3, 3}), "1Shelf");
    EXPECT_EQ(recutFor({1}), "1Drawer2Door");
}

TEST_F(AtTheSaw, AStalePlanClosesTheViewAndDoesNotOpenIt) {
    open();
    job.parts[2].length += millimetre;
    document.editJob(job, "Edit");
    EXPECT_FALSE(view->isVisible());
    QWidget window;
    EXPECT_FALSE(runOperatorView(document, &window));
    EXPECT_TRUE(window.findChild<QMessageBox*>());
}

} // namespace
} // namespace sheetwise
