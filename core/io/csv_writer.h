#pragma once

#include <QByteArray>
#include <QStringList>

namespace sheetwise {

/// Builds a CSV file that spreadsheets open as it is: UTF-8 with a byte-order mark, commas, and CR LF.
class CsvWriter {
public:
    /// Cells are quoted as needed. One that a spreadsheet would run as a formula gets an apostrophe in front.
    /// Write numbers with a decimal point, as decimalText() and QString::number() do.
    void addRow(const QStringList& cells);

    const QByteArray& bytes() const { return bytes_; }

private:
    QByteArray bytes_ = "\xEF\xBB\xBF";
};

/// Takes off the apostrophe that CsvWriter puts before a formula.
QString withoutFormulaGuard(const QString& cell);

} // namespace sheetwise
