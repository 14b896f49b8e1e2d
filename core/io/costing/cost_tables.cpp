#include "core/io/costing/cost_tables.h"

#include "core/io/costing/line_wording.h"
#include "core/io/wording.h"
#include "core/model/pricing_faults.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace sheetwise {
namespace {

struct CostTables {
    Q_DECLARE_TR_FUNCTIONS(CostTables)
};

QString textIf(bool shown, const QString& text) {
    return shown ? text : QString();
}

QString finishedSize(const Part& part, Unit units) {
    return part.isBar() ? lengthTextWithUnit(part.length, units) : sizeTextWithUnit(part.length, part.width, units);
}

QString nameOfPart(const Job& job, int row) {
    return job.parts[row].name.empty() ? CostTables::tr("Part %1").arg(row + 1) : shownText(job.parts[row].name);
}

void addTax(CostTable& table, const Job& job, const Sale& sale, const QString& lastCaption) {
    table.addSum(CostTables::tr("Tax %1").arg(rateText(job.pricing.tax)), moneyText(job, sale.tax));
    table.addSum(lastCaption, moneyText(job, sale.price()));
}

/// The columns that orders and parts have alike. A sum that lacks something is marked as the least that it may be.
class ShareColumns {
public:
    ShareColumns(const Job& job, const CostShare& all, bool withMarkup)
        : job_(job), priced_(hasPrices(job)), withMarkup_(withMarkup && all.net != all.cost()),
          split_((all.stock != 0) + (all.banding != 0) + (all.cutting != 0) + (all.items != 0) > 1) {}

    static QStringList titles() {
        return {CostTables::tr("Weight"),   CostTables::tr("Stock"), CostTables::tr("Banding"),
                CostTables::tr("Cutting"),  CostTables::tr("Items"), CostTables::tr("Cost"),
                CostTables::tr("Net price")};
    }

    QStringList cells(const CostShare& share) const {
        QStringList cells{textIf(share.weight > 0, atLeast(share.weighed, weightText(share.weight, job_.units)))};
        for (const auto account : {&CostShare::stock, &CostShare::banding, &CostShare::cutting, &CostShare::items})
            cells << textIf(split_ && share.*account != 0, moneyText(job_, share.*account));
        return cells << textIf(priced_, money(share, share.cost())) << textIf(withMarkup_, money(share, share.net));
    }

    QString money(const CostShare& share, Money amount) const {
        return !share.priced && amount == 0 ? CostTables::tr("no price")
                                            : atLeast(share.priced, moneyText(job_, amount));
    }

private:
    static QString atLeast(bool whole, const QString& text) { return whole ? text : QStringLiteral("≥ ") + text; }

    const Job& job_;
    bool priced_;
    bool withMarkup_;
    bool split_;
};

[[noreturn]] void refuseQuote(const QString& cause) {
    throw std::runtime_error(CostTables::tr("The quote can't be made yet. %1").arg(cause).toStdString());
}

QString partDescription(const Job& job, int row) {
    const Part& part = job.parts[row];
    const bool banded = std::ranges::any_of(part.banding, [](const auto& band) { return band.has_value(); });
    QStringList facts{materialText(part.material, part.thickness, job.units), textIf(banded, CostTables::tr("edged"))};
    facts.removeAll(QString());
    return facts.join(", ");
}

} // namespace

void CostTable::addSum(const QString& caption, const QString& figure) {
    QStringList& row = rows.emplace_back(titles.size());
    row.first() = caption;
    row.last() = figure;
    ++sums;
}

CostTable lineTable(const Job& job, const JobCost& cost) {
    CostTable table{CostTables::tr("Costs"),
                    {CostTables::tr("What"), CostTables::tr("Order"), CostTables::tr("Size"), CostTables::tr("Pieces"),
                     CostTables::tr("Quantity"), CostTables::tr("Price"), CostTables::tr("Amount")},
                    2};
    for (const CostLine& line : cost.lines) {
        const bool measured =
            line.kind == CostLine::Kind::Stock && line.unit != PriceUnit::Piece && !job.stock[line.row].isRoll();
        table.rows.push_back(
            {lineName(job, line),
             line.kind == CostLine::Kind::Item ? shownText(job.pricing.items[line.row].order) : QString(),
             lineSize(job, line), textIf(measured, QLocale().toString(line.pieces)),
             quantityText(line.quantity, line.unit), priceText(job, line), amountText(job, line)});
    }
    table.addSum(cost.complete() ? CostTables::tr("Job cost") : CostTables::tr("Job cost so far"),
                 moneyText(job, cost.cost));
    const QString price =
        cost.complete() ? CostTables::tr("Customer's price") : CostTables::tr("Customer's price so far");
    if (job.pricing.markup != 0) {
        table.addSum(CostTables::tr("Markup %1").arg(rateText(job.pricing.markup)), moneyText(job, cost.markup()));
        table.addSum(job.pricing.tax != 0 ? CostTables::tr("Net price") : price, moneyText(job, cost.sale.net));
    }
    if (job.pricing.tax != 0)
        addTax(table, job, cost.sale, price);
    return table;
}

