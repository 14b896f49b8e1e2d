#include "ui/costing/purchase_page.h"

#include "core/costing/price_list.h"
#include "core/io/costing/price_text.h"
#include "core/io/costing/purchase_files.h"
#include "core/io/file_access.h"
#include "core/io/library/stock_library.h"
#include "ui/costing/cost_grid.h"
#include "ui/costing/library_prices.h"
#include "ui/export/page_output.h"
#include "ui/render/costing/cost_papers.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>

namespace sheetwise {

PurchasePage::PurchasePage(Document& document, LibraryPrices& library)
    : document_(document), library_(library),
      grid_(new CostGrid(tr("What to buy"),
                         {std::bind_front(&PurchasePage::cellText, this),
                          [this](int row, int, const QString& text) { return changeStore(row, text); }})),
      note_(plainLabel()) {
    auto* xlsx = new QPushButton(tr("Save as XLSX…"));
    auto* csv = new QPushButton(tr("Save as CSV…"));
    auto* page = new QPushButton(tr("Purchase List…"));
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* button : {csv, xlsx, page})
        buttons->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->addWidget(grid_, 1);
    column->addWidget(note_);
    column->addWidget(
        hintLabel(tr("In store is the stock that has a quantity in the job or in the library. For banding and "
                     "hardware, type here what you have, and the library keeps it.")));
    column->addLayout(buttons);

    connect(grid_, &CostGrid::refused, this, &PurchasePage::refused);
    connect(csv, &QPushButton::clicked, this, [this] { askAndSave("csv", tr("CSV files (*.csv)"), purchasesCsv); });
    connect(xlsx, &QPushButton::clicked, this, [this] { askAndSave("xlsx", tr("Workbooks (*.xlsx)"), purchasesXlsx); });
    connect(page, &QPushButton::clicked, this, [this] {
        previewPaper(document_, this, tr("Purchase list"), [](const Job& job, const Plan& plan, const QPageSize& size) {
            return purchasePages(job, plan, loadLibrary(), size);
        });
    });
}

void PurchasePage::showPlan(const PricedPlan& priced) {
    finder_.run([priced, library = library_.library()] { return purchasesOf(*priced.job, *priced.plan, *library); },
                [this, priced](PurchaseList list) {
                    priced_ = priced;
                    list_ = std::move(list);
                    grid_->showTable(purchaseTable(*priced.job, list_, true), rowsWithGaps(list_.lines));
                    note_->setText(priced.plan->sheets.empty() && priced.plan->unplaced.empty()
                                       ? QString()
                                       : purchaseNote(*priced.job, *priced.plan, list_));
                    note_->setVisible(!note_->text().isEmpty());
                });
}

std::optional<QString> PurchasePage::cellText(int row, int column) const {
    if (column != PurchaseInStore || row >= std::ssize(list_.lines) || list_.lines[row].kind == CostLine::Kind::Stock)
        return {};
    return typedFigure(storeOf(*library_.library(), *priced_.job, list_.lines[row]));
}

QString PurchasePage::changeStore(int row, const QString& text) {
    const ParsedFigure parsed =
        text.isEmpty() ? ParsedFigure{0} : parseFigure(text, PriceFigure::Quantity, typedMark());
    if (parsed.value)
        library_.edit([job = priced_.job, line = list_.lines[row], quantity = *parsed.value](Job& library) {
            setStore(library, *job, line, quantity);
        });
    return parsed.error;
}

void PurchasePage::askAndSave(const QString& ending, const QString& filter,
                              QByteArray (*bytes)(const Job&, const PurchaseList&)) {
    const std::optional<PricedPlan> priced = planToHandOut(document_, this);
    if (!priced)
        return;
    QFileDialog dialog(this, tr("Save Purchase List"),
                       suggestedExportPath(paperName(*priced->job, tr("Purchase list"))) + '.' + ending, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().constFirst();
    inBackground(
        this,
        [path, bytes, priced = *priced] {
            writeFile(path, bytes(*priced.job, purchasesOf(*priced.job, *priced.plan, loadLibrary())));
        },
        [path] { rememberExportFolder(path); });
}

} // namespace sheetwise
