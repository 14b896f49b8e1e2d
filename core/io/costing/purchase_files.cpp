#include "core/io/costing/purchase_files.h"

#include "core/io/costing/line_wording.h"
#include "core/io/costing_json.h"
#include "core/io/csv_writer.h"
#include "core/io/file_access.h"
#include "core/io/wording.h"
#include "core/io/yaml_text.h"

#include <QCoreApplication>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <cmath>
#include <variant>

namespace sheetwise {
namespace {

struct PurchaseFiles {
    Q_DECLARE_TR_FUNCTIONS(PurchaseFiles)
};

using SheetCell = std::variant<std::monostate, QString, double>;

constexpr int purchaseColumns = 13;
constexpr int longestCellText = 32'767;
constexpr int priceColumn = 10;
constexpr int amountColumn = 11;

SheetCell figureCell(std::optional<double> figure) {
    constexpr double millionths = 1e6;
    return figure ? SheetCell(std::round(*figure * millionths) / millionths) : SheetCell();
}

std::array<SheetCell, purchaseColumns> purchaseCells(const Job& job, const PurchaseList& list, const Purchase& line,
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

void fillWorkbook(lxw_workbook* book, const Job& job, const PurchaseList& list) {
    lxw_worksheet* page = workbook_add_worksheet(book, PurchaseFiles::tr("Purchase list").toUtf8().constData());
    const QByteArray cents =
        "#,##0" + (list.currency.digits() > 0 ? '.' + QByteArray(list.currency.digits(), '0') : QByteArray());
    lxw_format* bold = workbook_add_format(book);
    lxw_format* money = workbook_add_format(book);
    lxw_format* price = workbook_add_format(book);
    lxw_format* total = workbook_add_format(book);
    format_set_bold(bold);
    format_set_bold(total);
    format_set_num_format(money, cents.constData());
    format_set_num_format(total, cents.constData());
    format_set_num_format(price, QByteArray(list.currency.digits() > 0 ? cents + "##" : "General").constData());
    const auto write = [page](lxw_row_t row, int column, const SheetCell& cell, lxw_format* format) {
        if (const QString* text = std::get_if<QString>(&cell))
            worksheet_write_string(page, row, column, text->left(longestCellText).toUtf8().constData(), format);
        else if (const double* number = std::get_if<double>(&cell))
            worksheet_write_number(page, row, column, *number, format);
    };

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
    for (int column = 0; column < purchaseColumns; ++column) {
        write(0, column, titles[column], bold);
        worksheet_set_column(page, column, column, column == 1 ? 32 : std::max<double>(11, titles[column].size() + 3),
                             nullptr);
    }
    worksheet_freeze_panes(page, 1, 0);
    worksheet_set_landscape(page);
    worksheet_fit_to_pages(page, 1, 0);

    lxw_row_t row = 1;
    for (const Purchase& line : list.lines) {
        auto cells = purchaseCells(job, list, line, kindOfPurchase(job, line), unitText(line.unit));
        if (line.gap != CostLine::Gap::None)
            cells[amountColumn] = amountText(job, line);
        for (int column = 0; column < purchaseColumns; ++column)
            write(row, column, cells[column], column == amountColumn ? money : column == priceColumn ? price : nullptr);
        ++row;
    }
    write(row, 1, PurchaseFiles::tr("Total before tax"), bold);
    const QByteArray sum = QStringLiteral("=SUM(%1%2:%1%3)").arg(QChar('A' + amountColumn)).arg(1).arg(row).toLatin1();
    worksheet_write_formula_num(page, row, amountColumn, sum.constData(), total, list.currency.amountOf(list.total));
    write(row + 1, 1, withoutDirectionMarks(lacksText(job, {list.lines.begin(), list.lines.end()}, 0)), nullptr);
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
    // The library writes only to a file of its own.
    const QTemporaryDir folder;
    const QString path = folder.filePath("list.xlsx");
    lxw_workbook* book = folder.isValid() ? workbook_new(path.toUtf8().constData()) : nullptr;
    if (book)
        fillWorkbook(book, job, list);
    if (!book || workbook_close(book) != LXW_NO_ERROR)
        throw std::runtime_error(
            PurchaseFiles::tr("The workbook can't be made, since the folder for temporary files is full or read-only.")
                .toStdString());
    return readFile(path);
}

} // namespace sheetwise
