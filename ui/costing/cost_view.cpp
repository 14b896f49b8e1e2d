#include "ui/costing/cost_view.h"

#include "core/io/costing/line_wording.h"
#include "core/io/wording.h"
#include "core/model/pricing_faults.h"
#include "ui/costing/cost_grid.h"
#include "ui/costing/library_prices.h"
#include "ui/costing/lines_page.h"
#include "ui/costing/purchase_page.h"
#include "ui/costing/quote_page.h"
#include "ui/document/document.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QEvent>
#include <QTabWidget>

namespace sheetwise {
namespace {

constexpr QStringView takeLink = u"take";
constexpr QStringView buyLink = u"buy";

QString costLink(QStringView target, const QString& text) {
    return text.isEmpty() ? text : QStringLiteral("<a href=\"%1\">%2</a>").arg(target, text.toHtmlEscaped());
}

void showOrHide(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QWidget* gridPage(CostGrid* grid, const QString& hint) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->addWidget(grid, 1);
    column->addWidget(hintLabel(hint));
    return page;
}

} // namespace

CostView::CostView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), library_(new LibraryPrices(document, this)), headline_(headingLabel()),
      lacks_(plainLabel()), refusal_(new FaultLabel), report_(hintLabel()), tabs_(new QTabWidget),
      lines_(new LinesPage(document, *library_)), purchases_(new PurchasePage(document, *library_)),
      orders_(new CostGrid(tr("Orders"))), parts_(new CostGrid(tr("Parts"))),
      sizes_(new CostGrid(tr("Which size to buy"))), quote_(new QuotePage(document, *library_)) {
    layOut();
    connect(lacks_, &QLabel::linkActivated, this, &CostView::followLink);
    connect(lines_, &LinesPage::refused, this, std::bind_front(showOrHide, refusal_));
    connect(purchases_, &PurchasePage::refused, this, std::bind_front(showOrHide, refusal_));
    connect(library_, &LibraryPrices::reported, this, std::bind_front(showOrHide, report_));
    connect(library_, &LibraryPrices::changed, this, &CostView::refresh);
    connect(tabs_, &QTabWidget::currentChanged, this, &CostView::refreshSlowPage);
    connect(&document, &Document::jobChanged, this, [this] {
        refusal_->hide();
        report_->hide();
        refresh();
    });
    connect(&document, &Document::planChanged, this, &CostView::refresh);
    connect(&document, &Document::aboutToBeUsed, this, [this] {
        lines_->finishTyping();
        quote_->finishTyping();
    });
}

void CostView::layOut() {
    setAccessibleName(tr("Cost"));
    lacks_->setTextFormat(Qt::RichText);
    lacks_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    tabs_->setDocumentMode(true);
    tabs_->addTab(lines_, tr("Prices"));
    tabs_->addTab(purchases_, tr("To Buy"));
    tabs_->addTab(gridPage(orders_, sharingText()), tr("By Order"));
    tabs_->addTab(gridPage(parts_, sharingText()), tr("By Part"));
    tabs_->addTab(gridPage(sizes_, sizeChoicesText()), tr("Sizes"));
    tabs_->addTab(quote_, tr("Quote"));

    auto* head = new QVBoxLayout;
    head->setContentsMargins(9, 8, 9, 4);
    head->setSpacing(4);
    head->addWidget(headline_);
    head->addWidget(lacks_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addWidget(tabs_, 1);
    // These come and go, and above the table they would move it from under the mouse.
    for (QLabel* label : {refusal_, report_}) {
        label->setContentsMargins(9, 0, 9, 6);
        label->hide();
        column->addWidget(label);
    }
}

void CostView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    library_->reload();
    refresh();
}

bool CostView::event(QEvent* event) {
    // A dialog or another window may have changed the library.
    if (event->type() == QEvent::WindowActivate && isVisible())
        library_->reload();
    return QWidget::event(event);
}

