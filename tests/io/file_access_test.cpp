#include "core/io/file_access.h"
#include "core/io/file_names.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <gtest/gtest.h>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#endif

namespace sheetwise {
namespace {

#ifdef Q_OS_UNIX
TEST(FileAccess, ASaveKeepsTheGroupAndItsRights) {
    std::vector<gid_t> groups(getgroups(0, nullptr));
    groups.resize(getgroups(static_cast<int>(groups.size()), groups.data()));
    if (geteuid() == 0)
        groups.push_back(4321);
    std::erase(groups, getegid());
    if (groups.empty())
        GTEST_SKIP() << "the user is in one group only";

    const QTemporaryDir folder;
    const QString path = folder.filePath("job.yaml");
    writeFile(path, "old");
    ASSERT_EQ(chown(QFile::encodeName(path).constData(), geteuid(), groups.back()), 0);
    ASSERT_TRUE(QFile::setPermissions(path, QFile::permissions(path) | QFile::WriteGroup));
    writeFile(path, "new");
    EXPECT_EQ(readFile(path), "new");
    EXPECT_EQ(QFileInfo(path).groupId(), groups.back());
    EXPECT_TRUE(QFileInfo(path).permission(QFile::WriteGroup));
}

TEST(FileAccess, AWriteThatIsCutShortNamesItsCauseAndLeavesTheOldFile) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("plan.pdf");
    writeFile(path, "old");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{1000, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    QString message;
    try {
        writeFile(path, QByteArray(5000, 'x'));
    } catch (const std::runtime_error& error) {
        message = error.what();
    }
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_TRUE(message.endsWith(std::strerror(EFBIG))) << message.toStdString();
    EXPECT_EQ(readFile(path), "old");
}
#endif

TEST(FileNames, KnowWhatWindowsKeepsForItself) {
    for (const char* name :
         {"NUL", "con.pdf", "Aux .tar.gz", "COM1.json", "lpt².csv", "a:b.pdf", "what?", "plan.", "plan "})
        EXPECT_TRUE(unfitForWindows(name)) << name;
    for (const char* name : {"Console.pdf", "COM10.json", "my.con", "Küche 厨房.sheetwise"})
        EXPECT_FALSE(unfitForWindows(name)) << name;
}

TEST(FileNames, MadeOfATitleSuitEverySystem) {
    EXPECT_EQ(fileNameFrom("Küche: 1/2\n厨房"), "Küche- 1-2 厨房");
    for (const QString& title :
         {QString("con"), QString(" .. "), QString("Aux.1"), QString("x. "), QString(300, u'厨')}) {
        const QString name = fileNameFrom(title);
        EXPECT_FALSE(name.isEmpty() || name.startsWith(u'.') || unfitForWindows(name)) << name.toStdString();
        EXPECT_LT((name + ".labels.pdf").toUtf8().size(), 255);
    }
}

} // namespace
} // namespace sheetwise
