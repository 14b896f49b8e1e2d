#include "core/io/file_access.h"
#include "core/io/job_file.h"
#include "core/io/wording.h"
#include "tests/support/pdf_reading.h"
#include "tests/support/shelf_plan.h"
#include "tests/support/shorthand.h"
#include "ui/render/painting/svg_file.h"
#include "ui/render/painting/typeface.h"
#include "ui/render/paper/plan_report.h"

#include <QGuiApplication>
#include <QTemporaryDir>
#include <QTextLayout>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::HasSubstr;

class SawPaper : public testing::Test {
protected:
    SawPaper() {
        job.cutting.firstCut = FirstCut::Rip;
        job.cutting.stages = 2;
        job.cutting.kerf = 3 * millimetre;
        job.stock = {{"", "", 0, 2440 * millimetre, 1700 * millimetre}};
        job.parts = {{"Side", "", 0, 720 * millimetre, 539 * millimetre, 36}};
    }

    Pages report(ReportLayout layout = ReportLayout::OneSheet) const {
        return planReport({job, shelfPlan(job)}, pageSizeOf(Paper::A4), false, {}, layout);
    }

    std::string legibleText(const Pages& pages) const {
        const QString pdf = folder.filePath("plan.pdf");
        writeFile(pdf, pdfBytes(pages));
        expectLegible(pdf);
        return QString::fromStdString(output("pdftotext", {"-raw", pdf, "-"})).simplified().toStdString();
    }

    Job job;
    QTemporaryDir folder;
};

TEST_F(SawPaper, ASheetTakesOnePageOrSharesOne) {
    SKIP_WITHOUT("pdftotext");
    for (const auto& [layout, pages] : {std::pair(ReportLayout::OneSheet, 5U), std::pair(ReportLayout::TwoSheets, 3U),
                                        std::pair(ReportLayout::FourSheets, 2U)}) {
        EXPECT_EQ(report(layout).pages.size(), pages);
        const std::string text = legibleText(report(layout));
        EXPECT_THAT(text, testing::AllOf(HasSubstr("Pattern 4 of 4"), HasSubstr("720 × 539 9× Side"),
                                         HasSubstr("Cuts: 12 · Settings: 2 · About 4 min")));
        EXPECT_EQ(text.find("Fence 539 Rip 3 strip(s) → B, C, D") == std::string::npos,
                  layout == ReportLayout::FourSheets);
    }
}

TEST_F(SawPaper, TheKitchenTakesAPageForEachPatternAndOneMore) {
    job = loadJobFile(SHEETWISE_SOURCE_DIR "/resources/examples/kitchen.yaml").job;
    job.solver.seconds.reset();
    const Plan plan = solveWithin(job, 300);
    for (const Paper paper : {Paper::A4, Paper::Letter})
        EXPECT_EQ(planReport({job, plan}, pageSizeOf(paper), false).pages.size(), plan.sheets.size() + 1);
}

TEST_F(SawPaper, ItFollowsTheOrderOfWorkAndSaysWhatThatSaves) {
    SKIP_WITHOUT("pdftotext");
    job.cutting.ripAllFirst = true;
    job.cutting.stackStrips = 2;
    const std::string text = legibleText(report());
    for (const char* wanted : {"saves 12 cut(s)", "3 setting(s)", "Rip all sheets first", "Pattern 4: Rip 3",
                               "Cuts after ripping", "Crosscut B+C (3×), D (3×)"})
        EXPECT_THAT(text, HasSubstr(wanted));
}

TEST_F(SawPaper, TheFileGrowsInStepWithTheParts) {
    job.stock[0].length.reset();
    job.cutting.firstCut = FirstCut::Cross;
    const auto bytesFor = [&](int parts) {
        job.parts.clear();
        for (int row = 0; row < parts; ++row)
            job.parts.push_back({"", "", 0, (300 + row) * millimetre, (1000 + row % 7) * millimetre});
        return static_cast<double>(pdfBytes(report()).size());
    };
    EXPECT_LT(bytesFor(240), 4.5 * bytesFor(60));
}

TEST_F(SawPaper, TheSystemsFontChangesNothing) {
    SKIP_WITHOUT("pdftotext");
    const auto boxes = [&] {
        writeFile(folder.filePath("plan.pdf"), pdfBytes(report()));
        const std::string all = output("pdftotext", {"-bbox", folder.filePath("plan.pdf"), "-"});
        return all.substr(all.find("<body>"));
    };
    const std::string usual = boxes();
    const QFont own = QGuiApplication::font();
    QGuiApplication::setFont(QFont("DejaVu Sans Mono", 17, QFont::Bold, true));
    EXPECT_TRUE(boxes() == usual);
    QGuiApplication::setFont(own);
}

TEST_F(SawPaper, TheSvgsCaptionCoversNoSize) {
    job.stock[0].length = 2166 * millimetre;
    job.stock[0].width = 1623 * millimetre;
    QXmlStreamReader xml(svgBytes(job, shelfPlan(job).sheets[0]));
    std::vector<QPointF> texts;
    QRectF backing;
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::StartElement) {
            const auto at = [&](const char* name) { return xml.attributes().value(name).toDouble(); };
            if (xml.name() == u"rect")
                backing = {at("x"), at("y"), at("width"), at("height")};
            else if (xml.name() == u"text")
                texts.emplace_back(at("x"), at("y"));
        }
    EXPECT_EQ(std::ranges::count_if(texts, [&](const QPointF& text) { return backing.contains(text); }), 1);
}

TEST(PrintedWording, AHebrewNameLeavesTheFiguresAroundItInTheirOrder) {
    const QString line = withTimes(materialText("אלון", 18 * millimetre, Unit::Millimetre), 4);
    QTextLayout layout(line, paperFont());
    layout.beginLayout();
    const QTextLine laid = layout.createLine();
    layout.endLayout();
    const auto xOf = [&](const QString& text) { return laid.cursorToX(static_cast<int>(line.indexOf(text)) + 1); };
    EXPECT_LT(xOf("לו"), xOf("18"));
    EXPECT_LT(xOf("18"), xOf("4×"));

    const QStringList lines = Typeface(paperFont()).wrapped(shownText("דלת ארון עליונה") + " (4×)", 8, 45);
    ASSERT_GT(lines.size(), 1);
    EXPECT_TRUE(lines[1].startsWith(QChar(0x2068)));
    EXPECT_EQ(shownText("Door"), "Door");
}

TEST(PrintedWording, SaysAThicknessOnceAndRoundsLongTotals) {
    EXPECT_EQ(bandText({"ABS 1mm", millimetre}, Unit::Millimetre), "ABS 1mm");
    EXPECT_EQ(bandText({"ABS 22x0,8 MM", 800'000}, Unit::Millimetre), "ABS 22x0,8 MM");
    EXPECT_EQ(bandText({"Birch 1/32\"", inch / 32}, Unit::Inch), "Birch 1/32\"");
    EXPECT_EQ(bandText({"ABS 21mm", millimetre}, Unit::Millimetre), "ABS 21mm 1 mm");
    EXPECT_EQ(runText(126'553 * millimetre, Unit::Millimetre), "≈127 m");
    EXPECT_EQ(runText(12'651 * millimetre, Unit::Millimetre), "≈12.7 m");
    EXPECT_EQ(runText(12'600 * millimetre, Unit::Millimetre), "12.6 m");
}

} // namespace
} // namespace sheetwise
