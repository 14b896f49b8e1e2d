#include "tests/ui/window/whole_window.h"
#include "ui/charts/results_table.h"
#include "ui/evolution/evolution_panel.h"
#include "ui/evolution/evolution_tabs.h"
#include "ui/evolution/gene_table.h"
#include "ui/evolution/generation_chart.h"
#include "ui/evolution/member_view.h"
#include "ui/evolution/population_view.h"
#include "ui/render/charts/gif_writer.h"
#include "ui/window/examples.h"

#include <QComboBox>
#include <QSlider>
#include <QTextBrowser>
#include <QToolButton>
#include <gmock/gmock.h>

#include <set>

namespace sheetwise {
namespace {

class EvolutionWindow : public WholeWindow {
protected:
    template <typename Widget>
    Widget& widget(const char* name = nullptr) const {
        return *window->findChild<Widget*>(name);
    }
    void click(const char* button) const { QTest::mouseClick(&widget<QToolButton>(button), Qt::LeftButton); }
    void choose(const QString& algorithm) const {
        auto& picker = widget<QComboBox>("algorithm");
        picker.setCurrentIndex(algorithm == "auto" ? 0 : picker.findText(algorithm + ' ', Qt::MatchStartsWith));
        emit picker.activated(picker.currentIndex());
    }
    bool reaches(int generation) const {
        return eventually([&] { return label("evolutionPosition") == QString("Generation %1").arg(generation); });
    }
    int tabs() const { return window->evolutionTabs().count(); }

