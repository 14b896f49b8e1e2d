#include "ui/library/stock_library.h"

#include "core/io/job_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QLockFile>
#include <QStandardPaths>

namespace sheetwise {

QString stockLibraryPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/stock-library.yaml";
}

std::vector<Stock> loadStockLibrary() {
    const QString path = stockLibraryPath();
    return QFileInfo::exists(path) ? loadJobFile(path).job.stock : std::vector<Stock>();
}

std::vector<StockChange> changeStockLibrary(const std::vector<StockChange>& changes) {
    if (changes.empty())
        return {};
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
    JobFile library;
    library.job.stock = loadStockLibrary();
    std::vector<StockChange> undo = applyChanges(library.job.stock, changes);
    if (std::ssize(library.job.stock) > maxRows)
        throw std::runtime_error(QCoreApplication::translate("StockLibrary", "The stock library holds %1 rows at most.")
                                     .arg(maxRows)
                                     .toStdString());
    saveJobFile(path, library);
    return undo;
}

} // namespace sheetwise
