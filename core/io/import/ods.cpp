#include "core/io/import/workbook.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr int lastOdsLine = 1 << 24;

int odsRepeats(const WorkbookXml& xml, QStringView attribute, int most = lastOdsLine) {
    return static_cast<int>(std::clamp<qint64>(xml.attribute(attribute).toLongLong(), 1, most));
}

QString odsCellText(WorkbookXml& xml) {
    QString text;
    int paragraphs = 0;
    while (xml.next() && !xml.closes(u"table-cell") && !xml.closes(u"covered-table-cell")) {
        if (xml.opens(u"annotation") || xml.opens(u"frame"))
            xml.skipElement();
        else if (xml.opens(u"p"))
            ++paragraphs;
        else if ((xml.closes(u"p") && paragraphs-- > 0) || xml.opens(u"line-break"))
            text += u'\n';
        else if (xml.opens(u"s"))
            text += QString(odsRepeats(xml, u"c", 20), u' ');
        else if (xml.opens(u"tab"))
            text += u'\t';
        else if (paragraphs > 0)
            text += xml.characters();
    }
    return text.trimmed();
}

TableCell readOdsCell(WorkbookXml& xml) {
    static const QRegularExpression shownUnit(R"(\d\s*(mm|cm|m|in|ft|")$)");
    const QString type = xml.attribute(u"value-type");
    const QString value = xml.attribute(type == "boolean" ? u"boolean-value" : u"value");
    const QString formula = xml.attribute(u"formula");
    const QString shown = odsCellText(xml);
    if (type == "date" || type == "time")
        return {shown.isEmpty() ? type : shown, TableCell::Kind::Date};
    if (type.isEmpty() && shown.isEmpty())
        return {formula, TableCell::Kind::Unsaved};
    if (type == "string" || value.isEmpty() || shown.startsWith(u'#'))
        return {shown, TableCell::Kind::Literal};
    return numberCell(value, shownUnit.match(shown).captured(1));
}

TableRow readOdsRow(WorkbookXml& xml, int line, std::vector<MergedCells>& merges, TableBudget& budget) {
    const QString visibility = xml.attribute(u"visibility");
    TableRow row{.line = line, .hidden = visibility == "collapse" || visibility == "filter"};
    qint64 column = 0;
    while (xml.next() && !xml.closes(u"table-row")) {
        const bool covered = xml.opens(u"covered-table-cell");
        if (!covered && !xml.opens(u"table-cell"))
            continue;
        const int repeats = odsRepeats(xml, u"number-columns-repeated");
        const int lines = odsRepeats(xml, u"number-rows-spanned");
        const TableCell cell = readOdsCell(xml);
        for (int i = 0; i < repeats && !covered && !cell.text.isEmpty(); ++i) {
            budget.put(row, column + i, cell);
            if (lines > 1)
                merges.push_back({static_cast<int>(column + i), line, line + lines - 1});
        }
        column += repeats;
    }
    return row;
}

Table readOdsPage(WorkbookXml& xml, TableBudget& budget) {
    Table table{xml.attribute(u"name")};
    std::vector<MergedCells> merges;
    int line = 1;
    while (xml.next() && !xml.closes(u"table")) {
        if (!xml.opens(u"table-row"))
            continue;
        const int repeats = odsRepeats(xml, u"number-rows-repeated");
        TableRow row = readOdsRow(xml, line, merges, budget);
        for (int i = 0; i < repeats && !row.cells.empty(); ++i) {
            budget.spend(i > 0 ? row.cells.size() : 0);
            row.line = line + i;
            budget.add(table, row);
        }
        line = std::min(line + repeats, lastOdsLine);
    }
    fillMergedCells(table, std::move(merges), budget);
    return table;
}

} // namespace

std::vector<Table> readOds(const WorkbookParts& parts, const QString& fileName) {
    TableBudget budget(fileName);
    std::vector<Table> pages;
    for (WorkbookXml xml(parts.value("content.xml"), fileName); xml.next();)
        if (xml.opens(u"table"))
            if (Table page = readOdsPage(xml, budget); !page.rows.empty())
                pages.push_back(std::move(page));
    return pages;
}

} // namespace sheetwise