CostTable purchaseTable(const Job& job, const PurchaseList& list, bool withCovered) {
    CostTable table{CostTables::tr("What to buy"),
                    {CostTables::tr("What"), CostTables::tr("Size"), CostTables::tr("Needed"),
                     CostTables::tr("In store"), CostTables::tr("To buy"), CostTables::tr("Weight"),
                     CostTables::tr("Price"), CostTables::tr("Amount")}};
    const auto isShown = [&](const Purchase& line) { return withCovered || line.quantity > 0; };
    const bool anyInStore = withCovered || std::ranges::any_of(list.lines, [&](const Purchase& line) {
                                return isShown(line) && line.inStore > 0;
                            });
    const bool priced = std::ranges::any_of(list.lines, [](const Purchase& line) { return line.price.has_value(); });
    for (const Purchase& line : list.lines)
        if (isShown(line))
            table.rows.push_back(
                {lineName(job, line), lineSize(job, line), textIf(anyInStore, quantityText(line.needed, line.unit)),
                 textIf(anyInStore, quantityText(line.inStore, line.unit)), quantityText(line.quantity, line.unit),
                 textIf(line.weight > 0.0, weightText(line.weight.value_or(0), job.units)), priceText(job, line),
                 textIf(priced, amountText(job, line))});
    if (priced && !table.rows.empty())
        table.addSum(CostTables::tr("Total before tax"), moneyText(job, list.total));
    return table;
}

QString purchaseNote(const Job& job, const Plan& plan, const PurchaseList& list) {
    QStringList notes;
    if (std::ranges::none_of(list.lines, [](const Purchase& line) { return line.quantity > 0; }))
        notes << CostTables::tr("There is nothing to buy.");
    else if (std::ranges::any_of(list.lines, [](const Purchase& line) { return line.price.has_value(); }))
        notes << lacksText(job, {list.lines.begin(), list.lines.end()}, 0);
    if (list.completesPlan)
        notes << CostTables::tr("The list includes the stock that the plan is short of.");
    if (!plan.unplaced.empty() && !list.completesPlan)
        notes << CostTables::tr("The list has no stock for the parts that are not placed.");
    return notes.join(' ').trimmed();
}

CostTable orderTable(const Job& job, const CostShares& shares, bool withMarkup) {
    const ShareColumns columns(job, shares.all, withMarkup);
    CostTable table{CostTables::tr("Orders"),
                    QStringList{CostTables::tr("Order"), CostTables::tr("Parts"), CostTables::tr("Sheets")} +
                        columns.titles()};
    for (const OrderCost& order : shares.orders)
        table.rows.push_back(QStringList{order.order.empty() ? orderText({}) : shownText(order.order),
                                         QLocale().toString(order.copies), QLocale().toString(order.sheets, 'f', 2)} +
                             columns.cells(order));
    table.rows.push_back(QStringList{CostTables::tr("Total"), QLocale().toString(shares.all.copies), {}} +
                         columns.cells(shares.all));
    table.sums = 1;
    return table;
}

