#pragma once

#include <QBuffer>
#include <QMap>
#include <QtEndian>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace sheetwise {

inline QByteArray zipped(const QMap<QString, QByteArray>& files, int level = Z_BEST_SPEED) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (auto file = files.begin(); file != files.end(); ++file) {
        QuaZipFile entry(&zip);
        entry.open(QIODevice::WriteOnly, QuaZipNewInfo(file.key()), nullptr, 0, Z_DEFLATED, level);
        entry.write(file.value());
    }
    zip.close();
    return buffer.data();
}

/// A row of XLSX cells: numbers where they can be, else texts. A cell that starts with < is XML already.
inline QByteArray xlsxRow(const QByteArrayList& cells) {
    QByteArray xml = "<row>";
    for (const QByteArray& cell : cells) {
        if (cell.startsWith('<'))
            xml += cell;
        else if (cell.toDouble() != 0)
            xml += "<c><v>" + cell + "</v></c>";
        else
            xml += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
    }
    return xml + "</row>";
}

/// The files of an XLSX workbook with these pages, by name. Its shared string 0 is "Birch ply"; style 1 shows a
/// date and style 2 centimetres.
inline QMap<QString, QByteArray> xlsxFiles(const QMap<QByteArray, QByteArray>& pages) {
    QMap<QString, QByteArray> files;
    QByteArray sheets;
    QByteArray links = "<Relationship Id='s' Type='x/sharedStrings' Target='strings.xml'/>"
                       "<Relationship Id='f' Type='x/styles' Target='/xl/styles.xml'/>";
    for (auto page = pages.begin(); page != pages.end(); ++page) {
        sheets += "<sheet name='" + page.key() + "' r:id='" + page.key() + "'/>";
        links += "<Relationship Id='" + page.key() + "' Type='x/worksheet' Target='" + page.key() + ".xml'/>";
        files["xl/" + QString(page.key()).toLower() + ".xml"] = "<worksheet>" + page.value() + "</worksheet>";
    }
    files["xl/workbook.xml"] = "<workbook xmlns:r='r'><sheets>" + sheets + "</sheets></workbook>";
    files["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    files["xl/strings.xml"] = "<sst><si><r><t>Birch </t></r><r><t>ply</t></r><rPh><t>?</t></rPh></si></sst>";
    files["xl/styles.xml"] = "<styleSheet><numFmt numFmtId='164' formatCode='0.0\" cm\"'/><cellXfs><xf numFmtId='0'/>"
                             "<xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>";
    return files;
}

template <typename... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    const auto append = [&](auto number) {
        bytes.resize(bytes.size() + static_cast<qsizetype>(sizeof number));
        qToLittleEndian(number, bytes.end() - sizeof number);
    };
    (append(numbers), ...);
    return bytes;
}

inline QByteArray xlsRecord(quint16 type, const QByteArray& body = {}) {
    return littleEndian(type, static_cast<quint16>(body.size())) + body;
}

} // namespace sheetwise
