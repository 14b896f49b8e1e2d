#include "core/io/file_access.h"
#include "core/io/library/stock_library.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>
#include <QUuid>
#include <gtest/gtest.h>

namespace sheetwise {
namespace {

TEST(StockLibrary, TurnsTheHistoryInAnOldFilesCommentsIntoData) {
    QStandardPaths::setTestModeEnabled(true);
    QCoreApplication::setApplicationName("library-test-" + QUuid::createUuid().toString(QUuid::Id128));
    QDir folder = QFileInfo(stockLibraryPath()).dir();
    ASSERT_TRUE(folder.mkpath("."));
    writeFile(stockLibraryPath(), "# cut 0011223344556677 2026-03-31T14:30:00.000Z K%C3%BCche%3A%20%22A%22\n"
                                  "format: 1\nstock:\n  - {length: 1000, width: 500}\nparts: []\n");
    const CutRecord old{"0011223344556677", QDateTime({2026, 3, 31}, {14, 30}, Qt::UTC), "Küche: \"A\""};
    EXPECT_EQ(earlierCuts(old), std::vector{old});

    changeStockLibrary({{{}, Stock{.material = "Ash", .length = metre, .width = metre}}});
    const QByteArray saved = readFile(stockLibraryPath());
    EXPECT_TRUE(saved.startsWith("format: 3\n"));
    EXPECT_FALSE(saved.contains('#'));
    EXPECT_EQ(earlierCuts(old), std::vector{old});
    EXPECT_EQ(loadStockLibrary().size(), 2U);
    folder.removeRecursively();
}

} // namespace
} // namespace sheetwise
