#pragma once

#include "core/io/import/table.h"

#include <QMap>
#include <QXmlStreamReader>

namespace sheetwise {

/// The pages of an XLSX or ODS file. Throws InputError.
std::vector<Table> readWorkbook(const QByteArray& bytes, const QString& fileName);

/// A workbook's unpacked XML files, by their paths in lower case.
using WorkbookParts = QMap<QString, QByteArray>;

std::vector<Table> readXlsx(const WorkbookParts& parts, const QString& fileName);
std::vector<Table> readOds(const WorkbookParts& parts, const QString& fileName);

/// Walks one of a workbook's XML files. Damage throws InputError.
class WorkbookXml {
public:
    WorkbookXml(const QByteArray& bytes, QString fileName) : xml_(bytes), fileName_(std::move(fileName)) {}

    /// Moves to the next tag or text. False at the end.
    bool next();
    bool opens(QStringView name) const { return xml_.isStartElement() && xml_.name() == name; }
    bool closes(QStringView name) const { return xml_.isEndElement() && xml_.name() == name; }
    /// By its name without the prefix.
    QString attribute(QStringView name) const;
    /// Empty at a tag.
    QStringView characters() const { return xml_.isCharacters() ? xml_.text() : QStringView(); }
    /// Both move past the end of the element that has just opened.
    QString elementText() { return xml_.readElementText(QXmlStreamReader::IncludeChildElements); }
    void skipElement() { xml_.skipCurrentElement(); }

    [[noreturn]] void refuse() const;

private:
    QXmlStreamReader xml_;
    QString fileName_;
};

/// A stored number as the spreadsheet shows it at most: 562.5 for 562.49999999999989.
TableCell numberCell(const QString& stored, const QString& unit = {});

/// Cells merged down a column hold their value for every row. Rows and columns count from 1 and 0, as in a Table.
struct MergedCells {
    int column = 0;
    int firstLine = 0;
    int lastLine = 0;
};
void fillMergedCells(Table& table, std::vector<MergedCells> merges, TableBudget& budget);

} // namespace sheetwise
