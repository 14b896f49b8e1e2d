#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/costing/price_list_file.h"
#include "core/io/file_access.h"
#include "core/io/library/stock_library.h"
#include "core/model/field.h"

#include <QDir>

namespace sheetwise {
namespace {

struct PricesCommand {
    Q_DECLARE_TR_FUNCTIONS(PricesCommand)
};

PriceList listedPrices(const QString& path, Unit units) {
    const PriceListFile file = readPriceList(readFile(path), QDir::toNativeSeparators(path), units);
    for (const QString& note : file.skipped)
        printNote(note);
    return file.prices;
}

void storeInLibrary(const PriceList& prices) {
    PriceList unused;
    editLibrary([&](Job& library) { unused = storePrices(library, prices); });
    for (const QString& note : unusedPriceNotes(unused))
        printNote(note);
    printLine(PricesCommand::tr("Stored %Ln price(s) in the stock library.", nullptr,
                                static_cast<int>(prices.size() - unused.size())));
}

void priceJob(const CommandLine& line, JobFile file, std::optional<Unit> listUnits) {
    const QStringList outputs = line.outputs({"yaml", "sheetwise"});
    if (outputs.empty())
        throw InputError(
            PricesCommand::tr("--job needs an --output, to which the priced job is written.").toStdString());
    const Job before = file.job;
    const PricesWanted wanted = line.has("only-missing") ? PricesWanted::Missing : PricesWanted::All;
    int changed = 0;
    if (!line.files().isEmpty()) {
        changed = takePrices(file.job, listedPrices(line.files().first(), listUnits.value_or(file.job.units)), wanted);
    } else {
        const Job library = loadLibrary();
        requireSameCurrency(file.job, library);
        changed = takeLibraryPrices(file.job, library, wanted);
    }
    if (file.plan && !file.plannedJob && !cutAlike(before, file.job))
        file.plannedJob = before;
    else if (file.plan && !file.plannedJob)
        repricePlan(file.job, *file.plan);
    printLine(PricesCommand::tr("Changed %Ln price(s).", nullptr, changed));
    for (const QString& path : outputs) {
        saveJobFile(path, file);
        printLine(PricesCommand::tr("Wrote %1").arg(path));
    }
}

} // namespace

ExitStatus pricesCommand(CommandLine& line) {
    line.addFile("[LIST]",
                 PricesCommand::tr("A price list from a spreadsheet. Without --job, it goes into the stock library."));
    line.addOption(
        "job", "FILE",
        PricesCommand::tr("Give this job the prices of the list, or without a list those of the stock library."));
    line.addOption("output", "FILE", PricesCommand::tr("Write the priced job to this yaml or sheetwise file."));
    line.addFlag("only-missing", PricesCommand::tr("Keep the prices that the job has."));
    line.addOption(
        "units", "UNIT",
        PricesCommand::tr("Of the list's sizes that name none: mm, cm or in. The default is the job's, or mm."));
    if (!line.parse())
        return ExitStatus::Done;
    std::optional<Unit> units;
    if (const std::optional<int> choice = line.choice("units", {"mm", "cm", "in"}))
        units = static_cast<Unit>(*choice);
    if (line.has("job"))
        priceJob(line, loadJobFile(line.text("job"), {.refuseFaults = true}), units);
    else if (line.files().isEmpty() || line.has("output") || line.has("only-missing"))
        throw InputError(
            PricesCommand::tr("Name a price list alone, to store it in the library, or a job with --job and --output.")
                .toStdString());
    else
        storeInLibrary(listedPrices(line.files().first(), units.value_or(Unit::Millimetre)));
    return ExitStatus::Done;
}

} // namespace sheetwise
