#include "core/io/import/workbook.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// What a number format adds to the meaning of a number.
struct NumberStyle {
    bool date = false;
    QString unit{};
};

NumberStyle numberStyleOf(int id, const QString& code) {
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|general)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetters("[dmyhs]", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression shownUnit(R"re("\s*(mm|cm|m|in|ft)\s*"$|\\(")$)re");
    const bool builtInDate =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    if (code.isEmpty())
        return {builtInDate};
    const QString positive = code.left(255).section(u';', 0, 0);
    const QRegularExpressionMatch unit = shownUnit.match(positive);
    return {QString(positive).remove(literals).contains(dateLetters), unit.captured(1) + unit.captured(2)};
}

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
    XlsxReader(const WorkbookParts& parts, const QString& fileName)
        : parts_(parts), fileName_(fileName), budget_(fileName) {}

    std::vector<Table> pages() {
        readLinks();
        std::vector<Table> tables;
        for (WorkbookXml xml = open("xl/workbook.xml"); xml.next();) {
            // Taken, so that no page is read twice.
            const QString path = xml.opens(u"sheet") ? pagePaths_.take(xml.attribute(u"id")) : QString();
            if (path.isEmpty())
                continue;
            Table& table = tables.emplace_back(readPage(path));
            table.name = xml.attribute(u"name");
            table.hidden = xml.attribute(u"state").endsWith("hidden", Qt::CaseInsensitive);
        }
        return tables;
    }

private:
    /// Each part opens once: a second time it is empty, which counts as damage.
    WorkbookXml open(const QString& path) { return {parts_.take(path), fileName_}; }

    void readLinks() {
        for (WorkbookXml xml = open("xl/_rels/workbook.xml.rels"); xml.next();) {
            if (!xml.opens(u"Relationship"))
                continue;
            const QString target = xml.attribute(u"Target").toLower();
            const QString path = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target);
            const QString type = xml.attribute(u"Type");
            if (type.endsWith("/worksheet"))
                pagePaths_[xml.attribute(u"Id")] = path;
            else if (type.endsWith("/sharedStrings") && parts_.contains(path))
                readStrings(path);
            else if (type.endsWith("/styles") && parts_.contains(path))
                readStyles(path);
        }
    }

    static QString richText(WorkbookXml& xml, QStringView element) {
        QString text;
        while (xml.next() && !xml.closes(element)) {
            if (xml.opens(u"rPh")) // how the text is pronounced
                xml.skipElement();
            else if (xml.opens(u"t"))
                text += xml.elementText();
        }
        return withoutXlsxEscapes(text).trimmed();
    }

    void readStrings(const QString& path) {
        for (WorkbookXml xml = open(path); xml.next();)
            if (xml.opens(u"si"))
                strings_ << richText(xml, u"si");
    }

    void readStyles(const QString& path) {
        QMap<int, NumberStyle> custom;
        bool ofCells = false;
        for (WorkbookXml xml = open(path); xml.next() && !xml.closes(u"cellXfs");) {
            ofCells = ofCells || xml.opens(u"cellXfs");
            const int id = xml.attribute(u"numFmtId").toInt();
            if (xml.opens(u"numFmt"))
                custom[id] = numberStyleOf(id, xml.attribute(u"formatCode"));
            else if (ofCells && xml.opens(u"xf"))
                styles_ << custom.value(id, numberStyleOf(id, {}));
        }
    }

    TableCell readCell(WorkbookXml& xml) const {
        const QString type = xml.attribute(u"t");
        const NumberStyle style = styles_.value(xml.attribute(u"s").toInt());
        QString value;
        QString formula;
        while (xml.next() && !xml.closes(u"c")) {
            if (xml.opens(u"v"))
                value = xml.elementText();
            else if (xml.opens(u"is"))
                value = richText(xml, u"is");
            else if (xml.opens(u"f"))
                formula = u'=' + xml.elementText();
        }
        if (value.isEmpty())
            return {type == "str" ? QString() : formula, TableCell::Kind::Unsaved};
        if (type == "s") {
            if (value.toInt() < 0 || value.toInt() >= strings_.size())
                xml.refuse();
            return {strings_[value.toInt()], TableCell::Kind::Literal};
        }
        if (type == "b")
            return {value == "0" ? "false" : "true", TableCell::Kind::Literal};
        const bool number = type.isEmpty() || type == "n";
        if (type == "d" || (number && style.date))
            return {value, TableCell::Kind::Date};
        return number ? numberCell(value, style.unit) : TableCell{value, TableCell::Kind::Literal};
    }

    Table readPage(const QString& path) {
        Table table;
        std::vector<MergedCells> merges;
        TableRow row;
        int line = 0;
        qint64 column = -1;
        for (WorkbookXml xml = open(path); xml.next();) {
            if (xml.opens(u"row")) {
                line = std::clamp(xml.attribute(u"r").toInt(), line + 1, std::max(line + 1, 1 << 24));
                row = {.line = line, .hidden = xml.attribute(u"hidden") == "1" || xml.attribute(u"hidden") == "true"};
                column = -1;
            } else if (xml.opens(u"c")) {
                const int named = cellPlace(xml.attribute(u"r")).first;
                column = named < 0 ? column + 1 : named;
                budget_.put(row, column, readCell(xml));
            } else if (xml.closes(u"row")) {
                budget_.add(table, std::exchange(row, {}));
            } else if (xml.opens(u"mergeCell")) {
                const QString range = xml.attribute(u"ref");
                const auto [firstColumn, firstLine] = cellPlace(range.section(u':', 0, 0));
                merges.push_back({firstColumn, firstLine, cellPlace(range.section(u':', 1)).second});
            }
        }
        fillMergedCells(table, std::move(merges), budget_);
        return table;
    }

    WorkbookParts parts_;
    QString fileName_;
    TableBudget budget_;
    QMap<QString, QString> pagePaths_;
    QStringList strings_;
    QList<NumberStyle> styles_;
};

} // namespace

std::vector<Table> readXlsx(const WorkbookParts& parts, const QString& fileName) {
    return XlsxReader(parts, fileName).pages();
}

} // namespace sheetwise
