#include "core/io/file_access.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace sheetwise {
namespace {

class ChosenOutput : public testing::Test {
protected:
    /// Each of the three materials takes one pattern.
    ChosenOutput() {
        writeFile(folder.filePath("job.yaml"), R"(
stock:
  - {material: Oak, length: 1000, width: 500}
  - {material: Ash, length: 1000, width: 500}
  - {material: Tube, length: 1000}
parts:
  - {material: Oak, length: 900, width: 400, order: Novak}
  - {material: Ash, length: 900, width: 400, order: Weber}
  - {material: Tube, length: 900, order: Weber}
)");
    }

    /// The exit status.
    int run(const QString& arguments) {
        QProcess process;
        process.setWorkingDirectory(folder.path());
        process.start(SHEETWISE_CLI, arguments.split(' '));
        EXPECT_TRUE(process.waitForFinished(60'000));
        notes = process.readAllStandardError().toStdString();
        return process.exitCode();
    }

    std::string drawings(const QString& stem) const {
        return QDir(folder.path()).entryList({stem + "-*.dxf"}).join(' ').toStdString();
    }

    QTemporaryDir folder;
    std::string notes;
};

TEST_F(ChosenOutput, TheOptionsChooseThePatternsAndTheirFilesKeepTheirNumbers) {
    ASSERT_EQ(run("solve job.yaml --evaluations 1 --order Weber --output a.dxf --output plan.yaml"), 0);
    EXPECT_EQ(drawings("a"), "a-2.dxf");
    EXPECT_THAT(notes, testing::HasSubstr("left out: Tube (Pattern 3)"));
    ASSERT_EQ(run("mark plan.yaml --cut 1 --output b.dxf"), 0);
    EXPECT_EQ(drawings("b"), "b-2.dxf");
    ASSERT_EQ(run("mark plan.yaml --cut 1 --with-cut --material oak --output c.dxf"), 0);
    EXPECT_EQ(drawings("c"), "c-1.dxf");
    EXPECT_EQ(run("mark plan.yaml --cut 1 --patterns 1 --output d.dxf"), 1);
    EXPECT_EQ(drawings("d"), "");
}

TEST_F(ChosenOutput, AWrongChoiceIsRefusedBeforeTheRun) {
    for (const char* choice : {"--patterns 2-", "--order Nowak", "--material Elm", "--order Novak --order Weber"})
        EXPECT_EQ(run(QString("solve job.yaml --output a.dxf ") + choice), 2) << choice;
}

} // namespace
} // namespace sheetwise
