#include "core/io/export/ptx_export.h"

#include "core/cutting/plan_cost.h"
#include "core/io/export/machine_text.h"
#include "core/io/export/ptx_check.h"
#include "core/io/ptx_file.h"
#include "tests/support/random_job.h"
#include "tests/support/shelf_plan.h"
#include "tests/support/shorthand.h"

#include <QRegularExpression>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const QByteArray ptxOrder = R"(HEADER,1.14,Hall,0,0,1
JOBS, 1, H7, "Hall, ""left""", , , , 1

PARTS_REQ,1,1,DOOR,1,600.0,400.0,6,0,0,1,6
PARTS_REQ,1,2,RAIL,1,300.0,100.0,3,0,0,0,3
PARTS_INF,1,1,,1,604.0,402.0,A17,ABS,,ABS,ABS
BOARDS,1,1,OAK/1,1,2000.0,1000.0,7,3,12.5
MATERIALS,1,1,OAK,Oak,18.0,2,4.0,4.0,10.0,5.0,12.0,0,0,0,0,4,0,0
PATTERNS,1,1,1,0,3,2,2
)";

const QByteArray ptxShortCuts = R"(CUTS,1,1,1,0,1,400.0,1,0,0
CUTS,1,1,2,0,2,600.0,2,1,6
CUTS,1,1,3,0,2,100.0,1,0,0
CUTS,1,1,4,0,3,300.0,1,2,3
)";

JobFile openPtx(const QByteArray& bytes) {
    return parseJobFile(bytes, "saw.ptx");
}

std::vector<PlacedPart> ptxPlacements(const QByteArray& bytes) {
    const JobFile file = openPtx(bytes);
    EXPECT_EQ(file.warning.toStdString(), "");
    return file.plan ? file.plan->sheets.front().parts : std::vector<PlacedPart>();
}

TEST(PtxReading, GivesTheJobWithItsPlan) {
    const JobFile file = openPtx(ptxOrder + ptxShortCuts);
    constexpr Length mm = millimetre;
    EXPECT_EQ(file.job.name, "Hall, \"left\"");
    Stock stock = file.job.stock[0];
    EXPECT_EQ(std::exchange(stock.label, {})["material_description"], "Oak");
    EXPECT_EQ(stock, (Stock{"OAK/1", "OAK", 18 * mm, 2000 * mm, 1000 * mm, 7, 25.0, {12 * mm, 0, 10 * mm, 5 * mm}}));
    EXPECT_EQ(file.job.parts[0],
              (Part{.name = "DOOR",
                    .material = "OAK",
                    .thickness = 18 * mm,
                    .length = 604 * mm,
                    .width = 402 * mm,
                    .quantity = 6,
                    .grain = Grain::Length,
                    .banding = {Band{"ABS", 2 * mm}, std::nullopt, Band{"ABS", 2 * mm}, Band{"ABS", 2 * mm}},
                    .order = "A17"}));
    EXPECT_EQ(
        file.job.cutting,
        (Cutting{
            .kerf = 4 * mm, .stages = 3, .firstCut = FirstCut::Rip, .subtractBanding = true, .bookHeight = 36 * mm}));
    EXPECT_THAT(ptxPlacements(ptxOrder + ptxShortCuts),
                ElementsAre(PlacedPart{0, rectInMm(12, 10, 600, 400)}, PlacedPart{0, rectInMm(616, 10, 600, 400)},
                            PlacedPart{1, rectInMm(1220, 10, 100, 300), true}));
    const PlanCost cost = costOf(file.job, file.plan.value_or(Plan()));
    EXPECT_EQ(std::tuple(cost.sheets, cost.cycles, cost.stock), std::tuple(3, 2, 75.0));
}

