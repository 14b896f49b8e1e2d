#include "ui/costing/lines_page.h"

#include "core/costing/band_prices.h"
#include "core/costing/price_list.h"
#include "core/cutting/order_shares.h"
#include "core/io/costing/price_text.h"
#include "core/io/file_access.h"
#include "core/io/wording.h"
#include "ui/costing/cost_grid.h"
#include "ui/costing/library_prices.h"
#include "ui/costing/rates_form.h"
#include "ui/document/document.h"
#include "ui/render/costing/cost_papers.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace sheetwise {

LinesPage::LinesPage(Document& document, LibraryPrices& library)
    : document_(document), library_(library), rates_(new RatesForm(document)),
      grid_(new CostGrid(tr("Costs"),
                         {std::bind_front(&LinesPage::cellText, this), std::bind_front(&LinesPage::changeCell, this)})),
      remove_(new QPushButton(tr("Remove"))) {
    auto* add = new QPushButton(tr("Add"));
    add->setMenu(new QMenu(add));
    add->menu()->addAction(tr("&Hardware"), this, [this] { addItem(false); });
    add->menu()->addAction(tr("&Labour"), this, [this] { addItem(true); });
    auto* prices = new QPushButton(tr("Library Prices"));
    prices->setMenu(new QMenu(prices));
    library.addActionsTo(*prices->menu());
    auto* sheet = new QPushButton(tr("Cost Sheet…"));

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(remove_);
    buttons->addStretch();
    buttons->addWidget(prices);
    buttons->addWidget(sheet);
    auto* column = new QVBoxLayout(this);
    column->addWidget(rates_);
    column->addWidget(grid_, 1);
    column->addLayout(buttons);

    connect(remove_, &QPushButton::clicked, this, &LinesPage::removeItem);
    connect(sheet, &QPushButton::clicked, this,
            [this] { previewPaper(document_, this, tr("Cost sheet"), costSheetPages); });
    connect(grid_->selectionModel(), &QItemSelectionModel::currentChanged, this, &LinesPage::enableRemove);
    connect(grid_, &CostGrid::refused, this, &LinesPage::refused);
    connect(rates_, &RatesForm::refused, this, &LinesPage::refused);
    enableRemove();
}

void LinesPage::showCost(const PricedPlan& priced, const JobCost& cost) {
    priced_ = priced;
    lines_ = cost.lines;
    hasOrders_ = ordersOf(*priced.job).size() > 1;
    grid_->showTable(lineTable(*priced.job, cost), rowsWithGaps(lines_));
    enableRemove();
    if (!lines_.empty() && lines_.back().kind == CostLine::Kind::Item && lines_.back().row == itemToName_) {
        itemToName_ = -1;
        grid_->typeInto(static_cast<int>(lines_.size()) - 1, LineName);
    }
}

void LinesPage::typePriceOf(int line) {
    grid_->typeInto(line, LinePrice);
}

void LinesPage::finishTyping() {
    rates_->finishTyping();
    grid_->finishTyping();
}

const CostItem* LinesPage::itemAt(int row) const {
    const std::vector<CostItem>& items = document_.job().pricing.items;
    const bool isItem = row >= 0 && row < std::ssize(lines_) && lines_[row].kind == CostLine::Kind::Item;
    return isItem && items.size() == priced_.job->pricing.items.size() ? &items[lines_[row].row] : nullptr;
}

std::optional<QString> LinesPage::cellText(int row, int column) const {
    if (row >= std::ssize(lines_))
        return {};
    const CostLine& line = lines_[row];
    if (const CostItem* item = itemAt(row)) {
        if (column == LineName || (column == LineOrder && hasOrders_))
            return plainText(column == LineName ? item->name : item->order);
        if (column == LineQuantity || column == LinePrice)
            return typedFigure(column == LinePrice ? item->cost : item->quantity);
    }
    if (column != LinePrice || line.kind == CostLine::Kind::Item || line.kind == CostLine::Kind::OffcutCredit)
        return {};
    return typedFigure(line.kind == CostLine::Kind::Stock ? priced_.job->stock[line.row].cost : line.price);
}

QString LinesPage::changePrice(Job& job, const CostLine& line, const QString& text) const {
    const ParsedFigure parsed =
        text.isEmpty() ? ParsedFigure() : parseFigure(text.section('/', 0, 0), PriceFigure::Price, typedMark());
    if (!parsed.error.isEmpty())
        return parsed.error;
    const std::optional<PriceUnit> unit = text.contains('/') ? priceUnitIn(text.section('/', 1)) : line.unit;
    if (!unit || (line.kind == CostLine::Kind::Stock ? unit == PriceUnit::Hour : unit != line.unit))
        return tr("this line can't be priced by “%1”").arg(excerpt(text.section('/', 1).trimmed()));

    if (line.kind == CostLine::Kind::Stock) {
        const int row = rowNow(job, *priced_.job, line.row);
        if (row < 0)
            return tr("the job no longer has this stock");
        job.stock[row].cost = parsed.value;
        if (parsed.value && text.contains('/'))
            setStockPrice(job.stock[row], *parsed.value, *unit, job.units);
    } else if (line.kind == CostLine::Kind::Banding) {
        setBandPrice(job, line.band, parsed.value);
    } else if (line.kind == CostLine::Kind::Cuts) {
        job.pricing.cut = parsed.value;
    } else if (line.kind == CostLine::Kind::SawTime) {
        job.cutting.hourlyRate = parsed.value.value_or(0);
    } else {
        job.pricing.items[line.row].cost = parsed.value;
    }
    return {};
}

QString LinesPage::changeCell(int row, int column, const QString& text) {
    Job job = document_.job();
    const CostLine& line = lines_[row];
    if (column == LinePrice) {
        if (QString cause = changePrice(job, line, text); !cause.isEmpty())
            return cause;
    } else if (CostItem& item = job.pricing.items[line.row]; column == LineQuantity) {
        const ParsedFigure parsed = parseFigure(text, PriceFigure::Quantity, typedMark());
        if (!parsed.value)
            return parsed.error;
        item.quantity = *parsed.value;
    } else if (column == LineOrder) {
        const std::vector<std::string> orders = ordersOf(job);
        const auto known =
            std::ranges::find_if(orders, [&](const std::string& order) { return sameName(order, text.toStdString()); });
        if (known == orders.end() && !text.isEmpty())
            return tr("the job has no order “%1”").arg(excerpt(text));
        item.order = text.isEmpty() ? std::string() : *known;
    } else {
        item.name = text.toStdString();
        if (!item.cost)
            item.cost = library_.priceOf(item);
    }
    document_.editJob(std::move(job), tr("Change Prices"));
    return {};
}

void LinesPage::addItem(bool labour) {
    finishTyping();
    Job job = document_.job();
    itemToName_ = static_cast<int>(job.pricing.items.size());
    job.pricing.items.push_back({.labour = labour});
    document_.editJob(std::move(job), labour ? tr("Add Labour") : tr("Add Hardware"));
}

void LinesPage::removeItem() {
    const int row = grid_->currentIndex().row();
    if (!itemAt(row))
        return;
    Job job = document_.job();
    job.pricing.items.erase(job.pricing.items.begin() + lines_[row].row);
    document_.editJob(std::move(job), tr("Remove Line"));
}

void LinesPage::enableRemove() {
    remove_->setEnabled(itemAt(grid_->currentIndex().row()) != nullptr);
}

} // namespace sheetwise
