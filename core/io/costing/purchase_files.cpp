#include "core/io/costing/purchase_files.h"

#include "core/io/costing/line_wording.h"
#include "core/io/costing/xlsx_writer.h"
#include "core/io/costing_json.h"
#include "core/io/csv_writer.h"
#include "core/io/wording.h"
#include "core/io/yaml_text.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace sheetwise {
namespace {

struct PurchaseFiles {
    Q_DECLARE_TR_FUNCTIONS(PurchaseFiles)
};

constexpr int priceColumn = 10;
constexpr int amountColumn = 11;

SheetCell figureCell(std::optional<double> figure) {
    constexpr double millionths = 1e6;
    return figure ? SheetCell(std::round(*figure * millionths) / millionths) : SheetCell();
}

std::vector<SheetCell> purchaseCells(const Job& job, const PurchaseList& list, const Purchase& line,
                                     const QString& kind, const QString& unit) {
    const Stock stock = line.kind == CostLine::Kind::Stock ? job.stock[line.row]
                        : line.kind == CostLine::Kind::Banding
                            ? Stock{.material = line.band.name, .thickness = line.band.thickness}
                            : Stock{.material = job.pricing.items[line.row].name};
    const auto side = [&job](Length length) {
        return length > 0 ? figureCell(inUnits(length, job.units)) : SheetCell();
    };
    return {kind,
            plainText(stock.material.empty() ? stock.name : stock.material),
            side(stock.thickness),
            side(stock.length.value_or(0)),
            side(stock.width),
            figureCell(line.needed),
            figureCell(line.inStore),
            figureCell(line.quantity),
            unit,
            line.weight ? figureCell(inWeightUnits(*line.weight, job.units)) : SheetCell(),
            figureCell(line.price),
            line.gap == CostLine::Gap::None ? SheetCell(list.currency.amountOf(line.amount)) : SheetCell(),
            plainText(job.pricing.currency)};
}

QString kindOfPurchase(const Job& job, const Purchase& line) {
    if (line.kind != CostLine::Kind::Stock)
        return line.kind == CostLine::Kind::Banding ? PurchaseFiles::tr("Banding") : PurchaseFiles::tr("Hardware");
    const Stock& stock = job.stock[line.row];
    return stock.isBar()    ? PurchaseFiles::tr("Bar")
           : stock.isRoll() ? PurchaseFiles::tr("Roll")
                            : PurchaseFiles::tr("Sheet");
}

} // namespace

QByteArray purchasesCsv(const Job& job, const PurchaseList& list) {
    const QString units = QString::fromStdString(" (" + unitName(job.units) + ')');
    CsvWriter csv;
    csv.addRow({"Kind", "Name", "Thickness" + units, "Length" + units, "Width" + units, "Needed", "In store", "To buy",
                "Unit", job.units == Unit::Inch ? "Weight (lb)" : "Weight (kg)", "Price", "Amount", "Currency"});
    for (const Purchase& line : list.lines) {
        QStringList texts;
        for (const SheetCell& cell : purchaseCells(job, list, line, kindWord(line.kind), unitWord(line.unit))) {
            const QString* text = std::get_if<QString>(&cell);
            const double* number = std::get_if<double>(&cell);
            texts << (text ? *text : number ? QString::fromStdString(numberText(*number)) : QString());
        }
        csv.addRow(texts);
    }
    return csv.bytes();
}

QByteArray purchasesXlsx(const Job& job, const PurchaseList& list) {
    const QString units = QString::fromStdString(unitName(job.units));
    const QStringList titles{PurchaseFiles::tr("Kind"),
                             PurchaseFiles::tr("Name"),
                             PurchaseFiles::tr("Thickness (%1)").arg(units),
                             PurchaseFiles::tr("Length (%1)").arg(units),
                             PurchaseFiles::tr("Width (%1)").arg(units),
                             PurchaseFiles::tr("Needed"),
                             PurchaseFiles::tr("In store"),
                             PurchaseFiles::tr("To buy"),
                             PurchaseFiles::tr("Unit"),
                             PurchaseFiles::tr("Weight (%1)").arg(job.units == Unit::Inch ? "lb" : "kg"),
                             PurchaseFiles::tr("Price"),
                             PurchaseFiles::tr("Amount"),
                             PurchaseFiles::tr("Currency")};
    SheetToWrite sheet{PurchaseFiles::tr("Purchase list"), {}, priceColumn, amountColumn, list.currency.digits()};
    sheet.rows.emplace_back(titles.begin(), titles.end());
    for (const Purchase& line : list.lines) {
        sheet.rows.push_back(purchaseCells(job, list, line, kindOfPurchase(job, line), unitText(line.unit)));
        if (line.gap != CostLine::Gap::None)
            sheet.rows.back()[amountColumn] = amountText(job, line);
    }
    if (std::ranges::any_of(list.lines, [](const Purchase& line) { return line.price.has_value(); })) {
        sheet.sumRow = static_cast<int>(sheet.rows.size());
        std::vector<SheetCell>& sum = sheet.rows.emplace_back(titles.size());
        sum[1] = PurchaseFiles::tr("Total before tax");
        sum[amountColumn] = list.currency.amountOf(list.total);
        sheet.rows.push_back({{}, withoutDirectionMarks(lacksText(job, {list.lines.begin(), list.lines.end()}, 0))});
    }
    return xlsxBytes(sheet);
}

} // namespace sheetwise
