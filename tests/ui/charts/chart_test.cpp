#include "ui/charts/convergence_chart.h"

#include <QSignalSpy>
#include <QTest>
#include <gmock/gmock.h>

#include <future>

namespace sheetwise {
namespace {

using testing::ElementsAre;

const Job chartedJob{.stock = {{.length = metre, .width = metre}}, .parts = {{.length = metre / 10, .width = metre}}};

/// Of a plan at its bound, whose second sheet has so many parts.
Progress progressWith(double seconds, int parts, std::optional<double> effort = {}) {
    Plan plan{.sheets = {{}, {}}};
    plan.sheets[0].parts.assign(10, {0, {0, 0, metre / 10, metre}});
    plan.sheets[1].parts.assign(parts, plan.sheets[0].parts[0]);
    return {seconds, 0, {.best = 2, .bound = 2, .effort = effort}, {}, std::make_shared<const Plan>(plan)};
}

std::vector<std::string> captionsOf(const Chart& chart) {
    std::vector<std::string> captions;
    for (const Plot& plot : chart.plots)
        captions.push_back(plot.caption.toStdString());
    return captions;
}

TEST(RunCurves, ShowWhatMovesWhileTheSheetsStandStill) {
    RunCurves curves;
    EXPECT_TRUE(curves.sparkline().empty());
    curves.add(chartedJob, progressWith(0, 6));
    curves.add(chartedJob, progressWith(1, 4));
    EXPECT_THAT(captionsOf(curves.sparkline()), ElementsAre("Last sheet: 40% full"));
    curves.add(chartedJob, progressWith(2, 4, 600));
    curves.add(chartedJob, progressWith(3, 4, 540));
    EXPECT_THAT(captionsOf(curves.sparkline()), ElementsAre("Effort: 9.0 min"));
    EXPECT_THAT(captionsOf(curves.chart()), ElementsAre("Last sheet: 40% full", "Effort: 9.0 min"));
    EXPECT_EQ(curves.chart().plots[1].series[0].points, QPolygonF({{2, 10}, {3, 10}, {3, 9}}));
}

TEST(RunCurves, StayBoundedAndEndOnTheLatestFigure) {
    RunCurves curves;
    for (int i = 0; i < 5000; ++i)
        curves.add(chartedJob, {1.0 * i, i, {.best = 6000.0 - i}});
    const QPolygonF points = curves.chart().plots[0].series[0].points;
    EXPECT_LT(points.size(), 700);
    EXPECT_EQ(points.first(), QPointF(0, 6000));
    EXPECT_EQ(points.last(), QPointF(4999, 1001));
}

TEST(ConvergenceChart, IsActivatedByAClickOrAKey) {
    ConvergenceChart chart;
    const QSignalSpy activated(&chart, &ConvergenceChart::activated);
    QTest::mouseClick(&chart, Qt::LeftButton);
    QTest::keyClick(&chart, Qt::Key_Space);
    EXPECT_EQ(activated.size(), 2);
}

TEST(Chart, HasItsLabelsAsPlainTextOnAnyThread) {
    const Plot plot{.x = {"<b>time</b>", PlotAxis::Scale::Logarithms, {0.001, 2}},
                    .y = {.names = {"a & b", "a & b"}},
                    .series = {Series::ofEntry("<i>", 0, {{0, 0}, {2, 1}})}};
    const Chart chart{"test", "Title", 200, {plot}};
    auto elsewhere = std::async(std::launch::async, chartSvg, chart);
    ASSERT_TRUE(QTest::qWaitFor([&] { return elsewhere.wait_for(std::chrono::seconds()) == std::future_status::ready; },
                                60'000));
    for (const QByteArray& svg : {chartSvg(chart), elsewhere.get()}) {
        EXPECT_EQ(svg.count(">a &amp; b<"), 2);
        for (const char* text : {">&lt;b&gt;time&lt;/b&gt;<", ">&lt;i&gt;<", ">0.01<"})
            EXPECT_TRUE(svg.contains(text)) << text;
    }
}

} // namespace
} // namespace sheetwise
