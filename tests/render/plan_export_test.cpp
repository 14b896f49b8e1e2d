#include "ui/render/plan_export.h"

#include "core/io/file_access.h"
#include "tests/support/pdf_reading.h"
#include "tests/support/shelf_plan.h"
#include "ui/render/paper/part_labels.h"

#include <QDir>
#include <QImage>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::HasSubstr;
using testing::Not;

class PlanFiles : public testing::Test {
protected:
    QStringList write(const QString& name, const ExportOptions& options = {Paper::A4}) {
        return exportPlan(job, shelfPlan(job), folder.filePath(name), options).paths;
    }

    Job job = awkwardNamesJob();
    QTemporaryDir folder;
};

TEST_F(PlanFiles, ThePdfHasTheSummaryEachPatternAndTheNamesAsTyped) {
    SKIP_WITHOUT("pdftotext");
    const QString pdf = write("plan.pdf").front();
    const std::string text = textOf(pdf);
    for (const char* wanted : {"Smith & <Sons>", "What to buy", "125.00", "Oak 2 mm", "1.1 m", "Pattern 2 of 2",
                               "<b>A&amp;B</b>", "\"Top\", it's %1", "Upper", "Lower", "橱柜侧板", "1100 × 562.5",
                               "Trim left", "Offcuts to keep", "Page 3 of 3"})
        EXPECT_THAT(text, HasSubstr(wanted));
    EXPECT_THAT(text, Not(HasSubstr("Out of date")));
    EXPECT_THAT(output("pdfinfo", {pdf}), HasSubstr("(A4)"));
    expectLegible(pdf);
}

TEST_F(PlanFiles, InchesPrintAsFractionsOnLetterAndAStalePlanSaysSo) {
    SKIP_WITHOUT("pdftotext");
    job.units = Unit::Inch;
    job.parts[0].length = 18 * inch + inch / 8;
    job.parts[0].width = 12 * inch;
    const QString pdf = write("plan.pdf", {Paper::Letter, {}, 0, true}).front();
    EXPECT_THAT(textOf(pdf), testing::AllOf(HasSubstr("18 1/8 × 12"), HasSubstr("Out of date")));
    EXPECT_THAT(output("pdfinfo", {pdf}), HasSubstr("(letter)"));
    expectLegible(pdf);
}

TEST_F(PlanFiles, EachOfTwoHundredTinyPartsGetsItsNumberInADrawing) {
    SKIP_WITHOUT("pdftotext");
    job.parts.clear();
    for (int i = 0; i < 200; ++i)
        job.parts.push_back(
            {"", "Birch", 18 * millimetre, (20 + i % 7 * 9) * millimetre, (15 + i % 3 * 6) * millimetre});
    job.parts[77].length = job.parts[77].width = millimetre;
    const QString pdf = write("plan.pdf").front();
    expectLegible(pdf);
    const QString text = QString::fromStdString(output("pdftotext", {"-raw", pdf, "-"}));
    const QString drawings = text.left(text.lastIndexOf("\nParts\n"));
    EXPECT_THAT(drawings.count("Detail"), testing::AllOf(testing::Gt(1), testing::Lt(10)));
    for (int number = 1; number <= 200; ++number)
        EXPECT_TRUE(drawings.contains(QRegularExpression(QString("#%1\\b").arg(number)))) << number;
}

TEST_F(PlanFiles, ALongRollGoesOnOverPagesAndLongNamesWrap) {
    SKIP_WITHOUT("pdftotext");
    job.stock[0].length.reset();
    job.parts[4].quantity = 40;
    job.parts[3].name = std::string(300, 'W') + " end";
    const QString pdf = write("plan.pdf").front();
    const std::string text = textOf(pdf);
    EXPECT_THAT(text, HasSubstr("From 0 to"));
    EXPECT_THAT(text.substr(text.find("Page 2 of")),
                HasSubstr("to " + displayTextWithUnit(shelfPlan(job).summary.rollLength, job.units)));
    expectLegible(pdf);
}

TEST_F(PlanFiles, LabelsScanAndComeInCuttingOrder) {
    SKIP_WITHOUT("zbarimg");
    SKIP_WITHOUT("pdftoppm");
    job.cutting.firstCut = FirstCut::Cross;
    job.cutting.stages = 2;
    const QString pdf = write("plan.labels.pdf", {Paper::A4, "L7160", 17}).front();
    output("pdftoppm", {"-r", "200", "-gray", "-singlefile", "-y", "1600", "-H", "700", pdf, folder.filePath("page")});
    const std::string codes =
        output("zbarimg", {"-q", "--nodbus", "-Sdisable", "-Sqrcode.enable", folder.filePath("page.pgm")});
    for (const char* wanted :
         {"#1\n<b>A&amp;B</b>\n1100 x 562.5 mm\nBirch 18 mm\nSmith & <Sons>", "Upper Lower", "橱柜侧板"})
        EXPECT_THAT(codes, HasSubstr(wanted));
    EXPECT_THAT(codes, Not(HasSubstr("SUM"))) << "the fifth label is on the next page";
    const std::string text = output("pdftotext", {"-raw", pdf, "-"});
    EXPECT_THAT(text, testing::ContainsRegex("#1.*Grain along length.*L1: Oak 2 mm.*#3.*#2.*#4.*#5"));
}

