#include "core/io/import/files/number_format.h"
#include "core/io/import/files/rich_text.h"
#include "core/io/import/files/workbook.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// The column from 0 and the line from 1 of "B12".
std::pair<int, int> cellPlace(QStringView reference) {
    int column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(reference.size(), 4) && reference[at] >= u'A' && reference[at] <= u'Z'; ++at)
        column = column * 26 + reference[at].unicode() - 'A' + 1;
    return {column - 1, reference.mid(at).toInt()};
}

/// Control characters are stored as _x000D_.
QString withoutXlsxEscapes(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype from = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += text.mid(from, match.capturedStart() - from) + QChar(match.captured(1).toUShort(nullptr, 16));
        from = match.capturedEnd();
    }
    return plain.append(text.mid(from)).replace("\r\n", "\n");
}

class XlsxReader {
public:
    XlsxReader(WorkbookParts parts, TableBudget& budget) : parts_(std::move(parts)), budget_(budget) {}

    std::vector<Table> pages() {
        QString book = "xl/workbook.xml";
        for (const Link& link : linksOf({}))
            if (link.type == u"officeDocument")
                book = link.path;
        if (!parts_.contains(book))
            return {};
        QMap<QString, QString> pagePaths;
        for (const Link& link : linksOf(book)) {
            if (link.type == u"worksheet")
                pagePaths[link.id] = link.path;
            else if (link.type == u"sharedStrings" && parts_.contains(link.path))
                readStrings(link.path);
            else if (link.type == u"styles" && parts_.contains(link.path))
                readStyles(link.path);
        }
        std::vector<Table> tables;
        QStringList paths;
        for (WorkbookXml xml = open(book); xml.next();) {
            if (xml.opens(u"workbookPr"))
                datesFrom1904_ = xml.flag(u"date1904");
            else if (xml.opens(u"calcPr"))
                uncalculated_ = xml.flag(u"fullCalcOnLoad");
            if (!xml.opens(u"sheet") || !pagePaths.contains(xml.attribute(u"id")))
                continue;
            paths << pagePaths.take(xml.attribute(u"id"));
            tables.push_back({.name = withoutXlsxEscapes(xml.attribute(u"name")),
                              .hidden = xml.attribute(u"state").endsWith("hidden", Qt::CaseInsensitive)});
        }
        for (int page = 0; page < paths.size(); ++page)
            readPage(paths[page], tables[page]);
        return tables;
    }

private:
    struct Link {
        QString id;
        QString type;
        QString path;
    };

    /// Each part opens once: a second time it is empty, which counts as damage.
    WorkbookXml open(const QString& path) { return {parts_.take(path), budget_}; }