    /// Clicks the members in turn, until one was made by PMX with a gene that had to be replaced.
    const Pedigree* clickOnAMappedChild() const {
        auto& population = widget<PopulationView>();
        for (int rank = 0; rank < population.count(); ++rank) {
            population.scrollToItem(population.item(rank));
            QTest::mouseClick(population.viewport(), Qt::LeftButton, {},
                              population.visualItemRect(population.item(rank)).center());
            if (const Pedigree* member = widget<MemberView>().member(); !mappingChains(*member).empty())
                return member;
        }
        return nullptr;
    }
};

TEST_F(EvolutionWindow, PausesStepsAndInspectsAChild) {
    ASSERT_TRUE(open(savedJob(endlessJob())));
    EXPECT_EQ(tabs(), 1);
    choose("vfga");
    click("evolutionSlow");
    trigger("run");
    ASSERT_TRUE(eventually([&] { return widget<PopulationView>().count() == 100; }));
    click("evolutionPause");
    EXPECT_TRUE(widget<QAction>("pause").isChecked());
    QTest::qWait(300);
    const int paused = static_cast<int>(runner().recorder()->evolution(0).generations) - 1;
    click("evolutionStep");
    ASSERT_TRUE(reaches(paused + 1));
    QTest::qWait(50);
    EXPECT_EQ(runner().recorder()->evolution(0).generations, paused + 2);

    const Pedigree* child = clickOnAMappedChild();
    ASSERT_NE(child, nullptr);
    const std::vector<GeneTable::Row>& rows = widget<GeneTable>().rows();
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_EQ(rows[0].label + rows[1].label + rows[2].label, "Parent AParent BPMX");
    for (int place = rows[2].begin; place < rows[2].end; ++place)
        EXPECT_EQ(rows[2].genes[place], rows[1].genes[place]);
    EXPECT_THAT(rows[2].origins, testing::Contains(GeneOrigin::Mapped));
    EXPECT_TRUE(widget<QTextBrowser>("memberExplanation")
                    .toPlainText()
                    .contains(QString("Here: %1").arg(mappingChains(*child)[0][0])));
    EXPECT_EQ(widget<QSlider>("memberPlaced").maximum(), 28);

    click("evolutionFullSpeed");
    ASSERT_TRUE(runEnds());
    EXPECT_TRUE(reaches(300));
    EXPECT_EQ(widget<MemberView>().member(), child);
    Job job = document().job();
    job.solver.seconds.reset();
    EXPECT_EQ(document().plan()->sheets, solve(job).sheets);
    const std::vector<Plot>& lanes = widget<GenerationChart>().chart().plots;
    ASSERT_EQ(lanes.size(), 3U);
    EXPECT_EQ(lanes[0].caption, "Length (mm), by generation");
    EXPECT_NEAR(lanes[0].series[0].points.last().y(), inUnits(document().plan()->summary.rollLength, job.units), 1e-6);
    EXPECT_TRUE(lanes[2].caption.startsWith("Search stage"));
}

TEST_F(EvolutionWindow, StepsFromTheStartAndRecordsNothingOnceClosed) {
    ASSERT_TRUE(open(savedJob(endlessJob())));
    choose("gpa");
    click("evolutionStep");
    ASSERT_TRUE(reaches(0));
    EXPECT_EQ(runner().state(), Runner::State::Paused);
    const auto recorder = runner().recorder();
    trigger("showEvolution");
    EXPECT_EQ(tabs(), 1);
    trigger("pause");
    ASSERT_TRUE(runEnds());
    EXPECT_TRUE(recorder->materials().empty());
    ASSERT_TRUE(runUntilFirstPlan());
    EXPECT_EQ(runner().recorder(), nullptr);
    trigger("stop");
    choose("haga");
    EXPECT_EQ(tabs(), 2);
    choose("auto");
    EXPECT_EQ(tabs(), 1);
}

TEST_F(EvolutionWindow, GivesEachMaterialItsOwnCurve) {
    Job job = loadJobFile(examples().first().path).job;
    job.solver = {"gpa"};
    ASSERT_TRUE(open(savedJob(job)));
    trigger("run");
    ASSERT_TRUE(runEnds());
    auto& materials = widget<QComboBox>("evolutionMaterial");
    ASSERT_EQ(materials.count(), 3);
    ASSERT_TRUE(reaches(50));
    const QList<QPointF> last = widget<GenerationChart>().chart().plots[0].series[0].points;
    QTest::keyClick(&materials, Qt::Key_Up);
    ASSERT_TRUE(reaches(50));
    EXPECT_EQ(last.size(), 51);
    EXPECT_NE(widget<GenerationChart>().chart().plots[0].series[0].points, last);
}

TEST_F(EvolutionWindow, AnExampleWaitsAndCanBeRewoundToItsWinnersFounder) {
    window->files().openExample(":/examples/watch-vfga.yaml");
    ASSERT_TRUE(reaches(0));
    EXPECT_EQ(runner().state(), Runner::State::Paused);
    const Evolution& evolution = widget<EvolutionPanel>().evolution();
    for (int generation = 1; generation <= 8; ++generation) {
        click("evolutionStep");
        ASSERT_TRUE(reaches(generation));
        EXPECT_TRUE(eventually([&] {
            const Length planned = runner().improvements().back().plan->summary.rollLength;
            return std::abs(inUnits(planned, document().job().units) - evolution.history.back().best) < 1e-6;
        }));
    }
    click("evolutionFullSpeed");
    ASSERT_TRUE(runEnds() && reaches(300));

    QTest::keyClick(&widget<QSlider>("generationSlider"), Qt::Key_Home);
    EXPECT_EQ(label("evolutionPosition"), "Generation 0 of 300");
    click("nextImprovement");
    EXPECT_EQ(label("evolutionPosition"), QString("Generation %1 of 300").arg(evolution.improved.at(1)));
    auto& chart = widget<GenerationChart>();
    QTest::mouseClick(&chart, Qt::LeftButton, {}, {chart.width() - 1, chart.height() / 2});
    EXPECT_EQ(label("evolutionPosition"), "Generation 300");

    ASSERT_GT(widget<MemberView>().member()->born, 0);
    while (!widget<MemberView>().member()->parents.empty()) {
        const auto parent = widget<MemberView>().member()->parents[0];
        emit widget<QLabel>("parentLink1").linkActivated({});
        ASSERT_EQ(widget<MemberView>().member()->self, parent);
    }
    EXPECT_EQ(label("evolutionPosition"), "Generation 0 of 300");

    QTest::keyClick(&widget<QSlider>("generationSlider"), Qt::Key_End);
    widget<QTabWidget>("evolutionDetails").setCurrentIndex(1);
    EXPECT_TRUE(label("selectionText").contains("breeds from its worse members"));
    widget<QTabWidget>("evolutionDetails").setCurrentIndex(2);
    EXPECT_EQ(widget<ResultsTable>("operators").rowCount(), 4);
    const std::vector<Chart> charts = widget<EvolutionPanel>().charts();
    ASSERT_EQ(charts.size(), 4U);
    EXPECT_TRUE(chartSvg(charts[0]).contains("Lower bound " + QLocale().toString(1500).toUtf8()));
    EXPECT_TRUE(chartSvg(charts[0]).contains("all its generations"));
    EXPECT_TRUE(chartSvg(charts[1]).contains(", rank "));
}

TEST_F(EvolutionWindow, AClickInTheAncestryGoesToThatAncestor) {
    window->files().openExample(":/examples/watch-vfga.yaml");
    ASSERT_TRUE(reaches(0));
    click("evolutionFullSpeed");
    ASSERT_TRUE(runEnds() && reaches(300));
    auto& details = widget<QTabWidget>("evolutionDetails");
    auto& chart = widget<ChartView>("ancestry");
    details.setCurrentWidget(&chart);
    chart.repaint();
    QTest::mouseClick(&chart, Qt::LeftButton, {}, {2, 2});
    EXPECT_EQ(details.currentWidget(), &chart);

    const Evolution& evolution = widget<EvolutionPanel>().evolution();
    const PedigreePointer founder = mainLine(evolution.winner, evolution.scale).back();
    const double length = evolution.scale.figure(founder->self->fitness);
    QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.frame().at(0, length).toPoint());
    EXPECT_EQ(details.currentWidget(), &widget<MemberView>());
    EXPECT_EQ(label("evolutionPosition"), "Generation 0 of 300");
    EXPECT_NEAR(evolution.scale.figure(widget<MemberView>().member()->self->fitness), length, 5);
    EXPECT_TRUE(widget<MemberView>().member()->parents.empty());
}

TEST_F(EvolutionWindow, AtFullSpeedShowsTheFittestAndRetracesTheRestOnPause) {
    Job job = endlessJob();
    job.solver.algorithm = "vfga";
    job.solver.settings = {{"generations", "1000000"}};
    ASSERT_TRUE(open(savedJob(job)));
    trigger("run");
    ASSERT_TRUE(eventually([&] { return widget<PopulationView>().count() == 12; }));
    EXPECT_TRUE(widget<QLabel>("speedHint").isVisible());
    EXPECT_TRUE(runner().recorder()->evolution(0).kept.empty());
    click("evolutionPause");
    ASSERT_TRUE(eventually([&] { return widget<EvolutionPanel>().evolution().rebuilt(); }));
    EXPECT_EQ(widget<PopulationView>().count(), 100);
    EXPECT_TRUE(widget<MemberView>().isVisible());
}

TEST_F(EvolutionWindow, ThePickerSaysWhichAlgorithmCannotTakeTheJob) {
    ASSERT_TRUE(open(savedJob(loadJobFile(":/examples/watch-vfga.yaml").job)));
    choose("mxgai");
    auto& picker = widget<QComboBox>("algorithm");
    EXPECT_TRUE(eventually([&] { return picker.currentText() == "mxgai can't take this job"; }));
    EXPECT_TRUE(picker.toolTip().contains("roll"));
    EXPECT_GE(picker.findText("vfga · ", Qt::MatchStartsWith), 0);
}

TEST(Animation, IsReadBackPixelForPixel) {
    QImage noise(300, 200, QImage::Format_RGB32);
    QRandomGenerator random(1);
    for (int y = 0; y < noise.height(); ++y)
        for (int x = 0; x < noise.width(); ++x)
            noise.setPixel(x, y, qRgb(random.bounded(y < 100 ? 250 : 3), 40, 90));
    QImage plain = noise;
    plain.fill(Qt::white);
    QByteArray bytes = animatedGif(noise.size(), 2, [&](int i) {
        return i == 0 ? GifFrame{noise, 20} : GifFrame{plain, 300};
    });
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    EXPECT_EQ(reader.read().convertToFormat(QImage::Format_RGB32), noise);
    EXPECT_EQ(reader.read().convertToFormat(QImage::Format_RGB32), plain);
    EXPECT_EQ(reader.nextImageDelay(), 3000);
}

TEST(EvolutionExamples, EachImprovesSeveralTimes) {
    int watchable = 0;
    for (const Example& example : examples()) {
        const Job job = loadJobFile(example.path).job;
        if (job.solver.algorithm == "auto")
            continue;
        ++watchable;
        EvolutionRecorder recorder({});
        const auto evaluations = job.solver.seconds ? std::optional<std::int64_t>(5000) : std::nullopt;
        solve(job, {.threads = 1, .evaluations = evaluations, .pastBound = true, .watcher = &recorder});
        std::set<double> records;
        for (const GenerationFigures& figures : recorder.evolution(0).history)
            records.insert(figures.best);
        EXPECT_GE(records.size(), 3U) << job.solver.algorithm;
    }
    EXPECT_EQ(watchable, 5);
}

} // namespace
} // namespace sheetwise
