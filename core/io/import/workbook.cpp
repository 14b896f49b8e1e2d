#include "core/io/import/workbook.h"

#include "core/io/file_access.h"
#include "core/io/yaml_text.h"

#include <QBuffer>
#include <QCoreApplication>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace sheetwise {
namespace {

struct WorkbookTexts {
    Q_DECLARE_TR_FUNCTIONS(WorkbookTexts)
};

[[noreturn]] void refuseDamagedWorkbook(const QString& fileName) {
    refuseFile(fileName, 0, WorkbookTexts::tr("The workbook is damaged, or has a password."));
}

WorkbookParts unpackWorkbook(const QByteArray& bytes, const QString& fileName) {
    constexpr int mostParts = 10'000;
    QBuffer buffer;
    buffer.setData(bytes);
    QuaZip zip(&buffer);
    if (!zip.open(QuaZip::mdUnzip))
        refuseDamagedWorkbook(fileName);
    if (zip.getEntriesCount() > mostParts)
        refuseFile(fileName, 0,
                   WorkbookTexts::tr("The workbook holds more files than the limit of %L1.").arg(mostParts));

    WorkbookParts parts;
    quint64 unpacked = 0;
    for (bool more = zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        QuaZipFileInfo64 info;
        if (!zip.getCurrentFileInfo(&info))
            refuseDamagedWorkbook(fileName);
        if (info.uncompressedSize > maxFileBytes - unpacked)
            refuseFile(fileName, 0,
                       WorkbookTexts::tr("Unpacked, the workbook is larger than the limit of %1 MB.")
                           .arg(maxFileBytes / 1'000'000));
        unpacked += info.uncompressedSize;
        const QString path = info.name.toLower().replace(u'\\', u'/');
        if (!path.endsWith(".xml") && !path.endsWith(".rels"))
            continue;
        // No more is read than the entry declares. One that lies about its size then fails its checksum.
        QuaZipFile entry(&zip);
        if (!entry.open(QIODevice::ReadOnly))
            refuseDamagedWorkbook(fileName);
        const QByteArray content = entry.read(static_cast<qint64>(info.uncompressedSize));
        entry.close();
        if (entry.getZipError() != UNZ_OK || static_cast<quint64>(content.size()) != info.uncompressedSize)
            refuseDamagedWorkbook(fileName);
        parts[path] = content;
    }
    return parts;
}

} // namespace

std::vector<Table> readWorkbook(const QByteArray& bytes, const QString& fileName) {
    const WorkbookParts parts = unpackWorkbook(bytes, fileName);
    if (parts.contains("xl/workbook.xml"))
        return readXlsx(parts, fileName);
    if (parts.contains("content.xml"))
        return readOds(parts, fileName);
    refuseFile(fileName, 0, WorkbookTexts::tr("This archive is neither an XLSX nor an ODS workbook."));
}

bool WorkbookXml::next() {
    if (xml_.hasError())
        refuse();
    if (xml_.atEnd())
        return false;
    // No workbook has a document type, whose entities could unfold without end.
    if (xml_.readNext() == QXmlStreamReader::DTD || xml_.hasError())
        refuse();
    return true;
}

QString WorkbookXml::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = xml_.attributes();
    for (const QXmlStreamAttribute& attribute : attributes)
        if (attribute.name() == name)
            return attribute.value().toString();
    return {};
}

void WorkbookXml::refuse() const {
    refuseDamagedWorkbook(fileName_);
}

TableCell numberCell(const QString& stored, const QString& unit) {
    bool valid = false;
    const double number = stored.toDouble(&valid);
    if (!valid || !std::isfinite(number))
        return {stored, TableCell::Kind::Literal};
    const QString text = QString::fromStdString(numberText(QString::number(number, 'g', 15).toDouble()));
    return {unit.isEmpty() ? text : text + u' ' + unit, TableCell::Kind::Number};
}

void fillMergedCells(Table& table, std::vector<MergedCells> merges, TableBudget& budget) {
    std::sort(merges.begin(), merges.end(), [](const auto& a, const auto& b) { return a.firstLine < b.firstLine; });
    struct Carried {
        TableCell cell;
        int lastLine = 0;
    };
    std::map<int, Carried> carried;
    auto merge = merges.begin();
    for (TableRow& row : table.rows) {
        std::erase_if(carried, [&](const auto& entry) { return entry.second.lastLine < row.line; });
        for (const auto& [column, value] : carried)
            if (row.at(column).text.isEmpty())
                budget.put(row, column, value.cell);
        for (; merge != merges.end() && merge->firstLine <= row.line; ++merge)
            if (merge->firstLine == row.line && !row.at(merge->column).text.isEmpty())
                carried[merge->column] = {row.at(merge->column), merge->lastLine};
    }
}

} // namespace sheetwise
