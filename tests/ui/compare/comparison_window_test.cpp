#include "ui/compare/comparison_window.h"

#include "core/cutting/verifier.h"
#include "core/io/file_access.h"
#include "core/io/job_file.h"
#include "core/io/plan_file.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/results_table.h"
#include "ui/compare/comparison_exports.h"
#include "ui/compare/comparison_view.h"
#include "ui/compare/results_view.h"
#include "ui/compare/series_dialog.h"
#include "ui/compare/sweep_dialog.h"
#include "ui/document/document.h"
#include "ui/layout/plan_view.h"
#include "ui/replay/replay_bar.h"
#include "ui/settings/parameter_dialog.h"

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
        window.resize(1300, 700);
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

    void answerFileDialog(const QString& path) {
        auto* dialog = window.findChildren<QFileDialog*>().constLast();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
    }

    void chooseJobs(int source) {
        find<QComboBox>("jobSource")->setCurrentIndex(source);
        emit find<QComboBox>("jobSource")->activated(source);
    }

    QByteArray exported(const char* action, const QString& path) {
        emit find<ComparisonExports>()->aboutToShow();
        find<QAction>(action)->trigger();
        answerFileDialog(path);
        return QTest::qWaitFor([&] { return QFile::exists(path); }, 60'000) ? readFile(path) : QByteArray();
    }

    Document document;
    ComparisonWindow window{document, nullptr};
};

TEST_F(ComparisonWindowTest, RacesTheEntriesAndHandsTheChosenPlanToTheJob) {
    add({"bl", "vfga", "mxgai"});
    runToTheEnd(4);
    auto* table = find<ResultsTable>("jobResults");
    ASSERT_EQ(table->rowCount(), 2);
    const QString findings = find<QLabel>("findings")->text();
    EXPECT_TRUE(findings.contains("Mann–Whitney")) << findings.toStdString();
    EXPECT_TRUE(findings.contains("mxgai has no result"));
    EXPECT_TRUE(findings.contains("95% confidence interval"));
    EXPECT_TRUE(find<ChartView>("spread")->isVisible());

    const QList<PlanView*> views = window.findChildren<PlanView*>();
    EXPECT_TRUE(QTest::qWaitFor([&] {
        return qFuzzyCompare(views[0]->scale(), views[1]->scale()) &&
               qFuzzyCompare(views[0]->scale(), std::min(views[0]->fitScale(), views[1]->fitScale()));
    }));

    const QString second = table->item(1, 0)->text();
    QHeaderView* header = table->horizontalHeader();
    for (int clicks = 0; clicks < 2; ++clicks)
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
    EXPECT_EQ(find<ResultsTable>("jobResults")->findItems("vfga (population=20)", Qt::MatchExactly).size(), 1);
    find<QTabWidget>("comparisonCharts")->setCurrentWidget(find<ChartView>("adaptation"));
    EXPECT_THAT(find<ChartView>("adaptation")->chart().plots.at(0).caption.toStdString(), testing::HasSubstr("stage"));
}

TEST_F(ComparisonWindowTest, ExportsTheFiguresAndTheReport) {
    add({"hr", "gpa"});
    runToTheEnd(2);
    const QTemporaryDir folder;
    const QList<QByteArray> rows = exported("exportComparisonCsv", folder.filePath("race.csv")).trimmed().split('\n');
    ASSERT_EQ(rows.size(), 3);
    EXPECT_TRUE(rows[0].trimmed().endsWith("seed_1,seed_2"));
    EXPECT_TRUE(rows[2].startsWith("'=Banner,gpa,,,600,length_mm,2,")) << rows[2].toStdString();
    EXPECT_TRUE(exported("exportComparisonCurves", folder.filePath("race.curves.csv"))
                    .contains("job,algorithm,seed,evaluations,seconds,value\r\n'=Banner,hr,1,1,"));
    EXPECT_TRUE(exported("targets.svg", folder.filePath("targets.svg")).contains("Within 2%"));
    EXPECT_EQ(find<ResultsTable>("pairs")->rowCount(), 1);
    EXPECT_TRUE(exported("exportComparisonPdf", folder.filePath("race.pdf")).startsWith("%PDF"));
}

TEST_F(ComparisonWindowTest, KeepsThePlanSoFarWhenStoppedButNotForAnEditedJob) {
    startEndlessRun();
    click("startComparison");
    waitForTheEnd();
    EXPECT_TRUE(find<QLabel>("findingsVerdict")->text().startsWith("Stopped"));
    EXPECT_TRUE(find<QPushButton>("usePlan")->isEnabled());
    Job edited = document.job();
    edited.parts.pop_back();
    document.editJob(edited, "Delete");
    EXPECT_FALSE(find<QPushButton>("usePlan")->isEnabled());
}

TEST_F(ComparisonWindowTest, EntersAnotherProgramsPlansOnlyIfTheyPassTheVerifier) {
    const QTemporaryDir folder;
    Plan plan = solve(document.job(), {.threads = 1, .evaluations = 3000});
    const Length length = std::exchange(plan.summary.rollLength, millimetre); // a claim that must not count
    writeFile(folder.filePath("theirs.json"), planFileBytes(document.job(), plan));
    add({"bl"});
    find<QAction>("addPlans")->trigger();
    answerFileDialog(folder.path());
    runToTheEnd(2);
    const FigureTable table = find<ResultsTable>("jobResults")->results();
    ASSERT_EQ(table.rows.size(), 2U);
    EXPECT_TRUE(table.rows[0][0].text.endsWith("(untimed)"));
    EXPECT_EQ(table.rows[0][2].value, inUnits(length, document.job().units));
    EXPECT_EQ(table.rows[0].back().value, std::nullopt);

    exported("saveExperiment", folder.filePath("trial.yaml"));
    plan.sheets[0].parts[1].rect.x = plan.sheets[0].parts[0].rect.x;
    plan.sheets[0].parts[1].rect.y = plan.sheets[0].parts[0].rect.y;
    writeFile(folder.filePath("theirs.json"), planFileBytes(document.job(), plan));
    window.openExperiment(folder.filePath("trial.yaml"));
    waitForTheEnd();
    EXPECT_TRUE(find<QLabel>("findings")->text().contains("theirs.json: Pattern 1"));
}

