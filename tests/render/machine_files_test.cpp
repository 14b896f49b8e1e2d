#include "ui/render/plan_export.h"

#include "core/io/export/dxf_file.h"
#include "core/io/export/outlines.h"
#include "core/io/export/pattern_note.h"
#include "core/io/file_access.h"
#include "core/routing/rect_grid.h"
#include "tests/support/router_job.h"
#include "tests/support/shelf_plan.h"
#include "tests/support/shorthand.h"

#include <QDir>
#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class MachineFiles : public testing::Test {
protected:
    /// Two sides, cut three times; then three blocks, cut once.
    Plan plan() const {
        Job some = job;
        some.parts[0].quantity = 2;
        some.parts[1].quantity = 0;
        Plan whole = shelfPlan(some);
        whole.sheets[0].count = 3;
        some.parts[0].quantity = 0;
        some.parts[1].quantity = 3;
        whole.sheets.push_back(shelfPlan(some).sheets[0]);
        refreshFigures(job, whole);
        return whole;
    }

    void SetUp() override { job.parts[0].quantity = 6; }

    std::string first(const QString& name) {
        return readFile(exportPlan(job, plan(), folder.filePath(name), options).paths.front()).toStdString();
    }
    QStringList written() const { return QDir(folder.path()).entryList(QDir::Files); }

    /// Each element that draws, as its colour and shape.
    std::vector<std::string> cutLines() {
        std::vector<std::string> found;
        for (QXmlStreamReader xml(QByteArray::fromStdString(first("plan.cut.svg"))); !xml.atEnd();)
            if (xml.readNext() == QXmlStreamReader::StartElement &&
                !QStringList{"svg", "g", "title", "text"}.contains(xml.name()))
                found.push_back(
                    (xml.attributes().value("stroke").toString() + ' ' + xml.attributes().value("d").toString())
                        .toStdString());
        return found;
    }

    Job job = routerJob();
    ExportOptions options{Paper::A4};
    QTemporaryDir folder;
};

TEST_F(MachineFiles, TheSvgForCuttingHasBareOutlinesAndASharedEdgeOnce) {
    const std::string sheet = "#0000ff M0 600L0 0L1000 0L1000 600Z";
    EXPECT_THAT(cutLines(), ElementsAre(sheet, "#ff0000 M20 580L20 330L420 330L420 580Z",
                                        "#ff0000 M426 580L426 330L826 330L826 580Z"));
    options.kerfOffset = true;
    EXPECT_THAT(cutLines(), ElementsAre(sheet, "#ff0000 M17 583L17 327L423 327L423 583Z",
                                        "#ff0000 M423 327L829 327L829 583L423 583"));
    EXPECT_EQ(written(), (QStringList{"plan-1.cut.svg", "plan-2.cut.svg", "plan-cut-svg-index.txt"}));
    EXPECT_EQ(exportFormatOf("first-cut.svg").ending, "svg");
}

TEST_F(MachineFiles, DrawingsAndTheIndexSayHowOftenToCut) {
    const std::string note = "Cut 3 times · Birch 12 mm · 1000 × 600 mm";
    EXPECT_THAT(first("plan.svg"), HasSubstr(note + "</text>"));
    EXPECT_THAT(first("plan.cut.svg"), HasSubstr(note + "</text>"));
    EXPECT_THAT(first("plan.dxf"), HasSubstr(note));
    EXPECT_THAT(first("plan.nc"), HasSubstr("Sheets to cut: 3"));
    EXPECT_EQ(readFile(folder.filePath("plan-dxf-index.txt")).toStdString(),
              "Boxes\r\nplan-1.dxf\t" + note +
                  "\r\nplan-2.dxf\tCut once · Birch 12 mm · 1000 × 600 mm\r\nSheets in all: 4\r\n");
    const Sheet sheet = plan().sheets[0];
    for (const PlacedPart& placed : sheet.parts)
        EXPECT_FALSE(reachesInto(patternNote(job, sheet).box, placed.rect));
}

TEST_F(MachineFiles, AJobInCentimetresGivesADxfInMillimetres) {
    job.units = Unit::Centimetre;
    EXPECT_THAT(first("plan.dxf"),
                testing::AllOf(HasSubstr("$INSUNITS\r\n 70\r\n4\r\n"), HasSubstr("$EXTMAX\r\n 10\r\n1000\r\n")));
}