    /// The parts that a part refers to. An empty path is the whole archive.
    std::vector<Link> linksOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        const QString list = folder + "_rels/" + part.mid(folder.size()) + ".rels";
        std::vector<Link> links;
        if (!parts_.contains(list))
            return links;
        for (WorkbookXml xml = open(list); xml.next();) {
            if (!xml.opens(u"Relationship"))
                continue;
            const QString target = xml.attribute(u"Target").toLower().replace(u'\\', u'/');
            const QString path = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
            links.push_back({xml.attribute(u"Id"), xml.attribute(u"Type").section(u'/', -1),
                             parts_.contains(path) ? path : QUrl::fromPercentEncoding(path.toUtf8()).toLower()});
        }
        return links;
    }

    /// At a font's or a run's `strike`.
    static bool strikesThrough(const WorkbookXml& xml) { return xml.attribute(u"val").isEmpty() || xml.flag(u"val"); }

    static RichText richText(WorkbookXml& xml, QStringView element) {
        RichText text;
        RichText::Look look{};
        while (xml.next() && !xml.closes(element)) {
            if (xml.opens(u"rPh")) // how the text is pronounced
                xml.skipElement();
            else if (xml.opens(u"t"))
                text.add(withoutXlsxEscapes(xml.elementText()), std::exchange(look, {}));
            else if (xml.opens(u"rPr") || xml.opens(u"strike"))
                look = RichText::lookOf(xml.opens(u"strike") && strikesThrough(xml));
        }
        return text;
    }

    void readStrings(const QString& path) {
        for (WorkbookXml xml = open(path); xml.next();)
            if (xml.opens(u"si"))
                strings_.push_back(richText(xml, u"si"));
    }

    void readStyles(const QString& path) {
        bool ofCells = false;
        bool struck = false;
        for (WorkbookXml xml = open(path); xml.next() && !xml.closes(u"cellXfs");) {
            ofCells = ofCells || xml.opens(u"cellXfs");
            const int id = xml.attribute(u"numFmtId").toInt();
            if (xml.opens(u"numFmt"))
                formats_.define(id, withoutXlsxEscapes(xml.attribute(u"formatCode")));
            else if (ofCells && xml.opens(u"xf"))
                formats_.addStyle(id, xml.attribute(u"fontId").toInt());
            else if (xml.opens(u"strike"))
                struck = strikesThrough(xml);
            else if (xml.closes(u"font"))
                formats_.addFont(std::exchange(struck, false));
        }
    }

    TableCell readCell(WorkbookXml& xml) const {
        const QString type = xml.attribute(u"t");
        const int style = xml.attribute(u"s").toInt();
        const bool struck = formats_.strikes(style);
        std::optional<TableCell> inlineText;
        std::optional<QString> value;
        QString formula;
        while (xml.next() && !xml.closes(u"c")) {
            if (xml.opens(u"v"))
                value = withoutXlsxEscapes(xml.elementText());
            else if (xml.opens(u"is"))
                inlineText = richText(xml, u"is").cell(struck);
            else if (xml.opens(u"f"))
                formula = u'=' + xml.elementText();
        }
        if (inlineText && !inlineText->text.isEmpty())
            return *inlineText;
        // Programs that can't calculate save a 0, and ask the spreadsheet to work it out on loading.
        const bool placeholder = uncalculated_ && !formula.isEmpty() && value == u'0';
        if (!value || (value->isEmpty() && type != u"str") || placeholder)
            return {formula, TableCell::Kind::Unsaved};
        bool number = false;
        if (type == u's') {
            const int index = value->toInt(&number);
            if (!number || index < 0 || index >= std::ssize(strings_))
                budget_.refuseDamagedWorkbook();
            return strings_[index].cell(struck);
        }
        TableCell cell{*value, type == u'd' ? TableCell::Kind::Date : TableCell::Kind::Literal};
        if (type == u'b')
            cell.text = value == u'0' || value == u"false" ? "false" : "true";
        else if (const double stored = value->toDouble(&number); number && (type.isEmpty() || type == u'n'))
            cell = formats_.ofStyle(style).cell(stored, datesFrom1904_);
        cell.struck = struck;
        return cell;
    }

    void readPage(const QString& path, Table& table) {
        std::vector<MergedCells> merges;
        TableRow row;
        int line = 0;
        qint64 column = -1;
        for (WorkbookXml xml = open(path); xml.next();) {
            if (xml.opens(u"row")) {
                line = std::clamp(xml.attribute(u"r").toInt(), line + 1, std::max(line + 1, 1 << 24));
                row = {.line = line, .hidden = xml.flag(u"hidden")};
                column = -1;
            } else if (xml.opens(u"c")) {
                const int named = cellPlace(xml.attribute(u"r")).first;
                column = named < 0 ? column + 1 : named;
                budget_.put(table, row, column, readCell(xml));
            } else if (xml.closes(u"row")) {
                budget_.add(table, std::exchange(row, {}));
            } else if (xml.opens(u"mergeCell")) {
                const QString range = xml.attribute(u"ref");
                const auto [firstColumn, firstLine] = cellPlace(range.section(u':', 0, 0));
                const auto [lastColumn, lastLine] = cellPlace(range.section(u':', 1));
                merges.push_back({firstColumn, lastColumn, firstLine, lastLine});
            } else if (xml.opens(u"extLst") || xml.opens(u"controls") || xml.opens(u"oleObjects")) {
                xml.skipElement(); // their anchors have rows too
            }
        }
        fillMergedCells(table, std::move(merges), budget_);
    }

    WorkbookParts parts_;
    TableBudget& budget_;
    std::vector<RichText> strings_;
    CellFormats formats_;
    bool datesFrom1904_ = false;
    bool uncalculated_ = false;
};

} // namespace

std::vector<Table> readXlsx(const WorkbookParts& parts, TableBudget& budget) {
    return XlsxReader(parts, budget).pages();
}

} // namespace sheetwise
