#include "core/io/library/stock_library.h"

#include "core/io/file_access.h"
#include "core/io/job_file.h"
#include "core/io/user_settings.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QLockFile>

#include <algorithm>
#include <functional>

namespace sheetwise {
namespace {

using CutRecords = std::vector<CutRecord>;

CutRecords loadCutRecords() {
    const QString path = stockLibraryPath();
    return QFileInfo::exists(path) ? cutHistoryIn(readFile(path), QDir::toNativeSeparators(path)) : CutRecords();
}

std::vector<StockChange> rewriteLibrary(const std::vector<StockChange>& changes,
                                        const std::function<void(CutRecords&)>& changeRecords) {
    constexpr std::ptrdiff_t mostRecords = 500;
    const QString path = stockLibraryPath();
    QDir().mkpath(QFileInfo(path).path());
    QLockFile lock(path + ".lock");
    if (!lock.tryLock(2000)) {
        const QString message =
            lock.error() == QLockFile::LockFailedError
                ? QCoreApplication::translate("StockLibrary", "Another window is writing %1. Try again in a moment.")
                : QCoreApplication::translate("StockLibrary", "%1 can't be written: its folder is read-only or full.");
        throw std::runtime_error(message.arg(QDir::toNativeSeparators(path)).toStdString());
    }
    CutRecords records = loadCutRecords();
    changeRecords(records);
    records.erase(records.begin(), records.end() - std::min(mostRecords, std::ssize(records)));
    JobFile library;
    library.job.stock = loadStockLibrary();
    std::vector<StockChange> undo = applyChanges(library.job.stock, changes);
    if (std::ssize(library.job.stock) > maxRows)
        throw std::runtime_error(QCoreApplication::translate("StockLibrary", "The stock library holds %1 rows at most.")
                                     .arg(maxRows)
                                     .toStdString());
    QByteArray bytes = savableJobFileBytes(path, library);
    // The history came with format 3.
    if (!records.empty() && (bytes.startsWith("format: 1\n") || bytes.startsWith("format: 2\n")))
        bytes.replace(0, bytes.indexOf('\n'), "format: 3");
    writeFile(path, bytes + cutHistoryYaml(records));
    return undo;
}

} // namespace

QString stockLibraryPath() {
    return userSettings().dataFolder() + "/stock-library.yaml";
}

std::vector<Stock> loadStockLibrary() {
    const QString path = stockLibraryPath();
    return QFileInfo::exists(path) ? loadJobFile(path).job.stock : std::vector<Stock>();
}

std::vector<StockChange> changeStockLibrary(const std::vector<StockChange>& changes) {
    return changes.empty() ? changes : rewriteLibrary(changes, [](CutRecords&) {});
}

std::vector<CutRecord> earlierCuts(const CutRecord& cut) {
    CutRecords records = loadCutRecords();
    std::erase_if(records, [&cut](const CutRecord& other) { return other.digest != cut.digest; });
    return records;
}

std::vector<StockChange> cutFromLibrary(const std::vector<StockChange>& changes, const CutRecord& cut,
                                        const std::vector<CutRecord>& known) {
    return rewriteLibrary(changes, [&](CutRecords& records) {
        for (const CutRecord& other : records)
            if (other.digest == cut.digest && std::ranges::find(known, other) == known.end())
                throw std::runtime_error(
                    QCoreApplication::translate(
                        "StockLibrary",
                        "Another window has marked these parts as cut meanwhile, so the library was left as it is.")
                        .toStdString());
        records.push_back(cut);
    });
}

std::vector<StockChange> returnToLibrary(const std::vector<StockChange>& changes, const CutRecord& cut) {
    return rewriteLibrary(changes, [&cut](CutRecords& records) { std::erase(records, cut); });
}

} // namespace sheetwise
