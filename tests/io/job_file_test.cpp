#include "core/io/job_file.h"

#include "core/io/file_access.h"
#include "core/io/plan_file.h"
#include "core/planning/registry.h"
#include "core/planning/solve.h"
#include "tests/support/random_job.h"
#include "tests/support/wide_strip_plan.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <gmock/gmock.h>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace sheetwise {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

QByteArray formatOne() {
    return readFile(SHEETWISE_SOURCE_DIR "/tests/io/samples/format-1.yaml");
}

std::string jobRefusal(const QByteArray& bytes) {
    try {
        parseJobFile(bytes, "job.yaml", {.refuseFaults = true});
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

TEST(JobFile, FormatOneStillOpens) {
    const JobFile file = parseJobFile(formatOne(), "format-1.yaml");
    const Job& job = file.job;
    EXPECT_EQ(job.name, "Bookcase: “1”");
    EXPECT_EQ(job.cutting, (Cutting{CutStyle::Guillotine, inch / 8, 3, FirstCut::Rip, true, 12 * inch, 4 * inch}));
    EXPECT_EQ(job.solver, (SolverChoice{"vfga", {{"population", "40"}, {"stall", "8"}}, 0.2, 7}));
    EXPECT_NO_THROW(resolve(algorithmNamed(job.solver.algorithm), job.solver.settings));
    EXPECT_EQ(
        job.stock.at(0),
        (Stock{"Full sheet", "Maple ply", 18 * millimetre, 96 * inch, 48 * inch, 4, 84.5, {inch / 4, 0, inch / 4, 0}}));
    EXPECT_EQ(job.parts.at(0), (Part{"Side",
                                     "Maple ply",
                                     18 * millimetre,
                                     72 * inch,
                                     45 * inch / 4,
                                     2,
                                     Grain::Length,
                                     {Band{"Maple", inch / 32}}}));
    EXPECT_EQ(job.parts.at(1).name, "007");

    ASSERT_TRUE(file.plan) << file.warning.toStdString();
    const PlacedPart pin{0, {inch / 4, inch / 4, 72 * inch, 359 * inch / 32}, false, true};
    EXPECT_THAT(file.plan->sheets, testing::Contains(testing::Field(&Sheet::locked, true)));
    EXPECT_THAT(file.plan->sheets, testing::Contains(testing::Field(&Sheet::parts, testing::Contains(pin))));
    EXPECT_THAT(file.plan->unplaced, testing::ElementsAre(testing::Field(&Unplaced::part, 2)));
    EXPECT_EQ(file.plan->summary.cost, 84.5);
    EXPECT_TRUE(file.plan->summary.optimal);
}

TEST(JobFile, RandomJobsAndPlansComeBackExactly) {
    for (std::uint64_t seed = 1; seed <= 30; ++seed) {
        JobFile file{randomJob(seed, 5)};
        file.job.units = static_cast<Unit>(seed % 3);
        file.plan = solve(file.job, {.threads = 1, .evaluations = 1});
        file.plan->notes = {"a \"note\""};
        EXPECT_EQ(parsePlanFile(planFileBytes(file.job, *file.plan), "plan", Unit::Millimetre), file.plan) << seed;
        if (seed % 2 == 0) {
            file.plannedJob = file.job;
            file.job.units = Unit::Inch;
            file.job.parts.push_back({"unfinished"});
        }
        EXPECT_EQ(parseJobFile(jobFileBytes(file), "job"), file) << seed;
    }
}

TEST(JobFile, ACutTreeThatCannotBeDerivedIsSaved) {
    const WideStripPlan wide;
    const JobFile file{.job = wide.job, .plan = wide.plan};
    EXPECT_THAT(jobFileBytes(file).toStdString(), HasSubstr("format: 2"));
    EXPECT_EQ(parseJobFile(jobFileBytes(file), "job"), file);
    EXPECT_EQ(parsePlanFile(planFileBytes(wide.job, wide.plan), "plan", Unit::Millimetre), wide.plan);
}

TEST(JobFile, NamesStayText) {
    for (const std::string name : {"007", "1e3", "true", "No", "null", "~", " a ", "a: b, c # d", "*x", "[{", "\"'\\",
                                   "a\r\nb\t\x01", "侧板 🪚", "\uFEFFa", "a\u0085\u2028b", "2024-01-01", "<<"}) {
        const JobFile file{{.name = name, .parts = {{.name = name, .material = name, .banding = {Band{name}}}}}};
        EXPECT_EQ(parseJobFile(jobFileBytes(file), "job"), file) << name;
    }
    EXPECT_THAT(jobFileBytes({{.parts = {{"007", "no"}}}}).toStdString(), HasSubstr(R"(name: "007", material: "no")"));
}

TEST(JobFile, APlanThatNoLongerFitsIsLeftOutWithAWarning) {
    const JobFile file =
        parseJobFile(formatOne().replace("length: 72, width: 11 1/4", "length: 73, width: 11 1/4"), "job");
    EXPECT_FALSE(file.plan);
    EXPECT_THAT(file.warning.toStdString(), HasSubstr("left out"));
    EXPECT_EQ(file.job.parts.at(0).length, 73 * inch);
}

TEST(JobFile, APlanThatStillFitsAnEditedJobGetsNewFiguresAndLosesItsProof) {
    const QByteArray edited = formatOne().replace("cost: 84.5", "cost: 90");
    const JobFile file = parseJobFile(edited, "job");
    ASSERT_TRUE(file.plan);
    EXPECT_EQ(file.plan->summary.cost, 90);
    EXPECT_FALSE(file.plan->summary.optimal);
}

TEST(JobFile, ReadsWhatTextEditorsWrite) {
    const QString text = "name: Tür\r\nparts:\r\n- &door {length: 72 cm, width: '562,5', grain: Length}\r\n"
                         "- {<<: *door, width: 1.125}\r\n";
    const std::vector<Part> parts{{.length = 720 * millimetre, .width = 562'500'000, .grain = Grain::Length},
                                  {.length = 720 * millimetre, .width = 1'125'000, .grain = Grain::Length}};
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Latin1}) {
        for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
            // Editors give UTF-16 its byte-order mark.
            if (flag == QStringConverter::Flag::Default &&
                (encoding == QStringConverter::Utf16LE || encoding == QStringConverter::Utf16BE))
                continue;
            const QByteArray bytes = QStringEncoder(encoding, flag).encode(text);
            EXPECT_EQ(parseJobFile(bytes, "job").job, (Job{.name = "Tür", .parts = parts})) << encoding;
        }
    }
}

