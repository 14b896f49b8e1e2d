#include "ui/compare/comparison_window.h"

#include "core/cutting/verifier.h"
#include "core/io/file_access.h"
#include "ui/charts/convergence_chart.h"
#include "ui/compare/comparison_charts.h"
#include "ui/compare/results_table.h"
#include "ui/document/document.h"
#include "ui/layout/plan_view.h"
#include "ui/replay/replay_bar.h"
#include "ui/settings/parameter_dialog.h"

#include <QBoxPlotSeries>
#include <QtTest/QtTest>
#include <QtWidgets/QtWidgets>
#include <gtest/gtest.h>

namespace sheetwise {
namespace {

class ComparisonWindowTest : public testing::Test {
protected:
    void SetUp() override {
        Job job{.name = "=Banner", .cutting = {.style = CutStyle::Free}, .stock = {{.width = metre}}};
        for (int i = 1; i <= 20; ++i)
            job.parts.push_back(
                {.length = (100 + i * 137 % 400) * millimetre, .width = (90 + i * 71 % 300) * millimetre});
        document.reset(job);
        window.show();
        while (find<QListWidget>("entries")->count() > 0)
            click("removeEntry");
    }

    template <typename Widget>
    Widget* find(const QString& name = {}) {
        return window.findChild<Widget*>(name);
    }

    void click(const char* button) { QTest::mouseClick(find<QAbstractButton>(button), Qt::LeftButton); }

    void add(const QStringList& algorithms) {
        for (const QString& name : algorithms)
            find<QAction>("add " + name)->trigger();
    }

    void runToTheEnd(int seeds) {
        find<QComboBox>("budgetKind")->setCurrentIndex(1);
        find<QSpinBox>("budgetEvaluations")->setValue(600);
        find<QSpinBox>("seeds")->setValue(seeds);
        click("startComparison");
        waitForTheEnd();
    }