CostTable partCostTable(const Job& job, const CostShares& shares) {
    const ShareColumns columns(job, shares.all, true);
    const bool priced = hasPrices(job);
    CostTable table{CostTables::tr("Parts"),
                    QStringList{CostTables::tr("Part"), CostTables::tr("Order"), CostTables::tr("Quantity"),
                                CostTables::tr("Cost of one")} +
                        columns.titles(),
                    2};
    for (int row = 0; row < std::ssize(job.parts); ++row)
        if (const CostShare& share = shares.parts[row]; share.copies > 0 || share.cost() != 0)
            table.rows.push_back(
                QStringList{shownPartTitle(job, row), shownText(job.parts[row].order), QLocale().toString(share.copies),
                            textIf(share.copies > 0 && priced,
                                   columns.money(share, std::llround(static_cast<double>(share.cost()) /
                                                                     std::max(1, share.copies))))} +
                columns.cells(share));
    CostShare items;
    for (const CostShare& item : shares.items)
        items.add(item);
    if (!shares.items.empty())
        table.rows.push_back(QStringList{CostTables::tr("Hardware and labour"), {}, {}, {}} + columns.cells(items));
    table.rows.push_back(QStringList{CostTables::tr("Total"), {}, QLocale().toString(shares.all.copies), {}} +
                         columns.cells(shares.all));
    table.sums = 1;
    return table;
}

QString sharingText() {
    return CostTables::tr(
        "Waste is shared by area, and on bars by length. Each order pays for its share of the sheets that it lies on.");
}

CostTable sizeTable(const Job& job, const JobCost& cost, const std::vector<SizeChoice>& choices) {
    CostTable table{CostTables::tr("Which size to buy"),
                    {CostTables::tr("With only this"), CostTables::tr("Size"), CostTables::tr("Pieces"),
                     cost.complete() ? CostTables::tr("Job cost") : CostTables::tr("Job cost so far"),
                     CostTables::tr("Against the plan")}};
    for (const SizeChoice& choice : choices) {
        const CostLine line{.row = choice.stock};
        const Money more = choice.cost.cost - cost.cost;
        QStringList& row = table.rows.emplace_back(QStringList{lineName(job, line), lineSize(job, line)});
        if (choice.cost.unplaced > 0)
            row << QString() << QString() << CostTables::tr("too small");
        else
            row << textIf(!job.stock[choice.stock].isRoll(), QLocale().toString(choice.pieces))
                << moneyText(job, choice.cost.cost)
                << (more == 0 ? CostTables::tr("the same") : textIf(more > 0, "+") + moneyText(job, more));
    }
    return table;
}

QString sizeChoicesText() {
    return CostTables::tr("Each size was planned by a short search, so a full run may do better. To use one size "
                          "alone, set the quantity of the others to 0 and run the job again.");
}

CostTable quoteTable(const Job& job, const Plan& plan) {
    if (const std::vector<JobFault> faults = findFaults(job.pricing); !faults.empty())
        refuseQuote(CostTables::tr("Correct this first: %1.").arg(shownText(faults.front().message)));
    const JobCost cost = jobCostOf(job, plan);
    if (!cost.complete())
        refuseQuote(lacksText(job, cost.lines, cost.unplaced));
    const CostShares shares = costSharesOf(job, plan, cost);
    const std::string& order = job.pricing.quote.order;
    if (!order.empty() && std::ranges::find(shares.orders, order, &OrderCost::order) == shares.orders.end())
        refuseQuote(CostTables::tr("The job has no order “%1”.").arg(shownText(order)));

    CostTable table{{},
                    {CostTables::tr("Description"), CostTables::tr("Material"), CostTables::tr("Size"),
                     CostTables::tr("Quantity"), CostTables::tr("Amount")},
                    2};
    Money net = 0;
    const auto addLine = [&](const std::string& payer, const CostShare& share, const QStringList& cells) {
        if (!order.empty() && payer != order)
            return;
        table.rows.push_back(cells + QStringList{moneyText(job, share.net)});
        net += share.net;
    };
    for (int row = 0; row < std::ssize(job.parts); ++row)
        if (const CostShare& share = shares.parts[row]; share.copies > 0 || share.net != 0)
            addLine(job.parts[row].order, share,
                    {nameOfPart(job, row), partDescription(job, row), finishedSize(job.parts[row], job.units),
                     textIf(share.copies > 0, QLocale().toString(share.copies))});
    const std::vector<std::string> payers = payersOfItems(job);
    for (const CostLine& line : itemLines(job))
        if (line.quantity > 0)
            addLine(payers[line.row], shares.items[line.row],
                    {lineName(job, line), {}, {}, quantityText(line.quantity, line.unit)});
    table.addSum(job.pricing.tax != 0 ? CostTables::tr("Subtotal") : CostTables::tr("Total"), moneyText(job, net));
    if (job.pricing.tax != 0)
        addTax(table, job, saleOf(net, job.pricing), CostTables::tr("Total"));
    return table;
}

} // namespace sheetwise
