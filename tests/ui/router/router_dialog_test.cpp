#include "ui/router/router_dialog.h"

#include "tests/support/router_job.h"
#include "tests/support/shelf_plan.h"
#include "ui/router/tool_path_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QTest>
#include <QTimer>
#include <QToolButton>
#include <QWheelEvent>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::HasSubstr;

class RouterDialogTest : public testing::Test {
protected:
    void SetUp() override { QSettings().remove("router"); }

    void open(const Router& router, const QString& ending) {
        Job job = routerJob();
        job.router = router;
        job.stock.push_back({"", "MDF", 18 * millimetre, metre, metre});
        dialog = std::make_unique<RouterDialog>(job, std::make_shared<const Plan>(shelfPlan(job)), ending, nullptr);
        dialog->show();
    }

    template <typename Widget>
    Widget* child(const QString& name = {}) const {
        return dialog->findChild<Widget*>(name);
    }

    void type(const char* field, const QString& text) const {
        child<QLineEdit>(field)->selectAll();
        QTest::keyClicks(child<QLineEdit>(field), text);
    }
    void chooseNext(const char* box) const { QTest::keyClick(child<QComboBox>(box), Qt::Key_Down); }

    std::string fault() const { return child<QLabel>("fault")->text().toStdString(); }
    bool canSave() const { return child<QPushButton>("savePrograms")->isEnabled(); }
    bool becomesReady() const {
        return QTest::qWaitFor([this] { return canSave(); }, 30'000);
    }

    std::unique_ptr<RouterDialog> dialog;
};

TEST_F(RouterDialogTest, NothingIsGuessedAndNothingSavedUntilAllIsSafe) {
    open({}, {});
    EXPECT_THAT(fault(), HasSubstr("Still needed: Control, Tool diameter"));
    for (const auto& [field, text] : {std::pair{"tool", "1/4\""},
                                      {"pass_depth", "6"},
                                      {"feed", "3000"},
                                      {"plunge", "600"},
                                      {"rpm", "18000"},
                                      {"clearance", "20"}})
        type(field, text);
    EXPECT_THAT(fault(), HasSubstr("Tool diameter: It is wider than the plan's kerf"));
    type("tool", "6");
    chooseNext("control");
    EXPECT_EQ(fault(), "Still needed: Z zero");
    EXPECT_FALSE(canSave());
    chooseNext("zero");
    ASSERT_TRUE(becomesReady());
    EXPECT_THAT(child<QLabel>("warnings")->text().toStdString(), HasSubstr("vacuum"));
    EXPECT_EQ(dialog->machine().router.feed, 3 * metre);

    type("feed", "1,200");
    EXPECT_THAT(fault(), HasSubstr("Feed: "));
    EXPECT_FALSE(canSave());
    EXPECT_LE(dialog->minimumSizeHint().height(), 660);
}

TEST_F(RouterDialogTest, AMachineSavedByNameServesAnotherJob) {
    open(usualRouter(), "ngc");
    QTimer::singleShot(0, dialog.get(), [] {
        auto* question = qobject_cast<QInputDialog*>(QApplication::activeModalWidget());
        ASSERT_TRUE(question);
        question->setTextValue("Big/6 mm");
        question->accept();
    });
    child<QToolButton>("saveProfile")->click();
    EXPECT_EQ(child<QComboBox>("profile")->currentText(), "Big/6 mm");
    type("tool", "5");
    EXPECT_EQ(child<QComboBox>("profile")->currentIndex(), -1);

    open({}, {});
    EXPECT_EQ(dialog->machine().router, Router());
    chooseNext("profile");
    EXPECT_EQ(dialog->machine(), (RouterProfile{usualRouter(), "ngc"}));
    child<QToolButton>("deleteProfile")->click();
    EXPECT_TRUE(loadRouterProfiles().isEmpty());
}

TEST_F(RouterDialogTest, AMaterialKeepsOnlyWhatDiffersAndIsSavedWithTheMachine) {
    open(usualRouter(), "nc");
    chooseNext("material");
    EXPECT_FALSE(child<QLineEdit>("tool")->isEnabled());
    EXPECT_EQ(child<QLineEdit>("feed")->placeholderText(), "3000");
    EXPECT_EQ(dialog->machine().router, usualRouter());
    type("feed", "2000");
    type("tab_height", "0");
    Router wanted = usualRouter();
    wanted.materials = {{.material = "Birch", .thickness = 12 * millimetre, .feed = 2 * metre, .tabHeight = 0}};
    EXPECT_EQ(dialog->machine().router, wanted);
    ASSERT_TRUE(becomesReady());
    EXPECT_THAT(child<QLabel>("warnings")->text().toStdString(), HasSubstr("neither tabs"));
    chooseNext("material");
    EXPECT_EQ(child<QLineEdit>("feed")->text(), "");
    EXPECT_EQ(dialog->machine().router, wanted);

    saveRouterProfiles({{"Big", dialog->machine()}});
    EXPECT_EQ(loadRouterProfiles().value("Big").router, wanted);
}

TEST_F(RouterDialogTest, ALengthOffsetNeedsAControlThatHasOne) {
    open(usualRouter(), "nc");
    type("tool_number", "2");
    child<QCheckBox>("length_offset")->click();
    EXPECT_THAT(fault(), HasSubstr("GRBL has no table"));
    chooseNext("control");
    EXPECT_TRUE(becomesReady());
}

TEST_F(RouterDialogTest, ThePreviewZoomsAboutThePointerAndCanBeDragged) {
    open(usualRouter(), "nc");
    ASSERT_TRUE(becomesReady());
    auto* view = child<ToolPathView>();
    const auto corner = [&] { return view->frame().map({420 * millimetre, 270 * millimetre, 0, 0}).topLeft(); };
    const QPointF before = corner();
    const double scale = view->frame().scale;
    QWheelEvent wheel(before, {}, {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(view, &wheel);
    EXPECT_GT(view->frame().scale, 4 * scale);
    EXPECT_LT((corner() - before).manhattanLength(), 0.01);

    QTest::mousePress(view, Qt::LeftButton, {}, {100, 100});
    QMouseEvent drag(QEvent::MouseMove, QPointF(130, 80), QPointF(), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(view, &drag);
    QTest::mouseRelease(view, Qt::LeftButton, {}, {130, 80});
    EXPECT_LT((corner() - before - QPointF(30, -20)).manhattanLength(), 0.01);
    QTest::mouseDClick(view, Qt::LeftButton);
    EXPECT_EQ(corner(), before);
    child<QToolButton>("zoomPathIn")->click();
    EXPECT_DOUBLE_EQ(view->frame().scale, 2 * scale);
}

TEST_F(RouterDialogTest, ThePreviewPlaysThePathFromItsStart) {
    open(usualRouter(), "nc");
    ASSERT_TRUE(becomesReady());
    EXPECT_THAT(child<QLabel>("time")->text().toStdString(), testing::ContainsRegex("about [0-9]+.min"));
    auto* view = child<ToolPathView>();
    auto* slider = child<QSlider>("moment");
    const QImage whole = view->grab().toImage();
    child<QToolButton>("play")->click();
    EXPECT_EQ(slider->value(), 0);
    EXPECT_EQ(view->tool().z, 20 * millimetre);
    EXPECT_TRUE(QTest::qWaitFor([&] { return view->tool().z < 0; }, 30'000));
    EXPECT_NE(view->grab().toImage(), whole);
    slider->setValue(slider->maximum());
    EXPECT_TRUE(QTest::qWaitFor([&] { return !child<QToolButton>("play")->isChecked(); }, 30'000));
    EXPECT_EQ(view->grab().toImage(), whole);
}

} // namespace
} // namespace sheetwise