TEST(JobFile, MistakesGetTheirLineAndAdvice) {
    const std::pair<const char*, const char*> mistakes[] = {
        {"- {lenght: 1, width: 1}", "Did you mean “length”?"},
        {"- {length: 1, width: 1, grain: lenth}", "Did you mean “length”?"},
        {"- {length: 562,5, width: 1}", "decimal point"},
        {"- {length: '1,200', width: 1}", "thousands"},
        {"- {length: 1, width: 1, length: 2}", "twice"},
        {"- {width: 1}", "“length” is missing"},
        {"- {length: 0, width: 1}", "more than 0"},
        {"- {length: 1, width: 1, quantity: 2.5}", "whole number"},
        {"- {length: 1, width: 1, quantity: 1000000000}", "limit"},
        {"- {length: 101 m, width: 1}", "100 m"},
        {"\t- {length: 1, width: 1}", "tabs"},
        {"format: 4", "format 4, from a newer version"},
    };
    for (const auto& [line, advice] : mistakes)
        EXPECT_THAT(jobRefusal(QByteArray("units: mm\nparts:\n") + line),
                    AllOf(HasSubstr("job.yaml, line 3"), HasSubstr(advice)));
    EXPECT_THAT(jobRefusal(""), HasSubstr("empty"));
    EXPECT_THAT(jobRefusal("Length,Width\n1,2\n"), HasSubstr("Import"));
}

