#include "core/io/file_access.h"
#include "core/io/job_file.h"
#include "core/io/plan_file.h"
#include "tests/support/shorthand.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

QByteArray frozenSample(const QString& name) {
    return readFile(SHEETWISE_SOURCE_DIR "/tests/io/samples/" + name);
}

TEST(ShopKeys, SavedFilesAreWrittenAgainByteForByteButForThePlaceAtTheSaw) {
    for (const char* name : {"format-1.yaml", "format-2.yaml"}) {
        const QByteArray bytes =
            frozenSample(name).replace("  saw_progress: {sheet: 0, cycle: 0, cut: 3, spoiled: [1]}\n", "");
        EXPECT_EQ(jobFileBytes(parseJobFile(bytes, name)).toStdString(), bytes.toStdString());
    }
}

TEST(ShopKeys, FormatTwoStillOpens) {
    const JobFile file = parseJobFile(frozenSample("format-2.yaml"), "job", {.refuseFaults = true});
    const Length mm = millimetre;
    EXPECT_EQ(file.job.cutting, (Cutting{CutStyle::Guillotine, 4 * mm, 0, FirstCut::Any, false, 300 * mm, 100 * mm,
                                         80 * mm, 60, 12, 90, true, 20 * mm, 100 * mm, 3500 * mm, 2 * mm, mm}));
    EXPECT_EQ(file.job.router.passDepth, 6 * mm);
    EXPECT_EQ(file.job.router.zero, Router::Zero::Bed);
    EXPECT_EQ(file.job.stock.at(0).defects, std::vector{rectInMm(1500, 600, 500, 400)});
    const Part& door = file.job.parts.at(1);
    EXPECT_EQ(std::tie(door.oversize, door.match, door.matchRow, door.priority, door.order),
              std::tuple(0, "Sink unit", 2, 1, "1041"));
    EXPECT_EQ(file.job.parts.at(2).extra, 10);
    ASSERT_TRUE(file.plan) << file.warning.toStdString();
    EXPECT_EQ(file.plan->sawProgress.spoiled, (std::vector{0, 1, 1})) << "with its matched group";
    EXPECT_EQ(file.plan->sheets.at(0).begun, std::vector{0}) << "the cuts have another order now";
    EXPECT_THAT(file.warning.toStdString(), testing::HasSubstr("after cut 3"));
}

TEST(ShopKeys, LabelDataAndSettingsByMaterialAreSavedAsFormatThree) {
    const LabelData label{{"barcode", "007"}, {"room", "Hall: {left}, #2"}};
    const Stock stock{.width = metre, .label = label};
    const Part part{.length = metre, .width = metre, .label = label};
    const RouterMaterial mdf{.material = "MDF", .thickness = inch, .feed = metre, .tabHeight = 0};
    for (const Job& job : {Job{.label = label}, Job{.stock = {stock}}, Job{.parts = {part}},
                           Job{.router = {.materials = {mdf, {.rpm = 9000}}}}}) {
        const QByteArray bytes = jobFileBytes({job});
        EXPECT_TRUE(bytes.startsWith("format: 3\n"));
        EXPECT_EQ(parseJobFile(bytes, "job").job, job);
    }
}

TEST(ShopKeys, AStalePlanKeepsFormatTwoForItsOwnJob) {
    JobFile file = parseJobFile(frozenSample("format-2.yaml"), "job");
    file.plan.value().sawProgress = {};
    for (Sheet& sheet : file.plan.value().sheets)
        sheet = {sheet.stock, sheet.count, sheet.parts};
    file.plannedJob = std::exchange(file.job, {});
    EXPECT_TRUE(jobFileBytes(file).startsWith("format: 2\n"));
}

