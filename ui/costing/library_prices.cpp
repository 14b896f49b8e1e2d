#include "ui/costing/library_prices.h"

#include "core/io/costing/price_list_file.h"
#include "core/io/file_access.h"
#include "core/io/library/stock_library.h"
#include "ui/document/document.h"
#include "ui/widgets/messages.h"

#include <QFileDialog>
#include <QMenu>

#include <utility>

namespace sheetwise {

LibraryPrices::LibraryPrices(Document& document, QWidget* parent)
    : QObject(parent), document_(document), parent_(parent) {}

void LibraryPrices::reload() {
    reader_.run([] { return std::make_shared<const Job>(loadLibrary()); },
                [this](const std::shared_ptr<const Job>& library) {
                    if (*std::exchange(library_, library) != *library)
                        emit changed();
                },
                [this](const QString& reason) { emit reported(reason); });
}

void LibraryPrices::edit(const std::function<void(Job&)>& change, const std::function<void()>& done) {
    inBackground(
        this, [change] { editLibrary(change); },
        [this, done] {
            reload();
            done();
        },
        [this](const QString& reason) { showWarning(parent_, reason); });
}

std::optional<double> LibraryPrices::priceOf(const CostItem& item) const {
    Job alone{.pricing = {.currency = document_.job().pricing.currency, .items = {item}}};
    takeLibraryPrices(alone, *library_, PricesWanted::All);
    return alone.pricing.items.front().cost;
}

void LibraryPrices::take(PricesWanted wanted) {
    emit document_.aboutToBeUsed();
    inBackground(
        this,
        [job = document_.sharedJob()] {
            Job library = loadLibrary();
            requireSameCurrency(*job, library);
            return library;
        },
        [this, wanted](const Job& library) {
            Job job = document_.job();
            const int changed = takeLibraryPrices(job, library, wanted);
            document_.editJob(std::move(job), tr("Take the Library's Prices"));
            emit reported(changed > 0 ? tr("Took %Ln figure(s) from the library.", nullptr, changed)
                                      : tr("The library has no other prices for this job."));
        },
        [this](const QString& reason) { showWarning(parent_, reason); });
}

void LibraryPrices::store() {
    emit document_.aboutToBeUsed();
    edit(
        [job = document_.sharedJob()](Job& library) {
            if (!priceListOf(library).empty())
                requireSameCurrency(*job, library);
            storeJobPrices(library, *job);
        },
        [this] { emit reported(tr("The library now has this job's prices, markup and tax.")); });
}

void LibraryPrices::askForList() {
    const QString path = QFileDialog::getOpenFileName(
        parent_, tr("Import Price List"), {}, tr("Spreadsheets (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;All files (*)"));
    if (!path.isEmpty())
        importList(path);
}

void LibraryPrices::importList(const QString& path) {
    const auto offer = [this](const PriceListFile& file) {
        const auto count = static_cast<int>(file.prices.size());
        Job job = document_.job();
        const int changed = takePrices(job, file.prices, PricesWanted::All);
        QStringList texts{tr("The list has %Ln price(s).", nullptr, count),
                          tr("It changes %Ln price(s) of this job.", nullptr, changed)};
        if (!file.skipped.isEmpty())
            texts << tr("%Ln row(s) can't be read. The details say why.", nullptr,
                        static_cast<int>(file.skipped.size()));
        PlainMessage question(QMessageBox::Question, texts.join(' '), QMessageBox::Cancel, parent_);
        question.setDetailedText(file.skipped.join('\n'));
        if (!question.confirm(tr("&Import into Library and Job")))
            return;
        document_.editJob(std::move(job), tr("Import Price List"));
        const auto unused = std::make_shared<PriceList>();
        edit([unused, prices = file.prices](Job& library) { *unused = storePrices(library, prices); },
             [this, unused, count] {
                 constexpr int mostNotes = 3;
                 emit reported((QStringList{tr("Stored %Ln price(s) in the stock library.", nullptr,
                                               count - static_cast<int>(unused->size()))} +
                                unusedPriceNotes(*unused).mid(0, mostNotes))
                                   .join(' '));
             });
    };
    inBackground(
        parent_, tr("Reading the price list…"),
        [path, units = document_.job().units] {
            return readPriceList(readFile(path), QFileInfo(path).fileName(), units);
        },
        offer);
}

void LibraryPrices::addActionsTo(QMenu& menu) {
    menu.addAction(tr("&Take the Library's Prices"), this, [this] { take(PricesWanted::All); });
    menu.addAction(tr("&Store These Prices in the Library"), this, &LibraryPrices::store);
    menu.addAction(tr("&Import Price List…"), this, &LibraryPrices::askForList);
}

} // namespace sheetwise
