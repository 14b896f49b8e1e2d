#include "core/cutting/offcut_code.h"
#include "core/cutting/offcuts.h"
#include "core/io/file_access.h"
#include "core/io/wording.h"
#include "core/search/algorithm.h"
#include "tests/support/pdf_reading.h"
#include "tests/support/shelf_plan.h"
#include "tests/support/shop_plan.h"
#include "ui/render/painting/sheet_painter.h"
#include "ui/render/paper/barcode.h"
#include "ui/render/paper/part_labels.h"
#include "ui/render/paper/plan_report.h"

#include <QImage>
#include <QPainter>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class ShopPaper : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT("pdftotext"); }

    QString saved(const Pages& pages) const {
        writeFile(folder.filePath("pages.pdf"), pdfBytes(pages));
        return folder.filePath("pages.pdf");
    }

    QString report() const { return saved(planReport({job, plan}, pageSizeOf(Paper::A4), false)); }

    Pages labels(const QString& id, const LabelContent& content = {}) const {
        return partLabels({job, plan}, labelSheetOf(id, Paper::A4), 0, {}, content);
    }

    static QStringList pagesOf(const QString& pdf) {
        return QString::fromStdString(output("pdftotext", {"-raw", pdf, "-"})).split('\f', Qt::SkipEmptyParts);
    }

    /// As a label printer of 203 dpi prints it.
    std::string scanned(const QString& pdf, qsizetype page) const {
        const QString number = QString::number(page + 1);
        output("pdftoppm", {"-r", "203", "-gray", "-singlefile", "-f", number, pdf, folder.filePath("page")});
        return output("zbarimg", {"-q", "--nodbus", folder.filePath("page.pgm")});
    }

    Job job = shopJob();
    Plan plan = shopPlan(job);
    QTemporaryDir folder;
};

TEST_F(ShopPaper, ThePrintoutHasBooksCostsOrdersAndBothSizes) {
    const QString pdf = report();
    const std::string text = textOf(pdf);
    for (const char* wanted : {"Cycles +Cuts +Fence settings +Saw time", "Stock cost +Saw cost +Total cost",
                               "Total cost: [0-9.]+, and 6 sheet", "no price", "1041 +7 +3.05 +50.00 +4.04 +≥ 54.04",
                               "B-7 +6 +3.95 +2.96 +≥ 2.96", "1 book.* of 4, 1 book.* of 2", "Cycles: 2",
                               "900 × 500 +1× Side.+6 in all.+Order B-7", "finished 895 × 495", "6 in all.+2 extra",
                               "Sink 3/3", "Sink: 2, 3", "is a defect"})
        EXPECT_THAT(text, ContainsRegex(wanted));
    const std::string ownTime = minutesText(costOf(job, plan).sawSeconds).toStdString();
    EXPECT_THAT(text, ContainsRegex("Saw time\n+[0-9 ]+ " + ownTime));
    expectLegible(pdf);
}

TEST_F(ShopPaper, APlainJobSaysNothingOfThem) {
    job = awkwardNamesJob();
    plan = shelfPlan(job);
    const std::string text = textOf(report()) + textOf(saved(labels("L7160")));
    for (const char* word : {"Cycles", "Saw ", "book", "Order", "xtra", "inished", "defect", "dashed", "price"})
        EXPECT_THAT(text, Not(HasSubstr(word)));
}

TEST_F(ShopPaper, TheFirstTrimsSayWhatComesOffAndAnOffcutHasOneSize) {
    job = awkwardNamesJob();
    job.parts.resize(1);
    plan = shelfPlan(job);
    const std::string text = QString::fromStdString(textOf(report())).simplified().toStdString();
    EXPECT_THAT(text, HasSubstr("10 off Trim left"));
    EXPECT_THAT(text, Not(ContainsRegex("Trim (top|right)")));
    const Rect kept = offcuts(job, plan.sheets[0]).front();
    EXPECT_THAT(text, HasSubstr("offcut " + sizeText(kept.length, kept.width, job.units).toStdString()));
}

TEST_F(ShopPaper, ThePrintoutSaysHowMuchStockIsShort) {
    job.stock[1].quantity = plan.sheets[1].count = 1;
    refreshFigures(job, plan);
    EXPECT_THAT(textOf(report()), ContainsRegex("buy 3 sheet.* of Birch 18 mm"));
}

