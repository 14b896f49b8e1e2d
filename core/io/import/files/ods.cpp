#include "core/io/import/files/number_format.h"
#include "core/io/import/files/rich_text.h"
#include "core/io/import/files/workbook.h"

#include <QSet>

#include <algorithm>

namespace sheetwise {
namespace {

constexpr int lastOdsLine = 1 << 24;

int odsRepeats(const WorkbookXml& xml, QStringView attribute, int most = lastOdsLine) {
    return static_cast<int>(std::clamp<qint64>(xml.attribute(attribute).toLongLong(), 1, most));
}

class OdsReader {
public:
    OdsReader(const QByteArray& content, TableBudget& budget) : xml_(content, budget), budget_(budget) {}

    std::vector<Table> pages() {
        std::vector<Table> tables;
        QString style;
        QSet<QString> hidingStyles;
        while (xml_.next()) {
            if (xml_.opens(u"style")) {
                style = xml_.attribute(u"name");
            } else if (xml_.opens(u"table-properties") && xml_.attribute(u"display") == u"false") {
                hidingStyles << style;
            } else if (xml_.opens(u"text-properties") && !xml_.attribute(u"text-line-through-style").isEmpty()) {
                looks_[style] = RichText::lookOf(xml_.attribute(u"text-line-through-style") != u"none");
            } else if (xml_.opens(u"dde-links") || xml_.opens(u"tracked-changes")) {
                xml_.skipElement();
            } else if (xml_.opens(u"table")) {
                const bool hidden = hidingStyles.contains(xml_.attribute(u"style-name"));
                tables.push_back(readPage());
                tables.back().hidden = hidden;
            }
        }
        return tables;
    }

private:
    /// By the style that this attribute names.
    RichText::Look lookBy(QStringView attribute, RichText::Look otherwise = {}) const {
        const auto found = looks_.empty() ? looks_.end() : looks_.find(xml_.attribute(attribute));
        return found == looks_.end() ? otherwise : found->second;
    }

    /// Nothing if the cell has no paragraph. Comments, drawings and tables within it are not its text.
    std::optional<RichText> cellText() {
        std::optional<RichText> text;
        RichText::Look look{};
        int depth = 0; // of paragraphs
        while (xml_.next() && !xml_.closes(u"table-cell") && !xml_.closes(u"covered-table-cell")) {
            if (xml_.opens(u"p") || xml_.opens(u"h")) {
                if (text)
                    text->add(u"\n");
                else
                    text.emplace();
                ++depth;
            } else if (xml_.closes(u"p") || xml_.closes(u"h")) {
                --depth;
            } else if (!text || depth <= 0) {
                if (xml_.opensAny() && !xml_.opens(u"list") && !xml_.opens(u"list-item"))
                    xml_.skipElement();
            } else if (xml_.opens(u"annotation") || xml_.opens(u"frame") || xml_.opens(u"custom-shape") ||
                       xml_.opens(u"note") || xml_.opens(u"ruby-text")) {
                xml_.skipElement();
            } else if (xml_.opens(u"span") || xml_.closes(u"span")) {
                look = lookBy(u"style-name");
            } else if (xml_.opens(u"s")) {
                text->add(QString(odsRepeats(xml_, u"c", 20), u' '), look);
            } else {
                text->add(xml_.opens(u"line-break") ? u"\n" : xml_.opens(u"tab") ? u"\t" : xml_.characters(), look);
            }
        }
        return text;
    }

    TableCell readCell(bool struck) {
        const QString type = xml_.attribute(u"value-type");
        const QString value = xml_.attribute(type == u"boolean"  ? u"boolean-value"
                                             : type == u"string" ? u"string-value"
                                                                 : u"value");
        const QString formula = xml_.attribute(u"formula");
        const std::optional<RichText> text = cellText();
        TableCell shown = text.value_or(RichText()).cell(struck);
        if (type == u"date" || type == u"time")
            return {shown.text.isEmpty() ? type : shown.text, TableCell::Kind::Date};
        if (!text && value.isEmpty() && type != u"string")
            return {formula, TableCell::Kind::Unsaved};
        // ### only says that the column is too narrow.
        if (value.isEmpty() || (shown.text.startsWith(u'#') && !shown.text.startsWith(u"##")) ||
            shown.text.startsWith(u"Err:"))
            return shown;
        bool number = false;
        const double stored = value.toDouble(&number);
        TableCell cell = number && type != u"string" ? numberShownAs(stored, shown.text)
                                                     : TableCell{value, TableCell::Kind::Literal};
        cell.struck = struck;
        return cell;
    }

    TableRow readRow(Table& table, int line, std::vector<MergedCells>& merges) {
        const QString visibility = xml_.attribute(u"visibility");
        const RichText::Look rowLook = lookBy(u"default-cell-style-name");
        TableRow row{.line = line, .hidden = visibility == "collapse" || visibility == "filter"};
        qint64 column = 0;
        while (xml_.next() && !xml_.closes(u"table-row")) {
            const bool covered = xml_.opens(u"covered-table-cell");
            if (!covered && !xml_.opens(u"table-cell"))
                continue;
            const int repeats = odsRepeats(xml_, u"number-columns-repeated");
            const int lines = odsRepeats(xml_, u"number-rows-spanned");
            const TableCell cell = readCell(lookBy(u"style-name", rowLook) == RichText::Look::Struck);
            for (int i = 0; i < std::min(repeats, TableBudget::mostColumns + 1) && !covered && !cell.text.isEmpty();
                 ++i) {
                budget_.put(table, row, column + i, cell);
                if (const auto at = static_cast<int>(std::min<qint64>(column + i, TableBudget::mostColumns)); lines > 1)
                    merges.push_back({at, at, line, line + lines - 1});
            }
            column += repeats;
        }
        return row;
    }

    Table readPage() {
        Table table{xml_.attribute(u"name")};
        std::vector<MergedCells> merges;
        int line = 1;
        while (xml_.next() && !xml_.closes(u"table")) {
            if (xml_.opens(u"shapes"))
                xml_.skipElement();
            if (!xml_.opens(u"table-row"))
                continue;
            const int repeats = odsRepeats(xml_, u"number-rows-repeated");
            TableRow row = readRow(table, line, merges);
            for (int i = 0; i < repeats && !row.cells.empty(); ++i) {
                budget_.spend(i > 0 ? row.cells.size() : 0);
                row.line = line + i;
                budget_.add(table, row);
            }
            line = std::min(line + repeats, lastOdsLine);
        }
        fillMergedCells(table, std::move(merges), budget_);
        return table;
    }

    WorkbookXml xml_;
    TableBudget& budget_;
    std::map<QString, RichText::Look> looks_; ///< by the name of a style
};

} // namespace

std::vector<Table> readOds(const QByteArray& content, TableBudget& budget) {
    return OdsReader(content, budget).pages();
}

} // namespace sheetwise
