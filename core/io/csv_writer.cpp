#include "core/io/csv_writer.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// Looks past apostrophes, so that a name which starts with one reads back the same too.
bool needsFormulaGuard(QStringView cell) {
    while (!cell.isEmpty() && (cell.front() == u'\'' || cell.front().isSpace()))
        cell = cell.mid(1);
    if (cell.isEmpty() || !QStringView(u"=+-@").contains(cell.front()))
        return false;
    bool isNumber = false;
    const bool negative = cell.toDouble(&isNumber) < 0;
    return !(isNumber && negative && cell.back().isDigit());
}

bool needsCsvQuotes(const QString& cell) {
    if (cell.isEmpty())
        return false;
    return cell.front() == u'#' || cell.startsWith(u"//") || cell.front().isSpace() || cell.back().isSpace() ||
           std::any_of(cell.begin(), cell.end(), [](QChar c) { return QStringView(u",;|\t\"\r\n").contains(c); });
}

} // namespace

void CsvWriter::addRow(const QStringList& cells) {
    QStringList written;
    for (QString cell : cells) {
        if (needsFormulaGuard(cell))
            cell.prepend(u'\'');
        if (needsCsvQuotes(cell))
            cell = u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"';
        written << cell;
    }
    bytes_ += written.join(u',').toUtf8() + "\r\n";
}

QString withoutFormulaGuard(const QString& cell) {
    return cell.startsWith(u'\'') && needsFormulaGuard(cell) ? cell.mid(1) : cell;
}

} // namespace sheetwise
