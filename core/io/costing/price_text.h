#pragma once

#include "core/io/import/cell_text.h"
#include "core/model/pricing_faults.h"
#include "core/model/stock_price.h"

namespace sheetwise {

struct ParsedFigure {
    std::optional<double> value{};
    QString error{}; ///< why there is none, such as "“abc” is not a number"
};

/// Reads a figure as people write it: `62.5`, `€ 1.234,50`, `19 %`. `mark` settles what `1,200` means.
ParsedFigure parseFigure(const QString& text, PriceFigure kind, DecimalMark mark);

/// What a figure shows of its writer's decimal mark.
MarkClue decimalClueOf(const QString& text);

/// The unit that a text such as "€/m²" or "per sheet" names. One with a count, as in "per 100", names none.
std::optional<PriceUnit> priceUnitIn(const QString& text);

} // namespace sheetwise