TEST(PtxReading, EveryDialectGivesTheSameLayout) {
    const std::vector<PlacedPart> wanted = ptxPlacements(ptxOrder + ptxShortCuts);
    const QByteArray withTrimRows = ptxOrder + R"(CUTS,1,1,1,0,0,2000.0,0,0,0,MAIN
CUTS,1,1,2,3,91,6.0,0,0,0
CUTS,1,1,3,3,1,400.0,1,0,0,RIP
CUTS,1,1,4,9,92,8.0,0,0,0
CUTS,1,1,5,8,2,600.0,2,1,6
CUTS,1,1,6,7,2,100.0,1,0,0
CUTS,1,1,7,0,3,300.0,1,2,3
CUTS,1,1,8,0,93,-0.8,0,0,0
CUTS,1,1,9,1,1,586.0,0,X1,3
)";
    EXPECT_EQ(ptxPlacements(withTrimRows), wanted);
    EXPECT_EQ(ptxPlacements(QByteArray(withTrimRows).replace("91,6.0", "91,10.0").replace("92,8.0", "92,12.0")), wanted)
        << "with the kerf in the trims";
    const QString wide = QChar(QChar::ByteOrderMark) + QString(withTrimRows).replace("\n", "\r\n");
    EXPECT_EQ(ptxPlacements(QByteArray(reinterpret_cast<const char*>(wide.utf16()), 2 * wide.size())), wanted);
}

TEST(PtxReading, ATurnedBoardHasItsStripsAcross) {
    const QByteArray turned = QByteArray(ptxOrder).replace("PATTERNS,1,1,1,0", "PATTERNS,1,1,1,1") +
                              "CUTS,1,1,1,0,1,600.0,1,0,0\nCUTS,1,1,2,0,2,400.0,2,1,6\n";
    EXPECT_THAT(ptxPlacements(turned),
                ElementsAre(PlacedPart{0, rectInMm(10, 12, 600, 400)}, PlacedPart{0, rectInMm(10, 416, 600, 400)}));
    const JobFile file = openPtx(turned);
    EXPECT_EQ(file.job.cutting.firstCut, FirstCut::Cross) << "or new plans would swap the rip and cross trims";
    EXPECT_EQ(file.plan.value_or(Plan()).unplaced.size(), 1);
}

TEST(PtxReading, ARowOfSizeZeroSharesThePiecesBeforeIt) {
    const JobFile file = openPtx(ptxOrder + "PARTS_REQ,1,3,LID,1,600.0,400.0,2\nCUTS,1,1,1,0,1,400.0,1,0,0\n"
                                            "CUTS,1,1,2,0,2,600.0,2,1,4\nCUTS,1,1,3,0,2,0,0,3,2\n");
    const std::vector<Sheet> sheets = file.plan.value_or(Plan()).sheets;
    ASSERT_EQ(sheets.size(), 2);
    EXPECT_EQ(std::tuple(sheets[0].count, sheets[0].parts[1].part, sheets[1].count, sheets[1].parts[0].part),
              std::tuple(2, 0, 1, 2));
}

TEST(PtxReading, SeveralJobsBecomeOrdersThatShareTheBoards) {
    const QString second = QString(ptxOrder)
                               .section('\n', 1)
                               .replace(QRegularExpression("(?m)^(\\w+), ?1,"), "\\1,2,")
                               .replace("Hall", "Bath");
    const JobFile file = openPtx(ptxOrder + second.toUtf8());
    ASSERT_EQ(file.job.parts.size(), 4);
    EXPECT_EQ(file.job.parts[3].order, "Bath, \"left\"");
    EXPECT_EQ(file.job.stock.size(), 1);
}