TEST_F(PlanFiles, LabelsAreLegibleOnEverySheet) {
    SKIP_WITHOUT("pdftotext");
    job.parts[0].name = "A name that goes on and on, well past what any label of any size has the room for";
    for (const LabelSheet& sheet : labelSheets()) {
        SCOPED_TRACE(sheet.id.toStdString());
        const QString pdf = write("labels.pdf", {Paper::A4, sheet.id}).front();
        expectLegible(pdf);
        EXPECT_THAT(textOf(pdf), testing::AllOf(HasSubstr("1100 × 562.5 mm"), HasSubstr("L1: Oak")));
    }
    EXPECT_THROW(write("labels.pdf", {Paper::A4, "L0"}), InputError);
}

TEST_F(PlanFiles, TheSvgIsAtTrueScaleWithLayers) {
    const QStringList files = write("plan.svg");
    ASSERT_EQ(files, (QStringList{folder.filePath("plan-1.svg"), folder.filePath("plan-2.svg")}));
    const QByteArray svg = readFile(files[0]);
    QStringList layers;
    QStringList texts;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.attributes().hasAttribute("inkscape:label"))
            layers << xml.attributes().value("id").toString();
        else if (xml.name() == u"text")
            texts << xml.readElementText();
    }
    EXPECT_FALSE(xml.hasError());
    EXPECT_EQ(layers, (QStringList{"stock", "parts", "banding", "cuts", "text"}));
    for (const char* name : {"#1 <b>A&amp;B</b>", "#2 \"Top\", it's %1", "#3 Upper", "Lower", "#4 橱柜侧板"})
        EXPECT_TRUE(texts.contains(QString::fromUtf8(name))) << name;
    EXPECT_THAT(svg.toStdString(), HasSubstr(R"(<rect x="10" y="647.5" width="1100" height="562.5")"));

    SKIP_WITHOUT("rsvg-convert");
    output("rsvg-convert", {"-d", "12.7", "-p", "12.7", "-o", folder.filePath("plan.png"), files[0]});
    const QImage image(folder.filePath("plan.png"));
    EXPECT_NEAR(image.width(), 1220, 1);
    EXPECT_NEAR(image.height(), 610, 1);
}

TEST_F(PlanFiles, EzdxfFindsClosedOutlinesLayersAndTheUnit) {
    const QString python = "/usr/bin/python3";
    if (QProcess::execute(python, {"-c", "import importlib.util as u, sys; sys.exit(not u.find_spec('ezdxf'))"}) != 0)
        GTEST_SKIP() << "ezdxf is not installed";
    const std::string found = output(python, {"-X", "utf8", "-c", R"(
import ezdxf, sys
drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
print('faults', len(audit.errors) + len(audit.fixes), 'unit', drawing.units)
for e in drawing.modelspace():
    assert e.dxf.layer in drawing.layers
    if e.dxftype() == 'LWPOLYLINE':
        print(e.dxf.layer, e.closed, *('%g,%g' % p for p in e.get_points('xy')))
    else:
        print(e.dxf.layer, e.plain_text() if e.dxftype() == 'TEXT' else e.dxf.start)
)",
                                              write("plan.dxf").front()});
    for (const char* wanted :
         {"faults 0 unit 4\n", "STOCK True 0,0 2440,0 2440,1220 0,1220\n",
          "PARTS True 10,10 1110,10 1110,572.5 10,572.5\n", "CUTS (8.4, 0.0, 0.0)", "TEXT #1 <b>A&amp;B</b>\n",
          "TEXT #2 \"Top\", it's %1\n", "TEXT #3 Upper\nTEXT Lower\n", "橱柜侧板"})
        EXPECT_THAT(found, HasSubstr(wanted));
}

TEST_F(PlanFiles, CsvListsPlacementsAndCuts) {
    const std::string placements = readFile(write("plan.csv").front()).toStdString();
    for (const char* wanted : {"1,1,1,1,\"<b>A&amp;B</b>\",Birch,18,10,10,1100,562.5,no,mm,\r\n",
                               R"("""Top"", it's %1")", "\"Upper\nLower\"", "'=SUM(A1)"})
        EXPECT_THAT(placements, HasSubstr(wanted));
    EXPECT_THAT(readFile(write("plan.cuts.csv").front()).toStdString(),
                HasSubstr("1,1,1,trim,0,A,2440,1220,2430,8.4,0,8.4,1220,mm\r\n"));
    job.cutting.style = CutStyle::Free;
    EXPECT_THAT(readFile(write("cuts.csv").front()).toStdString(),
                HasSubstr("1,1,1,outline,,,,,,10,10,1110,10,mm\r\n"));
}

TEST_F(PlanFiles, NothingIsWrittenForABrokenPlanAnUnknownEndingOrACancelledExport) {
    Plan broken = shelfPlan(job);
    broken.sheets[0].parts[1].rect.x = broken.sheets[0].parts[0].rect.x;
    for (const ExportFormat& format : exportFormats())
        EXPECT_THROW(exportPlan(job, broken, folder.filePath("plan." + format.ending)), std::runtime_error);
    EXPECT_THROW(write("plan.doc"), InputError);
    const Milestone cancel = [](double share) {
        if (share > 0)
            throw std::logic_error("cancelled");
    };
    EXPECT_THROW(write("plan.dxf", {Paper::A4, {}, 0, false, cancel}), std::logic_error);
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
    EXPECT_EQ(exportFormatOf("Shortcuts.CSV").ending, "csv");
    EXPECT_EQ(exportFormatOf("Wine labels.pdf").ending, "pdf");
}

} // namespace
} // namespace sheetwise
