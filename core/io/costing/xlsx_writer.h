#pragma once

#include <QByteArray>
#include <QString>

#include <variant>
#include <vector>

namespace sheetwise {

/// A text stays one, whatever it starts with.
using SheetCell = std::variant<std::monostate, QString, double>;

/// One page of a workbook. Its first row holds the headings.
struct SheetToWrite {
    QString name{};
    std::vector<std::vector<SheetCell>> rows{}; ///< of at most 26 cells
    int priceColumn = -1;
    int amountColumn = -1;
    int decimals = 2; ///< of both, though a price may show more
    int sumRow = -1;  ///< is bold, and its amount is a formula for the sum of those above
};

/// libxlsxwriter can't do this for us: it calls minizip by names that QuaZip exports with other arguments.
QByteArray xlsxBytes(const SheetToWrite& sheet);

} // namespace sheetwise