TEST(PtxReading, BadPatternsAreLeftOutAndBadPartsRefused) {
    const auto changed = [](const char* from, const char* to) {
        return QByteArray(ptxOrder + ptxShortCuts).replace(from, to);
    };
    for (const auto& [from, to, cause] : std::vector<std::array<const char*, 3>>{
             {"2,600.0,2,1", "2,600.0,4,1", "Line 11: CUTS, field 6: The piece doesn't fit"},
             {"3,300.0", "3,310.0", "Line 13: CUTS, field 8: The piece doesn't have this part's size"},
             {"0,3,300.0", "0,5,300.0", "no piece for this cut"},
             {"300.0,1,2,3", "300.0,1,9,3", "no PARTS_REQ line"},
             {"2,100.0,1,0,0", "2,-4.0,999999999,0,0\nCUTS,1,1,9,0,2,100.0,1,0,0", "too many pieces"},
             {"PATTERNS,1,1,1,0,3", "PATTERNS,1,1,1,0,999999999", "too many pieces"},
             {"PATTERNS,1,1,1,0", "PATTERNS,1,1,1,6", "Templates"},
             {"3,0,0,0,3", "3,0,0,1,3", "against its grain"}}) {
        const JobFile file = openPtx(changed(from, to));
        EXPECT_THAT(file.warning.toStdString(), HasSubstr(cause));
        EXPECT_TRUE(!file.plan && file.job.parts.size() == 2);
    }
    for (const auto& [from, to, cause] :
         std::vector<std::array<const char*, 3>>{{"RAIL,1,300.0", "RAIL,1,3OO", "saw.ptx, line 5: PARTS_REQ, field 5"},
                                                 {"RAIL,1", "RAIL,4", "no MATERIALS line"},
                                                 {"1,2,RAIL", "1,1,RAIL", "same index"},
                                                 {"Hall,0", "Hall,2", "0 for millimetres"},
                                                 {"100.0,3,0", "100.0,999999,0", "limit"},
                                                 {",RAIL", ",\"RAIL", "not closed"}}) {
        const QByteArray bytes = changed(from, to);
        EXPECT_THAT([&] { openPtx(bytes); }, testing::ThrowsMessage<InputError>(HasSubstr(cause)));
    }
}

TEST(PtxReading, SaysWhatTheJobCannotHold) {
    const JobFile file = openPtx(
        QByteArray(ptxOrder).replace("4.0,4.0,10.0,5.0,12.0,0,0,0", "4.0,4.4,10.0,5.0,12.0,0,0,20") + ptxShortCuts);
    EXPECT_THAT(file.warning.toStdString(), testing::AllOf(HasSubstr("widest, 4.4 mm"), HasSubstr("trims 20 mm")));
    EXPECT_TRUE(file.plan);
}

std::string ptxWarnings(const JobFile& file, const Plan& plan) {
    return ptxOutput({file.job, plan}, "").warnings.lines(plan.sheets.size()).join('\n').toStdString();
}

/// The lines of one kind, as they are written for the file's own plan or else a new one.
QStringList writtenBack(const JobFile& file, const char* record) {
    const QString text = ptxOutput({file.job, file.plan ? *file.plan : solveWithin(file.job, 20)}, "").bytes;
    return text.split("\r\n").filter(QRegularExpression(QStringLiteral("^%1,").arg(record)));
}

TEST(PtxReading, MaterialsThatTheSawTellsApartStayApart) {
    const auto materials = [](const char* first, const char* second) {
        const Job job = openPtx(QByteArray("HEADER,1,Hall,0\nPARTS_REQ,1,1,A,1,9,9,1\nPARTS_REQ,1,2,B,2,9,9,1\n") +
                                "MATERIALS,1,1," + first + ",18\nMATERIALS,1,2," + second + ",18\n")
                            .job;
        return job.parts[0].material + '|' + job.parts[1].material;
    };
    EXPECT_EQ(materials(",Oak", ",White"), "Oak|White");
    EXPECT_EQ(materials(",", ","), "Hall 1|Hall 2");
    EXPECT_EQ(materials("OAK-1,OAK", "OAK-2,OAK"), "OAK-1|OAK-2");
}

TEST(PtxReading, ABoardWithItsGrainAcrossIsTurnedWithItsPatterns) {
    const JobFile file = openPtx(QByteArray(ptxOrder).replace("12.5", "12.5,0,,,2") +
                                 "CUTS,1,1,1,0,1,600.0,1,0,0\nCUTS,1,1,2,0,2,400.0,2,1,6\n");
    EXPECT_THAT(file.warning.toStdString(), HasSubstr("exchanged: OAK/1"));
    EXPECT_EQ(file.job.stock[0].length, metre);
    ASSERT_TRUE(file.plan);
    EXPECT_THAT(file.plan->sheets[0].parts,
                ElementsAre(PlacedPart{0, rectInMm(10, 12, 600, 400)}, PlacedPart{0, rectInMm(10, 416, 600, 400)}));
}