TEST(JobFile, RunawayAliasesAndNestingAreRefused) {
    QByteArray bomb = "a: &a [" + QByteArray(100'000, 'x') + "]\n";
    for (char name = 'b'; name <= 'z'; ++name)
        bomb +=
            QByteArray(1, name) + ": &" + name + " [" + (QByteArray("*") + char(name - 1) + ",").repeated(9) + "]\n";
    EXPECT_THAT(jobRefusal(bomb), HasSubstr("aliases"));
    EXPECT_THAT(jobRefusal(QByteArray(1000, '[') + QByteArray(1000, ']')), HasSubstr("nested"));
    EXPECT_THAT(jobRefusal("[" + QByteArray("'a', ").repeated(300'000)), HasSubstr("limit of 1 MB"));
    EXPECT_THAT(jobRefusal("a: &a [*a]"), HasSubstr("its own anchor"));
}

TEST(JobFile, NoQuirkOfTheYamlLibraryLosesText) {
    for (const char* text :
         {",", "name: \"open\nparts: [{length: 1, width: 1}]\n", "name: a\n\4parts: []", "{name: a}\nparts: []"})
        EXPECT_THAT(jobRefusal(text), HasSubstr("job.yaml, line")) << text;
    EXPECT_EQ(parseJobFile("units: mm\rname: \"é\\_\\N\"\r", "job").job.name, "é\u00A0\u0085");
}

TEST(PlanFile, ALargeOneComesBackExactly) {
    Plan plan{.sheets = {{}}, .summary = {.cost = 0.1, .optimal = true}};
    const Job job{.units = Unit::Inch,
                  .cutting = {.style = CutStyle::Free},
                  .stock = {{.width = metre}},
                  .parts = std::vector<Part>(11'000)};
    for (int part = 0; part < std::ssize(job.parts); ++part)
        plan.sheets[0].parts.push_back({part, {part * (metre + 1), 1, inch / 3, inch}, part % 2 == 0});
    const QByteArray bytes = planFileBytes(job, plan);
    ASSERT_GT(bytes.size(), 1'000'000);
    EXPECT_TRUE(parsePlanFile(bytes, "plan", Unit::Millimetre) == plan);
}

TEST(OrDataset, OpensAsListedAsSheetsOrAsARoll) {
    const QString path = SHEETWISE_SOURCE_DIR "/tests/io/samples/instance.json";
    EXPECT_TRUE(isOrDataset(path));
    EXPECT_FALSE(isOrDataset(QString(SHEETWISE_SOURCE_DIR "/tests/io/samples/format-1.yaml")));
    const Job listed = loadJobFile(path).job;
    EXPECT_EQ(listed.stock, (std::vector<Stock>{{"", "", 0, 30 * millimetre, 20 * millimetre, 2, 600}}));
    EXPECT_EQ(listed.parts.at(1), (Part{"", "", 0, 15 * millimetre, 8 * millimetre, 2}));
    EXPECT_FALSE(loadJobFile(path, {DatasetStock::UnlimitedSheets}).job.stock.at(0).quantity);
    const Job roll = loadJobFile(path, {DatasetStock::Roll}).job;
    EXPECT_EQ(roll.stock, (std::vector<Stock>{{.width = 30 * millimetre}}));
    EXPECT_EQ(roll.parts.at(0).width, 30 * millimetre);
}

class SavedFile : public testing::Test {
protected:
    void SetUp() override { writeFile(path, "old"); }
    void TearDown() override {
        EXPECT_EQ(readFile(path), "old");
        EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"job.yaml"});
    }

    QTemporaryDir folder;
    QString path = folder.filePath("job.yaml");
};

TEST_F(SavedFile, IsNotReplacedByOneThatCouldNotBeOpened) {
    EXPECT_THAT([&] { saveJobFile(path, {{.parts = {{.quantity = maxParts + 1}}}}); },
                ThrowsMessage<std::runtime_error>(HasSubstr("limit")));
}

#ifdef Q_OS_UNIX
TEST_F(SavedFile, SurvivesAFullDisk) {
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{100, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    std::string message;
    setrlimit(RLIMIT_FSIZE, &tight);
    try {
        writeFile(path, QByteArray(1000, 'n'));
    } catch (const std::runtime_error& error) {
        message = error.what();
    }
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_THAT(message, HasSubstr("Cannot write"));
}

TEST_F(SavedFile, SurvivesAReadOnlyFolder) {
    QFile::setPermissions(path, QFile::Permissions(0x6666));
    QFile::setPermissions(folder.path(), QFile::Permissions(0x5555));
    // Nothing is read-only for root.
    const bool root = getuid() == 0;
    constexpr uid_t nobody = 65534;
    ASSERT_TRUE(!root || setreuid(nobody, 0) == 0);
    EXPECT_THAT([&] { writeFile(path, "new"); }, ThrowsMessage<std::runtime_error>(HasSubstr("folder is read-only")));
    ASSERT_TRUE(!root || setreuid(0, 0) == 0);
    QFile::setPermissions(folder.path(), QFile::Permissions(0x7755));
}
#endif

TEST(FileAccess, RefusesAFilePastTheLimit) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("large.csv"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.resize(maxFileBytes + 1));
    EXPECT_THAT([&] { readFile(file.fileName()); }, ThrowsMessage<InputError>(HasSubstr("50 MB")));
}

} // namespace
} // namespace sheetwise