TEST_F(MachineFiles, DefectsHaveALayerOfTheirOwn) {
    job.stock[0].defects = {rectInMm(900, 500, 50, 40)};
    EXPECT_THAT(cutLines(), testing::Contains("#ff00ff M900 100L900 60L950 60L950 100Z"));
    EXPECT_THAT(first("plan.dxf"),
                HasSubstr("DEFECTS\r\n100\r\nAcDbPolyline\r\n 90\r\n4\r\n 70\r\n1\r\n 10\r\n900\r\n 20\r\n500\r\n"));
}

TEST_F(MachineFiles, AnOversizePartHasItsFinishedOutlineToo) {
    const std::string outline = "FINISHED\r\n100\r\nAcDbPolyline";
    EXPECT_THAT(first("plan.dxf"), testing::Not(HasSubstr(outline)));
    job.cutting.oversize = 4 * millimetre;
    job.cutting.premilling = millimetre;
    job.parts[0].banding[static_cast<std::size_t>(Edge::Length1)] = Band{"ABS"};
    EXPECT_THAT(first("plan.dxf"), HasSubstr(outline));
    EXPECT_EQ(finishedOutline(job, {0, rectInMm(0, 0, 404, 255)}), rectInMm(2, 3, 400, 250));
    EXPECT_EQ(finishedOutline(job, {0, rectInMm(0, 0, 255, 404), true}), rectInMm(2, 2, 250, 400));
}

TEST_F(MachineFiles, AnR12DrawingHasNothingNewer) {
    job.parts[0].name = "Tür";
    const QByteArray bytes = dxfBytes(job, plan().sheets[0], DxfVersion::R12);
    EXPECT_THAT(bytes.toStdString(),
                testing::AllOf(HasSubstr("AC1009"), HasSubstr("Tur"), testing::Not(HasSubstr("LWPOLYLINE"))));
    EXPECT_TRUE(std::ranges::all_of(bytes, [](char letter) { return letter > 0; }));
    EXPECT_EQ(bytes.count("VERTEX\r\n  8\r\nPARTS"), 8);
    EXPECT_EQ(bytes.count("POLYLINE"), bytes.count("SEQEND"));
    const QByteArrayList lines = bytes.split('\n');
    for (qsizetype line = 0; line < lines.size(); line += 2)
        EXPECT_LT(lines[line].trimmed().toInt(), 100);
}

TEST_F(MachineFiles, AnEarlierPlansFilesAreFoundEitherWayRound) {
    const QString path = folder.filePath("plan.dxf");
    for (const char* name : {"plan.dxf", "plan-1.dxf", "plan-2.dxf", "plan-3.dxf"})
        writeFile(folder.filePath(name), "old");
    EXPECT_EQ(exportFiles({job, plan()}, path).leftOver, (QStringList{path, folder.filePath("plan-3.dxf")}));
    EXPECT_EQ(exportFiles({job, shelfPlan(routerJob())}, path).leftOver.size(), 3);
}

TEST_F(MachineFiles, OnePatternThatCannotBeRoutedStopsAllAndWarningsComeOnce) {
    job.parts[1].length = job.parts[1].width = 5 * millimetre;
    EXPECT_THAT([&] { first("plan.tap"); }, testing::ThrowsMessage<std::runtime_error>(HasSubstr("Pattern 2: Part 2")));
    EXPECT_TRUE(written().isEmpty());
    job.router.tabHeight = 0;
    const QStringList warnings = exportPlan(job, plan(), folder.filePath("plan.tap")).warnings;
    ASSERT_EQ(warnings.size(), 1);
    EXPECT_TRUE(warnings[0].startsWith("With neither tabs"));
}

TEST_F(MachineFiles, CsvFilesGainColumnsOnlyForWhatTheJobUses) {
    job.cutting.style = CutStyle::Guillotine;
    EXPECT_THAT(first("plan.csv"), HasSubstr(",unplaced\r\n"));
    EXPECT_THAT(first("plan.cuts.csv"), HasSubstr(",unit\r\n"));
    job.parts[0].order = "1041";
    job.cutting.oversize = 5 * millimetre;
    EXPECT_THAT(first("plan.csv"), testing::AllOf(HasSubstr(",unplaced,order,finished length,finished width\r\n"),
                                                  HasSubstr(",405,255,no,mm,,1041,400,250\r\n")));
    EXPECT_THAT(first("plan.cuts.csv"),
                testing::AllOf(HasSubstr(",unit,part,order,finished length,finished width,rest part,rest order,"),
                               HasSubstr(",mm,1,1041,400,250,,,,\r\n"), HasSubstr(",mm,,,,,,,,\r\n")));
}

} // namespace
} // namespace sheetwise