TEST(PtxReading, AHeadTrimCountsItsKerfOnce) {
    for (const char* trim : {"12.0", "8.0"})
        EXPECT_THAT(ptxPlacements(QByteArray(ptxOrder).replace("PATTERNS,1,1,1,0", "PATTERNS,1,1,1,2") +
                                  "CUTS,1,1,1,0,90," + trim +
                                  ",0,0,0\nCUTS,1,1,2,0,0,600,2,0,0\nCUTS,1,1,3,0,1,400,1,1,6\n"),
                    ElementsAre(PlacedPart{0, rectInMm(12, 10, 600, 400)}, PlacedPart{0, rectInMm(616, 10, 600, 400)}));
}

TEST(PtxReading, TwoKerfsNeverShrinkATrim) {
    const JobFile file = openPtx("HEADER,1,T,0\nPARTS_REQ,1,1,A,1,980,488.5,2\nBOARDS,1,1,B,1,1000,1000\n"
                                 "MATERIALS,1,1,M,,18,1,3,4,10,10,10,10\nPATTERNS,1,1,1,0,1\n"
                                 "CUTS,1,1,1,0,1,488.5,2,0,0\nCUTS,1,1,2,0,2,980,1,1,2\n");
    EXPECT_EQ(file.job.stock[0].trim.top, 10 * millimetre);
    EXPECT_FALSE(file.plan) << "with the wider kerf, its strips no longer fit";
}

TEST(PtxReading, BlanksForMatchedGrainAreNoStock) {
    const QByteArray fronts = "HEADER,1,T,0\nPARTS_REQ,1,1,TOP,2,200,450,1\nPARTS_REQ,1,2,LOW,2,500,450,1\n"
                              "BOARDS,1,1,OAK,1,2000,1000\nBOARDS,1,2,BLANK,2,704,450,99\n"
                              "MATERIALS,1,1,OAK,,18,1,4,4,0,0,0,0\nMATERIALS,1,2,OAK-GM,,18,1,4,4,0,0,0,0\n"
                              "CUTS,1,2,1,0,1,450,1,0,0\nCUTS,1,2,2,0,2,200,1,1,1\nCUTS,1,2,3,0,2,500,1,2,1\n"
                              "PATTERNS,1,1,1,0,1\nCUTS,1,1,1,0,1,450,1,0,0\n";
    for (const char* rest : {"CUTS,1,1,2,0,2,704,1,0,1\nPATTERNS,1,2,2,0,1\n",
                             "CUTS,1,1,2,0,2,704,1,3,1\nPATTERNS,1,2,2,5,1\nPARTS_REQ,1,3,BLANK,1,704,450,1\n"}) {
        const JobFile file = openPtx(fronts + rest);
        ASSERT_EQ(std::pair(file.job.stock.size(), file.job.parts.size()), std::pair(std::size_t{1}, std::size_t{2}));
        EXPECT_EQ(file.job.parts[1].material, "OAK");
        EXPECT_THAT(file.warning.toStdString(), HasSubstr("in these rows: 1, 2"));
    }
}

TEST(PtxReading, NamesWhatIsMissingOrNotKept) {
    EXPECT_THAT([] { openPtx(ptxOrder.mid(ptxOrder.indexOf('\n'))); },
                testing::ThrowsMessage<InputError>(HasSubstr("HEADER")));
    const JobFile file =
        openPtx(QByteArray(ptxOrder).replace("10.0,5.0,12.0,0", ",,,") + ptxShortCuts + "PARTS_DST,1,1,1\n");
    EXPECT_THAT(file.warning.toStdString(),
                testing::AllOf(HasSubstr("stock of: OAK"), HasSubstr("not kept: PARTS_DST")));
    EXPECT_THAT(ptxWarnings(file, file.plan.value_or(Plan())), HasSubstr("left to the saw, and are now 0"));
    const PtxImport imported = ptxImportOf(ptxOrder, "saw.ptx");
    EXPECT_EQ(imported.kerf, 4 * millimetre);
    EXPECT_THAT(imported.notes.join(' ').toStdString(), HasSubstr("Open the file instead"));
}

