#pragma once

#include "tests/support/workbooks.h"

namespace sheetwise {

/// An XLS file with one page of these records, after those of the whole book.
inline QByteArray compoundXls(const QByteArray& book, const QByteArray& page) {
    constexpr int sector = 512;
    constexpr qint32 none = -1;
    constexpr qint32 last = -2;
    const QByteArray begin = xlsRecord(0x809, littleEndian(quint16{0x600}));
    const auto pageAt = [](qsizetype start) {
        return xlsRecord(0x85, littleEndian(static_cast<quint32>(start), quint16{0}, quint16{1}) + "P");
    };
    const QByteArray end = xlsRecord(0x0A);
    const QByteArray stream =
        (begin + book + pageAt((begin + book + pageAt(0) + end).size()) + end + begin + page + end)
            .leftJustified(8 * sector, 0);
    QByteArray chains = littleEndian(qint32{-3}, last);
    for (qint32 index = 2; index < 2 + (stream.size() - 1) / sector; ++index)
        chains += littleEndian(index + 1);
    const QByteArray header = QByteArray("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1").leftJustified(24, 0) +
                              littleEndian(0x3003E, 0x9FFFE, 6, 0, 0, 1, 1, 0, 4096, last, 0, last, 0, 0);
    const auto entry = [&](const QByteArray& name, quint16 type, qint32 child, qint32 first, qsizetype size) {
        QByteArray wide;
        for (const char letter : name + '\0')
            wide += littleEndian(static_cast<quint16>(letter));
        const QByteArray links = littleEndian(static_cast<quint16>(wide.size()), type, none, none, child);
        return (wide.leftJustified(64, 0) + links).leftJustified(116, 0) +
               littleEndian(first, static_cast<qint64>(size));
    };
    return header.leftJustified(sector, '\xFF') + (chains + littleEndian(last)).leftJustified(sector, '\xFF') +
           (entry("Root Entry", 5, 1, last, 0) + entry("Workbook", 2, none, 2, stream.size()))
               .leftJustified(sector, 0) +
           stream;
}

} // namespace sheetwise