    void waitForTheEnd() {
        ASSERT_TRUE(QTest::qWaitFor([this] { return !window.isRunning(); }, 60'000));
    }

    void startEndlessRun() {
        add({"vfga"});
        find<QDoubleSpinBox>("budgetSeconds")->setValue(1000);
        click("startComparison");
        ASSERT_TRUE(QTest::qWaitFor([this] { return find<PlanView>()->plan() != nullptr; }, 60'000));
    }

    QByteArray exported(const char* action, const QString& path) {
        find<QAction>(action)->trigger();
        auto* dialog = window.findChildren<QFileDialog*>().constLast();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
        return QTest::qWaitFor([&] { return QFile::exists(path); }, 60'000) ? readFile(path) : QByteArray();
    }

    Document document;
    ComparisonWindow window{document, nullptr};
};

TEST_F(ComparisonWindowTest, RacesTheEntriesAndHandsTheChosenPlanToTheJob) {
    add({"bl", "vfga", "mxgai"});
    runToTheEnd(4);
    auto* table = find<ResultsTable>();
    ASSERT_EQ(table->rowCount(), 2);
    const QString findings = find<QLabel>("findings")->text();
    EXPECT_TRUE(findings.contains("Mann–Whitney")) << findings.toStdString();
    EXPECT_TRUE(findings.contains("mxgai has no result"));
    EXPECT_EQ(qobject_cast<QBoxPlotSeries*>(find<SpreadChart>()->chart()->series().at(0))->count(), 2);

    const QList<PlanView*> views = window.findChildren<PlanView*>();
    EXPECT_TRUE(QTest::qWaitFor([&] {
        return qFuzzyCompare(views[0]->scale(), views[1]->scale()) &&
               qFuzzyCompare(views[0]->scale(), std::min(views[0]->fitScale(), views[1]->fitScale()));
    }));

    const QString second = table->item(1, 0)->text();
    QHeaderView* header = table->horizontalHeader();
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(1) + 15, 5});
    EXPECT_EQ(table->item(0, 0)->text(), second);

    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualItemRect(table->item(0, 0)).center());
    click("usePlan");
    ASSERT_NE(document.plan(), nullptr);
    EXPECT_EQ(document.plan()->algorithm, second.toStdString());
    EXPECT_FALSE(document.planIsStale());
    EXPECT_TRUE(verify(document.job(), *document.plan()).empty());
    document.undoStack()->undo();
    EXPECT_EQ(document.plan(), nullptr);
}

TEST_F(ComparisonWindowTest, ComparesOneAlgorithmUnderTwoSetsOfParameters) {
    add({"vfga", "vfga"});
    click("entryParameters");
    find<ParameterDialog>()->findChild<QLineEdit*>("population")->setText("20");
    find<ParameterDialog>()->accept();
    runToTheEnd(1);
    EXPECT_EQ(find<ResultsTable>()->findItems("vfga 2 (population=20)", Qt::MatchExactly).size(), 1);
    find<QTabWidget>("comparisonCharts")->setCurrentIndex(2);
    EXPECT_TRUE(find<ConvergenceChart>()->hasTraits());
}

TEST_F(ComparisonWindowTest, ExportsTheFiguresAndTheReport) {
    add({"hr", "gpa"});
    runToTheEnd(2);
    const QTemporaryDir folder;
    const QList<QByteArray> rows = exported("exportComparisonCsv", folder.filePath("race.csv")).trimmed().split('\n');
    ASSERT_EQ(rows.size(), 3);
    EXPECT_TRUE(rows[0].trimmed().endsWith("seed_1,seed_2"));
    EXPECT_TRUE(rows[2].startsWith("'=Banner,gpa,,,600,length_mm,2,")) << rows[2].toStdString();
    EXPECT_TRUE(exported("exportComparisonPdf", folder.filePath("race.pdf")).startsWith("%PDF"));
}

TEST_F(ComparisonWindowTest, KeepsThePlanSoFarWhenStoppedButNotForAnEditedJob) {
    startEndlessRun();
    click("startComparison");
    waitForTheEnd();
    EXPECT_TRUE(find<QLabel>("findings")->text().startsWith("Stopped"));
    EXPECT_TRUE(find<QPushButton>("usePlan")->isEnabled());
    Job edited = document.job();
    edited.parts.pop_back();
    document.editJob(edited, "Delete");
    EXPECT_FALSE(find<QPushButton>("usePlan")->isEnabled());
}

TEST_F(ComparisonWindowTest, StopsWhenClosed) {
    startEndlessRun();
    window.close();
    waitForTheEnd();
}

TEST_F(ComparisonWindowTest, NamesAFaultOfTheJob) {
    Job faulty = document.job();
    faulty.parts[2].length = 0;
    document.reset(faulty);
    add({"bl"});
    runToTheEnd(1);
    EXPECT_TRUE(find<QLabel>("comparisonFault")->text().contains("Part 3"));
}

TEST(ReplayBar, SlidesOverTheImprovementsAndStepsThroughTheParts) {
    const auto planWith = [](std::size_t parts) {
        return std::make_shared<const Plan>(
            Plan{.sheets = {{.parts = std::vector<PlacedPart>(parts)}, {.parts = {{}}}}});
    };
    const auto first = planWith(2);
    ReplayBar bar(nullptr);
    bar.show();
    std::shared_ptr<const Plan> shown;
    QObject::connect(&bar, &ReplayBar::planChosen, [&](const auto&, const auto& plan) { shown = plan; });
    const QSignalSpy ends(&bar, &ReplayBar::reachedEnd);
    bar.setRun(std::make_shared<const Job>(), {{.plan = first}, {.plan = first}, {.plan = planWith(3)}});

    auto* slider = bar.findChild<QSlider*>();
    ASSERT_EQ(slider->maximum(), 1);
    QTest::keyClick(slider, Qt::Key_Left);
    EXPECT_EQ(shown, first);
    QTest::mouseClick(bar.findChild<QToolButton*>("replayPlay"), Qt::LeftButton);
    EXPECT_TRUE(QTest::qWaitFor([&] { return ends.count() == 1; }));

    QTest::mouseClick(bar.findChild<QToolButton*>("replayStep"), Qt::LeftButton);
    QTest::keyClick(slider, Qt::Key_Right);
    EXPECT_EQ(shown->sheets[0].parts.size(), 2U);
    EXPECT_TRUE(shown->sheets[1].parts.empty());
    EXPECT_EQ(bar.findChild<QLabel*>()->text(), "Part 2 of 4");
    QTest::keyClick(slider, Qt::Key_End);
    EXPECT_EQ(ends.count(), 2);

    bar.clear();
    EXPECT_FALSE(bar.isEnabled());
}

} // namespace
} // namespace sheetwise