TEST(PtxWriting, AnOpenedFileKeepsItsCodesAndLabelDataThroughSavingAndANewPlan) {
    const QStringList lines{
        "JOBS,1,JOB,Hall,01/02/2026,,Miller,1,,SAW2",
        "PARTS_REQ,1,1,D1,1,604.0,404.0,1,0,0,1,1",
        "PARTS_REQ,1,2,D1,1,300.0,100.0,1,0,0,0,1",
        "PARTS_INF,1,1,Left door,2,600.0,400.0,A17,ABS,,,,P1,,,,,,,,d1.mpr,Base,,,,,3,\"Hall, left\",*D1*,B2",
        "PARTS_INF,1,2,D1,1,to fit,100.0,,,,,,,,,,,,,,,,,,,,,,77",
        "PARTS_UDI,1,1,d1.png,,2L",
        "BOARDS,1,1,( 3_4 ) Hickory - Rustic Calico,1,2000.0,1000.0,7,1,,0,,,1,,133,Timber Ltd",
        ("MATERIALS,1,1,( 3_4 ) Hickory - Rustic "
         "Calico,Hickory,18.0,1,4.0,4.0,10.0,10.0,10.0,10.0,5.0,0.0,0.0,4,1,0,1,,1,RGB(1:2:3),0.750"),
        "NOTES,1,1,Urgent"};
    JobFile file = openPtx("HEADER,1.14,Hall,0\n" + lines.join('\n').toUtf8());
    EXPECT_EQ(file.warning, "");
    file = parseJobFile(jobFileBytes(file), "job.yaml");
    EXPECT_EQ(writtenBack(file, "(JOBS|PARTS_\\w+|BOARDS|MATERIALS|NOTES)").join('\n').toStdString(),
              lines.join('\n').toStdString());

    file.job.parts[0].name = "Flap";
    file.job.parts[0].length += 10 * millimetre;
    EXPECT_THAT(writtenBack(file, "PARTS_INF").value(0).toStdString(), HasSubstr(",Flap,2,610.0,400.0,"));
    EXPECT_THAT(writtenBack(file, "PARTS_REQ").value(0).toStdString(), HasSubstr(",Flap,"));
}

TEST(PtxWriting, RipAndCrossTrimsStayTheSawsWhicheverWayABoardIsCut) {
    const QByteArray turning =
        QByteArray(ptxOrder).replace(",4,0,0", ",4,0,1").replace("10.0,5.0,12.0,0", "10.0,5.0,20.0,0");
    const QByteArray turned = "CUTS,1,2,1,0,1,600.0,1,0,0\nCUTS,1,2,2,0,2,400.0,2,1,2\nPATTERNS,1,2,1,1,1\n";
    for (const QByteArray& bytes :
         {turning.left(turning.indexOf("PATTERNS")), turning + ptxShortCuts, turning + ptxShortCuts + turned}) {
        JobFile file = openPtx(bytes);
        EXPECT_THAT(writtenBack(file, "MATERIALS").join('|').toStdString(), HasSubstr(",4.0,4.0,10.0,5.0,20.0,0.0,"));
    }
}

TEST(PtxWriting, TheRecutTrimIsKeptWhereThereIsRoomAndElseSaidToBeDropped) {
    JobFile file = openPtx(QByteArray(ptxOrder).replace("12.0,0,0,0", "12.0,0,0,20") + ptxShortCuts);
    Plan plan = file.plan.value_or(Plan());
    EXPECT_THAT(writtenBack(file, "MATERIALS").value(0).toStdString(), HasSubstr(",0.0,20.0,0.0,"));
    EXPECT_EQ(ptxWarnings(file, plan), "");
    plan.sheets.at(0).parts.at(2).rect.y = 10 * millimetre;
    EXPECT_THAT(ptxWarnings(file, plan), HasSubstr("recut trim of 20 mm for OAK 18 mm was dropped"));
}