TEST(ShopKeys, SenselessValuesAreRefusedWithTheirLine) {
    // Each mistake is on the second line.
    const std::pair<const char*, const char*> mistakes[] = {
        {"cutting:\n  min_waste: -1", "min_waste"},
        {"cutting:\n  hourly_rate: -90", "hourly_rate"},
        {"cutting:\n  min_strip: 200\n  max_strip: 100", "more than “max_strip”"},
        {"cutting:\n  max_strip: 100\n  style: free", "free cuts"},
        {"router:\n  tool: 0", "more than 0"},
        {"router:\n  zero: middle", "middle"},
        {"stock:\n- {length: 9, width: 9, defects: [{x: 5, y: 0, length: 5, width: 1}]}", "outside"},
        {"stock:\n- {width: 9, defects: [{x: 5, y: 9, length: 5, width: 1}]}", "outside"},
        {"stock:\n- {width: 9, defects: [{x: 5, y: 0, length: 0, width: 1}]}", "needs a length"},
        {"stock:\n- {width: 9, defects: [{y: 0, length: 1, width: 1}]}", "“x” is missing"},
        {"stock:\n- {width: 9, defects: 3}", "list"},
        {"parts:\n- {length: 1, width: 1, match_row: 1}", "name of a match group"},
        {"parts:\n- {length: 1, width: 1, match: A, extra: 1}", "extra"},
        {"parts: [{length: 1, width: 1, match: A},\n {length: 1, width: 1, match: A, thickness: 3}]", "same material"},
        {"parts:\n- {length: 1, width: 1, extra: 200000}", "200,000"},
        {"parts: [{length: 1, width: 1},\n {length: 1, width: 1, quantity: 0, extra: 200000}]", "200,000"},
        {"parts:\n- {length: 1, width: 1, extra: -1}", "not negative"},
        {"parts:\n- {length: 1, width: 1, priority: 1.5}", "whole number"},
        {"parts:\n- {length: 1, width: 1, priority: 1e308}", "whole number from -2"},
        {"parts:\n- {length: 1, width: 1, quantity: 1e308}", "parts."},
        {"cutting:\n  stages: 1e308", "over the limit of 2"},
        {"stock:\n- {width: 9, quantity: 1e308}", "over the limit of 2"},
        {"solver:\n  seed: 1e308", "over the limit of 18"},
        {"router:\n  materials: [{material: MDF, tool: 6}]", "no key “tool”"},
        {"cutting:\n  table_length: 900\n  min_waste: 20", "can't be combined"},
        {"cutting:\n  table_length: 20\nstock: [{width: 90, trim: 10}]", "leaves nothing"},
        {"parts:\n- {length: 1, width: 1, label: Hall}", "keys with values"},
    };
    for (const auto& mistake : mistakes)
        EXPECT_THAT([&] { parseJobFile(mistake.first, "job.yaml", {.refuseFaults = true}); },
                    testing::ThrowsMessage<InputError>(
                        testing::AllOf(testing::HasSubstr("job.yaml, line 2"), testing::HasSubstr(mistake.second))))
            << mistake.first;
}

TEST(ShopKeys, ThePlanFileGivesTheSawsFigures) {
    const Length mm = millimetre;
    const Job job{.cutting = {.bookHeight = 40 * mm, .secondsPerCycle = 60, .secondsPerCut = 12, .hourlyRate = 100},
                  .stock = {{"", "", 18 * mm, 2000 * mm, 1000 * mm, {}, 50}, {"", "", 18 * mm, 1000 * mm, 1000 * mm}},
                  .parts = {{"", "", 18 * mm, 1000 * mm, 1000 * mm, 7}}};
    const PlacedPart left{0, rectInMm(0, 0, 1000, 1000)};
    const Plan plan{.sheets = {{0, 3, {left, {0, rectInMm(1000, 0, 1000, 1000)}}}, {1, 1, {left}}}};
    const QJsonObject summary = QJsonDocument::fromJson(planFileBytes(job, plan))["summary"].toObject();
    const std::pair<const char*, double> figures[] = {
        {"patterns", 2},       {"cycles", 3},           {"cuts", 2},
        {"saw_seconds", 204},  {"saw_cost", 204. / 36}, {"total", 150 + 204. / 36},
        {"unpriced_sheets", 1}};
    for (const auto& [key, value] : figures)
        EXPECT_NEAR(summary[key].toDouble(-1), value, 1e-9) << key;
}

} // namespace
} // namespace sheetwise