TEST_F(ComparisonWindowTest, SaysWhenTheBudgetMakesASweepPointless) {
    add({"vfga"});
    click("sweep");
    find<QComboBox>("parameter1")->setCurrentIndex(find<QComboBox>("parameter1")->findData("generations"));
    find<QComboBox>("parameter2")->setCurrentIndex(find<QComboBox>("parameter2")->findData("crossover1"));
    find<SweepDialog>()->accept();
    EXPECT_TRUE(find<QLabel>("sweepWarning")->text().startsWith("generations can't matter"));
    find<QComboBox>("budgetKind")->setCurrentIndex(2);
    EXPECT_FALSE(find<QLabel>("sweepWarning")->isVisible());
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

TEST_F(ComparisonWindowTest, ComparesOverAGeneratedSetAndOpensOneOfItsJobs) {
    add({"bl", "blf", "best-fit"});
    chooseJobs(2);
    find<QLineEdit>("parts")->setText("0");
    find<SeriesDialog>()->accept();
    ASSERT_TRUE(find<SeriesDialog>()->isVisible());
    find<QLineEdit>("parts")->setText("20");
    find<SeriesDialog>()->accept();
    runToTheEnd(1);

    EXPECT_TRUE(find<QLabel>("overallFindings")->isVisible());
    EXPECT_TRUE(find<QLabel>("overallFindings")->text().contains("20 of 20. Friedman"));
    EXPECT_EQ(find<ResultsTable>("byClass")->rowCount(), 11);
    EXPECT_EQ(find<ResultsTable>("pairs")->rowCount(), 3);
    const QTemporaryDir folder;
    EXPECT_TRUE(exported("ranks.svg", folder.filePath("ranks.svg")).contains("Critical difference"));
    EXPECT_TRUE(exported("profile.pdf", folder.filePath("profile.pdf")).startsWith("%PDF"));

    auto* jobs = find<ResultsTable>("byJob");
    jobs->selectRow(19);
    QTest::keyClick(jobs, Qt::Key_Return);
    EXPECT_TRUE(find<PlanView>()->isVisible());
    EXPECT_EQ(find<ResultsView>()->jobView()->finished()->job->name, "class10-n020-02");
    EXPECT_FALSE(find<QPushButton>("usePlan")->isVisible());
}

TEST_F(ComparisonWindowTest, SweepsTwoParametersAndHandsTheBestSettingsToTheJob) {
    add({"bl", "vfga"});
    click("sweep");
    find<QLineEdit>("values1")->setText("10, 30; 60");
    find<QComboBox>("parameter2")->setCurrentIndex(find<QComboBox>("parameter2")->findData("stall"));
    find<QLineEdit>("values2")->setText("2 8");
    find<SweepDialog>()->accept();
    runToTheEnd(2);

    auto* table = find<ResultsTable>("summary");
    ASSERT_EQ(table->rowCount(), 6);
    click("useSettings");
    const SolverChoice& choice = document.job().solver;
    ASSERT_EQ(choice.algorithm, "vfga");
    EXPECT_TRUE(table->item(0, 0)->text().endsWith(QString::fromStdString(
        "(population=" + choice.settings.at("population") + ", stall=" + choice.settings.at("stall") + ')')));
    click("removeEntry");
    EXPECT_EQ(find<QListWidget>("entries")->count(), 2);
}

TEST_F(ComparisonWindowTest, OpensASavedExperimentWithItsRunsAndResumesIt) {
    add({"vfga", "bl"});
    runToTheEnd(2);
    const QTemporaryDir folder;
    const QString path = folder.filePath("trial.yaml");
    QByteArray experiment = exported("saveExperiment", path);
    writeFile(path, experiment.replace("seeds: 2", "seeds: 3"));
    const auto firstRun = [this] { return find<ResultsView>()->results()->jobs[0].comparison.trials[0][0]; };
    const double seconds = firstRun()->samples.back().progress.seconds;

    document.reset({});
    window.openExperiment(path);
    waitForTheEnd();
    EXPECT_TRUE(find<QLabel>("findings")->text().contains("2 of 3"));
    click("resumeComparison");
    waitForTheEnd();
    EXPECT_TRUE(find<ResultsView>()->results()->complete());
    EXPECT_EQ(firstRun()->samples.back().progress.seconds, seconds);
    EXPECT_FALSE(find<QPushButton>("resumeComparison")->isVisible());
}

TEST_F(ComparisonWindowTest, PutsAPapersFiguresBesideOursOnTheUsersCopyOfItsJobs) {
    const QTemporaryDir folder;
    Job job = generateJob({JobSeries::Kind::PerfectRoll, 17, 1, 1, 20, 20}, 0);
    job.name = "mine";
    saveJobFile(folder.filePath("mine.yaml"), {job});
    find<QAction>("paper gpa")->trigger();
    chooseJobs(1);
    answerFileDialog(folder.path());
    runToTheEnd(1);
    const auto* table = find<ResultsTable>("byClass");
    EXPECT_TRUE(table->isVisible());
    EXPECT_EQ(table->item(0, 0)->text(), "C1");
    EXPECT_EQ(table->item(0, 3)->text(), "4.00");
    EXPECT_EQ(table->item(1, 3)->text(), "–");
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