TEST(PtxWriting, AMaterialHasOneRecordAndAShortCodeWhateverItsTrims) {
    constexpr Length mm = millimetre;
    const std::string oak = "Natural Halifax Oak, textured H1180";
    Job job{.cutting = {.kerf = 4 * mm}};
    job.stock = {{"", oak, 18 * mm, metre, 500 * mm, 1, {}, {15 * mm, 15 * mm, 15 * mm, 15 * mm}},
                 {"", oak, 18 * mm, metre, 500 * mm, 1, {}, {12 * mm, 12 * mm, 12 * mm, 12 * mm}}};
    job.parts = {{"Base cabinet 600, side panel left", oak, 18 * mm, 900 * mm, 400 * mm},
                 {"Base cabinet 600, side panel right", oak, 18 * mm, 900 * mm, 400 * mm}};
    const Plan plan{.sheets = {{0, 1, {{0, rectInMm(15, 15, 900, 400)}}}, {1, 1, {{1, rectInMm(12, 12, 900, 400)}}}}};
    const PtxOutput output = ptxOutput({job, plan}, "");
    EXPECT_EQ(output.bytes.count("MATERIALS,"), 1);
    EXPECT_TRUE(output.warnings.lines(2).isEmpty());
    for (const char* code :
         {R"(,"Natural Halifax Oak, text",)", R"(,"Base cabinet 600, side pa",)", R"(,"Base cabinet 600, side -2",)"})
        EXPECT_THAT(output.bytes.toStdString(), HasSubstr(code));
    const JobFile back = openPtx(output.bytes);
    EXPECT_EQ(back.plan.value_or(Plan()).sheets, plan.sheets);
    EXPECT_EQ(
        std::tie(back.job.parts[1].name, back.job.parts[1].material, back.job.stock[0].trim, back.job.stock[1].trim),
        std::tie(job.parts[1].name, oak, job.stock[0].trim, job.stock[1].trim));
}

TEST(PtxWriting, NamesInOtherLettersStayReadable) {
    EXPECT_EQ(asciiText("Ящик Шкаф Цоколь Боковая"), "Yashchik Shkaf Tsokol Bokovaya");
    EXPECT_EQ(asciiText("Tür Ø35 90° 2×4 m² Dør"), "Tur D35 90deg 2x4 m2 Dor");
    EXPECT_EQ(asciiText("Їдальня 侧板"), "Yidalnya ce ban");
}

TEST(PtxWriting, WritesTheShortFormWithBooksOffcutsAndLabels) {
    JobFile file = openPtx(ptxOrder + ptxShortCuts);
    file.job.cutting.minOffcutLength = 1000 * millimetre;
    const QString text = ptxOutput({file.job, file.plan.value_or(Plan())}, "my hall").bytes;
    EXPECT_EQ(QString(text).replace(QRegularExpression("\\d{8}"), "CODE").replace("\r\n", "\n").toStdString(),
              R"(HEADER,1.14,"Hall, ""left""",0,0,1
JOBS,1,my_hall,"Hall, ""left""",,,,1
PARTS_REQ,1,1,DOOR,1,600.0,400.0,6,0,0,1,6
PARTS_REQ,1,2,RAIL,1,300.0,100.0,3,0,0,0,3
PARTS_INF,1,1,DOOR,1,604.0,402.0,A17,ABS,,ABS,ABS,,,,,,,,,,,,,,,,,A17-1
PARTS_INF,1,2,RAIL,1,300.0,100.0,,,,,,,,,,,,,,,,,,,,,,2
BOARDS,1,1,OAK/1,1,2000.0,1000.0,7,3,12.5000,0
MATERIALS,1,1,OAK,Oak,18.0,2,4.0,4.0,10.0,5.0,12.0,0.0,0.0,0.0,0.0,4,0,0
NOTES,1,1,Trims of board 1: left 12.0 right 0.0 near 10.0 far 5.0
OFFCUTS,1,1,CODE,1,1988.0,581.0,3
PATTERNS,1,1,1,0,3,2,2
)" + ptxShortCuts.toStdString() +
                  "CUTS,1,1,5,0,1,586.0,0,X1,3\n");
}