void CostView::refresh() {
    if (!isVisible())
        return;
    const auto work = [priced = pricedPlanOf(document_), now = document_.sharedJob(), library = library_->library()] {
        const Job& job = *priced.job;
        const JobCost cost = jobCostOf(job, *priced.plan);
        const CostShares shares = costSharesOf(job, *priced.plan, cost);
        // A job without a markup or a tax may be meant so. Only a missing price calls for the offer.
        Job scratch = *now;
        const bool wanting = cost.gaps() > 0 && sameCurrency(now->pricing, library->pricing);
        return Figures{priced,
                       cost,
                       shares.all,
                       shares.orders.size() > 1 ? orderTable(job, shares) : CostTable(),
                       partCostTable(job, shares),
                       !sizesToCompare(job, *priced.plan).empty(),
                       wanting ? takePrices(scratch, priceListOf(*library), PricesWanted::Missing) : 0};
    };
    finder_.run(work, [this](Figures figures) { showFigures(std::move(figures)); });
    refreshSlowPage();
}

void CostView::refreshSlowPage() {
    if (tabs_->currentWidget() == purchases_)
        purchases_->showPlan(pricedPlanOf(document_));
    sizeFinder_.cancel();
    if (tabs_->currentWidget() != sizes_->parentWidget())
        return;
    sizes_->showTable({{}, {tr("Planning each size…")}, 1, {{QStringLiteral(" ")}}});
    sizeFinder_.run(
        [priced = pricedPlanOf(document_)](const Milestone& milestone) {
            return sizeTable(*priced.job, jobCostOf(*priced.job, *priced.plan),
                             sizeChoices(*priced.job, *priced.plan, milestone));
        },
        [this](CostTable table) { sizes_->showTable(std::move(table)); }, std::bind_front(showOrHide, refusal_));
}

void CostView::showFigures(Figures figures) {
    const Job& job = *figures.priced.job;
    const JobCost& cost = figures.cost;
    const auto amount = [&](Money money) {
        return cost.complete() ? moneyText(job, money) : tr("at least %1").arg(moneyText(job, money));
    };
    QStringList headline{cost.cost == 0 && !cost.complete() ? tr("No prices yet")
                                                            : tr("Job cost: %1").arg(amount(cost.cost))};
    if (cost.sale.price() != cost.cost)
        headline << tr("Customer's price: %1").arg(amount(cost.sale.price()));
    if (const QString weight = weightText(figures.all.weight, job.units); figures.all.weight > 0)
        headline << tr("Weight: %1").arg(figures.all.weighed ? weight : tr("at least %1").arg(weight));
    headline_->setText(document_.plan() ? headline.join(QStringLiteral("  ·  "))
                                        : tr("Press Run to see what the job costs."));
    showLacks(figures);

    lines_->showCost(figures.priced, cost);
    tabs_->setTabVisible(tabs_->indexOf(orders_->parentWidget()), !figures.orders.rows.empty());
    tabs_->setTabVisible(tabs_->indexOf(sizes_->parentWidget()), figures.hasSizes);
    orders_->showTable(std::move(figures.orders));
    parts_->showTable(std::move(figures.parts));
}

void CostView::showLacks(const Figures& figures) {
    const Job& job = *figures.priced.job;
    QStringList gaps;
    for (const int row : rowsWithGaps(figures.cost.lines))
        gaps << costLink(QString::number(row), gapText(job, figures.cost.lines[row]));
    QStringList texts{lacksText(gaps, costLink(buyLink, unplacedGapText(figures.cost.unplaced)))};
    if (figures.offered > 0)
        texts << costLink(takeLink, tr("Take %Ln missing price(s) from the library", nullptr, figures.offered));
    if (const std::vector<JobFault> faults = findFaults(job.pricing); !faults.empty())
        texts << tr("Correct this first: %1.").arg(shownText(faults.front().message)).toHtmlEscaped();
    if (document_.planIsStale())
        texts << tr("These are the figures of the old plan. Press Run to plan the job as it is now.").toHtmlEscaped();
    texts.removeAll(QString());
    lacks_->setText(texts.isEmpty() ? QStringLiteral("&nbsp;") : texts.join("<br>"));
}

void CostView::followLink(const QString& link) {
    if (link == takeLink) {
        library_->take(PricesWanted::Missing);
    } else if (link == buyLink) {
        tabs_->setCurrentWidget(purchases_);
    } else {
        tabs_->setCurrentWidget(lines_);
        lines_->typePriceOf(link.toInt());
    }
}

} // namespace sheetwise
