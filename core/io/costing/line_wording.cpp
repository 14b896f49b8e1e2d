#include "core/io/costing/line_wording.h"

#include "core/io/cost_wording.h"
#include "core/io/wording.h"

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

#include <cmath>

namespace sheetwise {
namespace {

/// Further ones are only counted.
constexpr int mostGapsNamed = 6;

struct LineWording {
    Q_DECLARE_TR_FUNCTIONS(LineWording)
};

QString figureWithin(int decimals, double figure) {
    const double scale = std::pow(10, decimals);
    return QLocale().toString(std::round(figure * scale) / scale, 'f', QLocale::FloatingPointShortest);
}

} // namespace

QString moneyText(const Job& job, Money money) {
    return moneyText(Currency(job.pricing.currency).amountOf(money), job.pricing.currency);
}

QString unitText(PriceUnit unit) {
    const std::array texts{QString(),
                           LineWording::tr("m"),
                           LineWording::tr("m²"),
                           LineWording::tr("m³"),
                           LineWording::tr("ft"),
                           LineWording::tr("sq ft"),
                           LineWording::tr("bd ft", "board foot"),
                           LineWording::tr("h", "hour")};
    return texts.at(static_cast<std::size_t>(unit));
}

QString quantityText(double quantity, PriceUnit unit) {
    const QString figure = figureWithin(unit == PriceUnit::CubicMetre ? 6 : 3, quantity);
    return unit == PriceUnit::Piece ? figure : figure + ' ' + unitText(unit);
}

double inWeightUnits(double kilograms, Unit units) {
    constexpr double kilogramsInPound = 0.45359237;
    return units == Unit::Inch ? kilograms / kilogramsInPound : kilograms;
}

QString weightText(double kilograms, Unit units) {
    return (units == Unit::Inch ? LineWording::tr("%L1 lb") : LineWording::tr("%L1 kg"))
        .arg(inWeightUnits(kilograms, units), 0, 'f', 1);
}

QString rateText(double percent) {
    return LineWording::tr("%1%", "a percentage").arg(figureWithin(4, percent));
}

QString lineName(const Job& job, const CostLine& line) {
    switch (line.kind) {
    case CostLine::Kind::Stock:
        return stockText(job.stock[line.row], job.units);
    case CostLine::Kind::OffcutCredit:
        return LineWording::tr("Offcuts of %1").arg(stockText(job.stock[line.row], job.units));
    case CostLine::Kind::Banding:
        return line.band.name.empty() && line.band.thickness == 0
                   ? bandText(line.band, job.units)
                   : LineWording::tr("Banding: %1").arg(bandText(line.band, job.units));
    case CostLine::Kind::Cuts:
        return LineWording::tr("Merchant's cuts");
    case CostLine::Kind::SawTime:
        return LineWording::tr("Saw time");
    case CostLine::Kind::Item:
        break;
    }
    const CostItem& item = job.pricing.items[line.row];
    return !item.name.empty() ? shownText(item.name)
           : item.labour      ? LineWording::tr("Labour")
                              : LineWording::tr("Hardware");
}

QString lineSize(const Job& job, const CostLine& line) {
    if (line.kind != CostLine::Kind::Stock && line.kind != CostLine::Kind::OffcutCredit)
        return {};
    const Stock& stock = job.stock[line.row];
    if (!stock.length)
        return LineWording::tr("%1 wide").arg(lengthTextWithUnit(stock.width, job.units));
    return stock.isBar() ? lengthTextWithUnit(*stock.length, job.units)
                         : sizeTextWithUnit(*stock.length, stock.width, job.units);
}

QString priceText(const Job& job, const CostLine& line) {
    if (!line.price)
        return {};
    const QString price = unitPriceText(*line.price, job.pricing.currency);
    return line.unit == PriceUnit::Piece ? price : price + " / " + unitText(line.unit);
}

QString amountText(const Job& job, const CostLine& line) {
    return line.gap == CostLine::Gap::None ? moneyText(job, line.amount) : LineWording::tr("no price");
}

QString gapText(const Job& job, const CostLine& line) {
    const QString name =
        (line.kind == CostLine::Kind::Banding ? bandText(line.band, job.units) : lineName(job, line)).simplified();
    if (line.gap == CostLine::Gap::NoPrice)
        return LineWording::tr("the price of %1").arg(name);
    if (line.gap == CostLine::Gap::Absurd)
        return LineWording::tr("%1, whose amount is negative or too large").arg(name);
    return (job.stock[line.row].isBar()
                ? LineWording::tr("%1, whose price needs a section such as 45x70 in the material's name")
                : LineWording::tr("%1, whose price by volume needs a thickness"))
        .arg(name);
}

QString unplacedGapText(int unplaced) {
    return unplaced > 0 ? LineWording::tr("%Ln part(s) that found no place", nullptr, unplaced) : QString();
}

QString lacksText(QStringList gaps, const QString& unplaced) {
    if (const auto more = static_cast<int>(gaps.size()) - mostGapsNamed; more > 0) {
        gaps.resize(mostGapsNamed);
        gaps << LineWording::tr("%Ln more price(s)", nullptr, more);
    }
    if (!unplaced.isEmpty())
        gaps << unplaced;
    //: %1 is a list, such as "the price of Hinge; 3 parts that found no place"
    return gaps.isEmpty() ? QString() : LineWording::tr("The total lacks: %1.").arg(gaps.join("; "));
}

QString lacksText(const Job& job, const std::vector<CostLine>& lines, int unplaced) {
    QStringList gaps;
    for (const CostLine& line : lines)
        if (line.gap != CostLine::Gap::None)
            gaps << gapText(job, line);
    return lacksText(gaps, unplacedGapText(unplaced));
}

} // namespace sheetwise