Job randomSawJob(std::uint64_t seed) {
    Job job = randomJob(seed, 6);
    job.units = static_cast<Unit>(seed % 3);
    job.cutting.style = CutStyle::Guillotine;
    if (seed % 2 == 1)
        job = withRandomRules(job, seed);
    job.cutting.bookHeight = 60 * millimetre;
    Random random(seed + 1000);
    const auto fill = [&](LabelData& label, std::initializer_list<const char*> keys) {
        const std::array texts{"007", "Hall, \"left\"", "*A-1*", "a; b: c", "=1+1"};
        for (const char* key : keys)
            if (random.chance(0.4))
                label[key] = texts[random.below(std::ssize(texts))];
    };
    fill(job.label, {"customer", "note1"});
    for (Stock& stock : job.stock) {
        stock.length = stock.length.value_or(2 * metre);
        stock.trim.top = random.below(2) * 8 * millimetre;
        fill(stock.label, {"bin", "supplier"});
    }
    for (Part& part : job.parts) {
        part.name = (random.chance(0.3) ? "A name that is too long for a code, " : "") + part.name;
        part.order = random.chance(0.3) ? "A17" : "";
        fill(part.label, {"barcode", "barcode2", "drawing", "room", "band_program4", "info1", "info60"});
    }
    return job;
}

bool isAlike(Length first, Length second) {
    return std::abs(first - second) < millimetre / 10;
}

bool holdsLabel(const LabelData& read, const LabelData& written) {
    return std::ranges::includes(read, written);
}

void expectSamePart(const Job& back, const Part& read, const Job& job, const Part& part) {
    EXPECT_EQ(std::tie(read.material, read.quantity, read.grain, read.order),
              std::tie(part.material, part.quantity, part.grain, part.order));
    EXPECT_TRUE(isAlike(cutLength(read, back.cutting), cutLength(part, job.cutting)) &&
                isAlike(cutWidth(read, back.cutting), cutWidth(part, job.cutting)));
    EXPECT_TRUE(holdsLabel(read.label, part.label));
    for (std::size_t edge = 0; edge < part.banding.size(); ++edge)
        EXPECT_EQ(read.banding[edge].value_or(Band()).name, part.banding[edge].value_or(Band()).name);
}

void expectSameSheet(const Job& back, const Sheet& read, const Job& job, const Sheet& sheet) {
    ASSERT_EQ(std::pair(read.count, read.parts.size()), std::pair(sheet.count, sheet.parts.size()));
    const Stock& stock = job.stock[sheet.stock];
    // Such a sheet is written from its top edge, so that the saw doesn't mirror it.
    const bool flipped = !stock.defects.empty() || std::ranges::any_of(sheet.parts, [&](const PlacedPart& placed) {
        return job.parts[placed.part].matchRow.has_value();
    });
    const Trim& trim = back.stock[read.stock].trim;
    EXPECT_TRUE(isAlike(trim.left, stock.trim.left) && isAlike(trim.right, stock.trim.right) &&
                isAlike(flipped ? trim.top : trim.bottom, stock.trim.bottom) &&
                isAlike(flipped ? trim.bottom : trim.top, stock.trim.top));
    EXPECT_TRUE(holdsLabel(back.stock[read.stock].label, stock.label));
    for (const PlacedPart& placed : sheet.parts) {
        const Rect& rect = placed.rect;
        const auto found = std::ranges::find_if(read.parts, [&](const PlacedPart& other) {
            return isAlike(other.rect.x, rect.x) &&
                   isAlike(other.rect.y, flipped ? stock.width - rect.top() : rect.y) &&
                   isAlike(other.rect.length, rect.length) &&
                   back.parts[other.part].name == job.parts[placed.part].name;
        });
        ASSERT_NE(found, read.parts.end());
        expectSamePart(back, back.parts[found->part], job, job.parts[placed.part]);
    }
}