TEST_F(ShopPaper, EveryPageOfAPatternHasItsDrawing) {
    for (const bool roll : {false, true}) {
        job = {};
        job.cutting.firstCut = FirstCut::Cross;
        job.stock = {{"", "", 0, roll ? std::nullopt : std::optional(2800 * millimetre), 2070 * millimetre}};
        for (int row = 0; row < 96; ++row)
            job.parts.push_back({"", "", 0, (180 + row) * millimetre, ((roll ? 700 : 150) + row) * millimetre});
        plan = shelfPlan(job);
        const QString pdf = report();
        const QStringList pages = pagesOf(pdf).mid(1);
        ASSERT_GT(pages.size(), 1);
        // Only the first page lists the first part.
        const QRegularExpression drawn(roll ? "From \\d+ to" : "^#1\\b", QRegularExpression::MultilineOption);
        for (const QString& page : pages)
            EXPECT_TRUE(page.contains(drawn)) << page.toStdString();
        expectLegible(pdf);
    }
}

TEST_F(ShopPaper, LabelsGiveOrderPlaceAndBothSizesAndComeByTheBook) {
    const QStringList pages = pagesOf(saved(labels("89x36", {.offcuts = false})));
    ASSERT_EQ(pages.size(), 15);
    EXPECT_THAT(pages.mid(0, 3).join(' ').toStdString(), ContainsRegex("Drawer.*Order 1041.*Sink 1/3.*2/3.*3/3"));
    EXPECT_THAT(pages[3].toStdString(), ContainsRegex("Cut 900 × 500 mm.*1 of 6.*Order B-7.*Finished 895 × 495"));
    QString run;
    for (const QString& page : pages.mid(3))
        run += page.contains("Extra copy") ? 'x' : page[1];
    EXPECT_EQ(run.toStdString(), "3333444433xx");
}

TEST_F(ShopPaper, ASmallLabelGivesUpTheGrainBeforeTheBanding) {
    job.parts[1].grain = Grain::Length;
    job.parts[1].banding[0] = Band{"Edging oak", 2 * millimetre};
    EXPECT_THAT(textOf(saved(labels("5160"))), testing::AllOf(HasSubstr("Sink 2/3"), HasSubstr("L1: Edging oak")));
}

TEST_F(ShopPaper, BothCodesScanOnRollsAndAnOffcutsCodeFindsItInStock) {
    SKIP_WITHOUT("zbarimg");
    plan.sheets = {plan.sheets[1]};
    plan.sheets[0].count = 1;
    const std::vector<Stock> rack{
        job.stock[1],
        {"Behind the door", " BIRCH", 18 * millimetre, 2000 * millimetre, 496 * millimetre, 1, {}, {}, true}};
    // Printed labels outlive releases, so the code is frozen.
    const std::string code = "29892725";
    EXPECT_EQ(offcutsWithCode(rack, code), std::vector{1});
    for (const LabelSheet& roll : {labelRoll(smallestLabel), labelRolls().front(), labelRolls().back()}) {
        SCOPED_TRACE(roll.id.toStdString());
        const QString pdf = saved(labels(roll.id, {LabelCode::Code128}));
        EXPECT_EQ(scanned(pdf, 0), "CODE-128:B-7-3\n");
        EXPECT_EQ(scanned(pdf, 2), "CODE-128:" + code + '\n');
        expectLegible(pdf, 4);
        saved(labels(roll.id));
        EXPECT_EQ(scanned(pdf, 0), "QR-Code:#3\nSide\n900 x 500 mm\nBirch 18 mm\nFlats\nB-7\n");
        EXPECT_EQ(scanned(pdf, 2), "QR-Code:" + code + '\n');
    }
    for (const char* id : {"49x25", "300x100", "89x", "x"})
        EXPECT_THROW(labels(id), InputError) << id;
}

TEST_F(ShopPaper, OnlyLabelsAskTheViewerForOneSide) {
    EXPECT_FALSE(readFile(report()).contains("/Simplex"));
    const QString pdf = saved(labels("36x89"));
    EXPECT_TRUE(readFile(pdf).contains("/Duplex /Simplex"));
    EXPECT_THAT(output("pdfinfo", {pdf}), testing::AllOf(HasSubstr("252 x 102"), ContainsRegex("PDF version: +1.7")));
}

