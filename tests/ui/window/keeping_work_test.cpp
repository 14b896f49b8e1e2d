#include "core/io/file_access.h"
#include "tests/ui/window/whole_window.h"

#include <QProcess>

namespace sheetwise {
namespace {

TEST_F(WholeWindow, AsksBeforeOverwritingWhatAnotherProgramWrote) {
    const QString path = savedJob(endlessJob());
    ASSERT_TRUE(open(path));
    setQuantity("3");
    EXPECT_TRUE(save());
    EXPECT_TRUE(messages.isEmpty());

    writeFile(path, "name: Theirs\n");
    setQuantity("4");
    answers = {QMessageBox::Cancel};
    EXPECT_FALSE(save());
    EXPECT_EQ(readFile(path), "name: Theirs\n");
    answers = {"Overwrite"};
    EXPECT_TRUE(save());
    EXPECT_EQ(loadJobFile(path).job.parts[0].quantity, 4);
}

TEST_F(WholeWindow, CancellingTheCloseLeavesTheRunGoing) {
    ASSERT_TRUE(open(savedJob(endlessJob())));
    ASSERT_TRUE(runUntilFirstPlan());
    answers = {QMessageBox::Cancel};
    EXPECT_FALSE(closes());
    EXPECT_TRUE(runner().busy());
    answers = {QMessageBox::Save};
    EXPECT_TRUE(closes());
    EXPECT_TRUE(loadJobFile(folder.filePath("job.yaml")).plan);
}

TEST_F(WholeWindow, OffersToJoinThicknessesThatDifferByAHair) {
    Job job = endlessJob();
    job.stock[0].thickness = 19'050'000;
    job.parts[0].thickness = 19 * millimetre;
    ASSERT_TRUE(open(savedJob(job)));
    press("Use the Stock's Thickness");
    EXPECT_EQ(document().job().parts[0].thickness, job.stock[0].thickness);
    EXPECT_FALSE(seen("Use the Stock's Thickness"));
}

TEST_F(WholeWindow, AFailedSaveOrOpenKeepsTheWork) {
    ASSERT_TRUE(open(savedJob(endlessJob())));
    setQuantity("3");
    ASSERT_TRUE(folder.remove());
    answers = {QMessageBox::Save};
    EXPECT_FALSE(closes());
    ASSERT_TRUE(eventually([&] { return messages.size() == 2; }));

    answers = {QMessageBox::Discard};
    window->files().open(folder.filePath("missing.yaml"));
    ASSERT_TRUE(eventually([&] { return messages.size() == 4; }));
    EXPECT_TRUE(messages[3].contains("missing.yaml"));
    EXPECT_EQ(document().job().parts[0].quantity, 3);
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(WholeWindow, OffersUnsavedWorkBackAfterTheProgramIsKilled) {
    const QDir copies(userSettings().recoveryFolder());
    Job job = endlessJob();
    job.solver.seconds = 0.05;
    const QString path = savedJob(job);

    QProcess program;
    program.start(SHEETWISE_WINDOW, {path, "--run"});
    ASSERT_TRUE(eventually([&] { return !QDir(copies.path(), "*.yaml").isEmpty(QDir::Files); }));
    EXPECT_TRUE(Recovery::leftovers().isEmpty()) << "a living program's copy is its own";
    program.kill();
    program.waitForFinished();

    answers = {"Restore"};
    window->start();
    ASSERT_TRUE(eventually([&] { return document().plan() != nullptr; }));
    EXPECT_EQ(document().job(), job);
    EXPECT_EQ(window->files().path(), path);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_TRUE(eventually([] { return Recovery::leftovers().isEmpty(); }));
}

TEST(SafetyCopy, HoldsUnreadableTypingTooAndGoesOnAnOrderlyEnd) {
    const QDir copies(userSettings().recoveryFolder(), "*.yaml");
    Document document;
    const Origin origin;
    auto recovery = std::make_unique<Recovery>(document, origin);
    const Drafts drafts{{{JobFault::Table::Parts, 1, 2}, {"two\nlines", "why"}}};
    document.editJob(endlessJob(), drafts, "type");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !copies.isEmpty(QDir::Files); }, windowPatience));

    const QString copy = copies.entryInfoList({"*.yaml"}, QDir::Files).at(0).filePath();
    EXPECT_EQ(Recovery::read(copy).drafts, drafts);
    recovery.reset();
    EXPECT_FALSE(QFile::exists(copy));
}

} // namespace
} // namespace sheetwise
