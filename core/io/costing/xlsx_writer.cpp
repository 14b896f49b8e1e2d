#include "core/io/costing/xlsx_writer.h"

#include <QBuffer>
#include <QLocale>
#include <QRegularExpression>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <algorithm>

namespace sheetwise {
namespace {

/// In the order of `cellXfs` below.
enum class XlsxStyle { Plain, Bold, Price, Amount, Sum };

constexpr auto xlsxTypes = R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="%1.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="%1.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="%1.styles+xml"/></Types>)";

constexpr auto xlsxStyles = R"(<styleSheet xmlns="%1">
<numFmts count="2"><numFmt numFmtId="164" formatCode="%2"/><numFmt numFmtId="165" formatCode="%3"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="5"><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="164" applyNumberFormat="1"/>
<xf numFmtId="165" applyNumberFormat="1"/><xf numFmtId="165" fontId="1" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)";

constexpr auto spreadsheetSpace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
constexpr auto relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Each is a type and its target. They are named r1, r2 and so on.
QString relationsXml(const QList<std::pair<QString, QString>>& relations) {
    QString xml = R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)";
    int id = 0;
    for (const auto& [type, target] : relations)
        xml += QString(R"(<Relationship Id="r%1" Type="%2/%3" Target="%4"/>)")
                   .arg(QString::number(++id), relationSpace, type, target);
    return xml + "</Relationships>";
}

QString cellXml(const SheetToWrite& sheet, int row, int column) {
    const SheetCell& cell = sheet.rows[row][column];
    const QString letter(QChar('A' + column));
    const bool isSum = row == sheet.sumRow && column == sheet.amountColumn;
    const XlsxStyle style = isSum                             ? XlsxStyle::Sum
                            : row == 0 || row == sheet.sumRow ? XlsxStyle::Bold
                            : column == sheet.amountColumn    ? XlsxStyle::Amount
                            : column == sheet.priceColumn     ? XlsxStyle::Price
                                                              : XlsxStyle::Plain;
    const QString start = QString(R"(<c r="%1%2" s="%3")")
                              .arg(letter, QString::number(row + 1), QString::number(static_cast<int>(style)));
    if (const double* number = std::get_if<double>(&cell))
        return start + '>' +
               (isSum ? QString("<f>SUM(%1%2:%1%3)</f>").arg(letter, "1", QString::number(row)) : QString()) + "<v>" +
               QString::number(*number, 'f', QLocale::FloatingPointShortest) + "</v></c>";
    const QString* text = std::get_if<QString>(&cell);
    if (!text || text->isEmpty())
        return {};
    constexpr int longestText = 32'767;
    // A spreadsheet would read _x0041_ as a letter.
    static const QRegularExpression letterCode("_(?=x[0-9A-Fa-f]{4}_)");
    return start + R"( t="inlineStr"><is><t xml:space="preserve">)" +
           text->left(longestText).replace(letterCode, "_x005F_").toHtmlEscaped() + "</t></is></c>";
}

QString columnsXml(const SheetToWrite& sheet) {
    QString xml;
    for (std::size_t column = 0; column < sheet.rows.front().size(); ++column) {
        qsizetype letters = 9;
        for (const std::vector<SheetCell>& row : sheet.rows)
            if (const QString* text = column < row.size() ? std::get_if<QString>(&row[column]) : nullptr)
                letters = std::max(letters, std::min<qsizetype>(text->size(), 40));
        xml += QString(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)").arg(column + 1).arg(letters + 3);
    }
    return xml;
}

QString worksheetXml(const SheetToWrite& sheet) {
    QString xml =
        QString(R"(<worksheet xmlns="%1"><cols>%2</cols><sheetData>)").arg(spreadsheetSpace, columnsXml(sheet));
    for (int row = 0; row < std::ssize(sheet.rows); ++row) {
        xml += QString(R"(<row r="%1">)").arg(row + 1);
        for (int column = 0; column < std::ssize(sheet.rows[row]); ++column)
            xml += cellXml(sheet, row, column);
        xml += "</row>";
    }
    return xml + "</sheetData></worksheet>";
}

} // namespace

QByteArray xlsxBytes(const SheetToWrite& sheet) {
    const QString amount = "#,##0" + (sheet.decimals > 0 ? '.' + QString(sheet.decimals, '0') : QString());
    const std::pair<const char*, QString> files[] = {
        {"[Content_Types].xml", QString(xlsxTypes).arg("application/vnd.openxmlformats-officedocument.spreadsheetml")},
        {"_rels/.rels", relationsXml({{"officeDocument", "xl/workbook.xml"}})},
        {"xl/workbook.xml", QString(R"(<workbook xmlns="%1" xmlns:r="%2"><sheets>)"
                                    R"(<sheet name="%3" sheetId="1" r:id="r1"/></sheets></workbook>)")
                                .arg(spreadsheetSpace, relationSpace, sheet.name.toHtmlEscaped())},
        {"xl/_rels/workbook.xml.rels",
         relationsXml({{"worksheet", "worksheets/sheet1.xml"}, {"styles", "styles.xml"}})},
        {"xl/styles.xml",
         QString(xlsxStyles)
             .arg(spreadsheetSpace, sheet.decimals > 0 ? QString(amount + "##") : QString("General"), amount)},
        {"xl/worksheets/sheet1.xml", worksheetXml(sheet)}};

    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, xml] : files) {
        QuaZipFile entry(&zip);
        entry.open(QIODevice::WriteOnly, QuaZipNewInfo(name));
        entry.write(R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" + xml.toUtf8());
    }
    zip.close();
    return buffer.data();
}

} // namespace sheetwise