TEST(LabelCodes, AQrCodeHasFourLightModulesAllRoundInsideItsLabel) {
    constexpr int zoom = 8;
    std::vector<LabelSheet> sheets = labelSheets();
    sheets.push_back(labelRoll(smallestLabel));
    for (const LabelSheet& sheet : sheets)
        for (const int letters : {8, 40, 150}) {
            const QRectF place({}, sheet.place(0).size());
            QImage image((place.size() * zoom).toSize(), QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            painter.scale(zoom, zoom);
            const QString wide(90, 'W');
            const LabelFace face{
                wide, wide, {wide, wide, wide}, wide, QString(letters, 'a'), {}, [](QPainter& on, const QRectF& room) {
                    on.fillRect(room, Qt::black);
                }};
            paintLabel(painter, Typeface(QFont()), face, LabelCode::Qr, place);
            painter.end();
            const auto dark = [&](int x, int y) { return qGray(image.pixel(x, y)) < 128; };
            // The ink furthest to the right starts with the top right finder, which is 7 modules wide.
            QPoint corner(image.width() - 1, 0);
            while (!dark(corner.x(), corner.y()))
                corner = corner.y() + 1 < image.height() ? corner + QPoint(0, 1) : QPoint(corner.x() - 1, 0);
            int finder = 0;
            while (dark(corner.x() - finder, corner.y()))
                ++finder;
            const double module = finder / 7.0;
            const int side = qRound(module * Barcode::qr(face.qrText).modules());
            const QRect code(corner.x() + 1 - side, corner.y(), side, side);
            const int slack = side / finder + 1;
            const int quiet = static_cast<int>(4 * module) - 1;
            const QRect zone = code.adjusted(slack - quiet, -quiet, quiet, quiet - slack);
            SCOPED_TRACE(sheet.id.toStdString() + ' ' + std::to_string(letters));
            ASSERT_TRUE(image.rect().contains(zone));
            int specks = 0;
            for (int y = zone.top(); y <= zone.bottom(); ++y)
                for (int x = zone.left(); x <= zone.right(); ++x)
                    specks += !code.adjusted(-slack, 0, 0, slack).contains(x, y) && dark(x, y) ? 1 : 0;
            EXPECT_EQ(specks, 0);
        }
}

TEST(LocalPaper, FollowsLcPaperUnlessLcAllIsSet) {
    const QByteArray all = qgetenv("LC_ALL");
    const QByteArray paper = qgetenv("LC_PAPER");
    qunsetenv("LC_ALL");
    qputenv("LC_PAPER", "en_US.UTF-8");
    EXPECT_EQ(localPaper(), Paper::Letter);
    qputenv("LC_PAPER", "de_DE@euro");
    EXPECT_EQ(localPaper(), Paper::A4);
    qputenv("LC_ALL", "fr_CA.UTF-8");
    EXPECT_EQ(localPaper(), Paper::Letter);
    qputenv("LC_ALL", all);
    qputenv("LC_PAPER", paper);
}

TEST(ShopPainting, DefectsGroupsOrdersAndExtraCopiesShow) {
    const Job job = shopJob();
    const Plan plan = shopPlan(job);
    const SheetPainter sheetPainter(job, PaintStyle::light());
    const PaintStyle& style = sheetPainter.style();
    QImage image(1000, 500, QImage::Format_RGB32);
    QPainter painter(&image);
    sheetPainter.paintSheet(painter, plan.sheets[0],
                            {{1800 * millimetre, 800 * millimetre, 200 * millimetre, 200 * millimetre}},
                            {{0, 500}, 0.5 / millimetre});
    EXPECT_EQ(image.pixelColor(937, 30), style.defect) << "also within an offcut";
    int framed = 0;
    for (int y = 100; y < 500; ++y)
        framed += image.pixelColor(452, y) == style.group ? 1 : 0;
    EXPECT_GT(framed, 200);

    const auto colourOf = [&](int row, const PartMark& mark = {}) {
        sheetPainter.paintPartShape(painter, {row}, {0, 0, 50, 50}, {.mark = mark});
        return image.pixelColor(25, 25);
    };
    EXPECT_EQ(colourOf(0), colourOf(3));
    EXPECT_NE(colourOf(2), colourOf(3));
    EXPECT_GT(colourOf(3, {.extra = 1}).lightness(), colourOf(3).lightness());
    const PlanMarks marks(job, plan);
    EXPECT_EQ((std::vector{marks.of(0, 0).place, marks.of(0, 1).place, marks.of(0, 2).place}), (std::vector{3, 1, 2}));
}

} // namespace
} // namespace sheetwise