TEST(PtxWriting, RandomPlansComeBackWithTheirPartsPlacesTrimsAndLabelData) {
    int written = 0;
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        const Job job = randomSawJob(seed);
        const Plan plan = solveWithin(job, 20);
        if (plan.sheets.empty())
            continue;
        const JobFile back = openPtx(ptxOutput({job, plan}, "random").bytes);
        EXPECT_EQ(back.warning.toStdString(), "");
        EXPECT_EQ(back.job.label, job.label);
        const Plan read = back.plan.value_or(Plan());
        ASSERT_EQ(read.sheets.size(), plan.sheets.size());
        EXPECT_EQ(costOf(back.job, read).cycles, costOf(job, plan).cycles);
        EXPECT_NEAR(read.summary.cost, plan.summary.cost, 0.01 * plan.summary.sheets);
        for (std::size_t sheet = 0; sheet < plan.sheets.size(); ++sheet)
            expectSameSheet(back.job, read.sheets[sheet], job, plan.sheets[sheet]);
        ++written;
    }
    EXPECT_GT(written, 85);
}

TEST(PtxWriting, GapsGetRowsAndASheetWithADefectIsNotMirrored) {
    Job job{.cutting = {.kerf = 4 * millimetre, .firstCut = FirstCut::Rip, .minOffcutLength = metre * 2}};
    job.stock = {{.length = metre, .width = 500 * millimetre}};
    job.parts = {{.length = 200 * millimetre, .width = 100 * millimetre, .quantity = 3}};
    const Plan plan{
        .sheets = {
            {0, 1, {{0, rectInMm(0, 0, 200, 100)}, {0, rectInMm(300, 0, 200, 100)}, {0, rectInMm(505, 0, 200, 100)}}}}};
    const PtxOutput output = ptxOutput({job, plan}, "");
    EXPECT_THAT(output.bytes.toStdString(), testing::AllOf(HasSubstr(",2,92.0,1,0,0\r"), HasSubstr(",2,-3.0,1,0,0\r")));
    EXPECT_THAT(output.warnings.lines(1).join(' ').toStdString(), HasSubstr("gap"));
    EXPECT_EQ(ptxPlacements(output.bytes), plan.sheets[0].parts);

    job.stock[0].defects = {rectInMm(0, 450, 50, 50)};
    EXPECT_EQ(ptxPlacements(ptxOutput({job, plan}, "").bytes).at(0).rect, rectInMm(0, 400, 200, 100));
}

TEST(PtxWriting, TextIsAsciiAndCodesStayDistinct) {
    Job job = awkwardNamesJob();
    job.parts[0].name = "Tür 1";
    job.parts[4].name = "TUR_1";
    const QByteArray bytes = ptxOutput({job, shelfPlan(job)}, "Küche").bytes;
    EXPECT_THAT(bytes.toStdString(), testing::MatchesRegex("([ -~]+\r\n)+"));
    for (const char* wanted : {"JOBS,1,Kuche,", ",Tur 1,", ",TUR_1-2,", ",Upper Lower,", R"(,"""Top"", it's %1",)"})
        EXPECT_THAT(bytes.toStdString(), HasSubstr(wanted));
}

TEST(PtxWriting, RefusesWhatASawOrTheFormatCannotTake) {
    Job job = awkwardNamesJob();
    const auto refuses = [](const char* reason) {
        return testing::ThrowsMessage<std::runtime_error>(HasSubstr(reason));
    };
    const auto write = [&] { ptxOutput({job, shelfPlan(job)}, ""); };
    const QByteArray good = ptxOutput({job, shelfPlan(job)}, "").bytes;
    EXPECT_THAT([&] { checkPtx(QByteArray(good).replace("900.0", "901.0"), job, shelfPlan(job)); },
                refuses("failed its check"));
    job.stock[0].length = 10 * metre;
    EXPECT_THAT(write, refuses("size of 10000 mm"));
    job.stock[0].length.reset();
    EXPECT_THAT(write, refuses("roll"));
    job.cutting.style = CutStyle::Free;
    EXPECT_THAT(write, refuses("free cuts"));
}

} // namespace
} // namespace sheetwise
