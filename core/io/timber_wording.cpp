#include "core/io/timber_wording.h"

#include "core/cutting/offcuts.h"
#include "core/io/wording.h"
#include "core/model/planing.h"
#include "core/model/section.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <set>

namespace sheetwise {
namespace {

struct TimberWording {
    Q_DECLARE_TR_FUNCTIONS(TimberWording)
};

} // namespace

QString degreesText(double degrees) {
    return QLocale().toString(degrees, 'g', 4).replace(u'-', u'−') + u'°';
}

QString mitreText(const Part& part) {
    if (part.mitreLeft == 0 && part.mitreRight == 0)
        return {};
    return degreesText(part.mitreLeft) + QStringLiteral(" / ") + degreesText(part.mitreRight);
}

QString jointText(const Part& part) {
    QStringList texts;
    if (part.staves > 1)
        texts << TimberWording::tr("in %1 staves").arg(part.staves);
    if (part.sections > 1)
        texts << TimberWording::tr("in %1 sections").arg(part.sections);
    return texts.join(", ");
}

QString pieceText(const Part& part, int piece) {
    QStringList texts;
    if (part.staves > 1)
        texts << TimberWording::tr("Stave %1 of %2").arg(piece / part.sections + 1).arg(part.staves);
    if (part.sections > 1)
        texts << TimberWording::tr("Section %1 of %2").arg(piece % part.sections + 1).arg(part.sections);
    return texts.join(", ");
}

QString thicknessText(const Stock& stock, Unit units) {
    const std::string quarters = stock.rough && units == Unit::Inch ? quartersText(stock.thickness) : std::string();
    return quarters.empty() ? lengthTextWithUnit(stock.thickness, units) : QString::fromStdString(quarters);
}

QString planingText(const Job& job, const Sheet& sheet) {
    std::map<Length, std::set<int>, std::greater<>> rowsByThickness;
    bool all = true;
    for (const PlacedPart& placed : sheet.parts)
        if (const Part& part = job.parts[placed.part]; isPlaned(part, job.stock[sheet.stock]))
            rowsByThickness[part.thickness].insert(placed.part);
        else
            all = false;
    if (all && rowsByThickness.size() == 1)
        return TimberWording::tr("Plane to %1").arg(lengthTextWithUnit(rowsByThickness.begin()->first, job.units));
    QStringList texts;
    for (const auto& [thickness, rows] : rowsByThickness) {
        QStringList tags;
        for (const int row : rows)
            tags << partTag(row);
        //: %1 is the numbers of parts, %2 a thickness
        texts << TimberWording::tr("Plane %1 to %2").arg(tags.join(", "), lengthTextWithUnit(thickness, job.units));
    }
    return texts.join("; ");
}

QString stockSizeText(const Stock& stock, Unit units) {
    if (!stock.length)
        return TimberWording::tr("%1 wide").arg(lengthText(stock.width, units));
    constexpr Length foot = 12 * inch;
    QString length = lengthText(*stock.length, units);
    if (units == Unit::Inch && (stock.isBar() || stock.rough) && *stock.length % foot == 0)
        length += QStringLiteral(" (%1')").arg(*stock.length / foot);
    return stock.isBar() ? length : length + QStringLiteral(" × ") + lengthText(stock.width, units);
}

QString boardFeetText(const Stock& stock, int count, Unit units) {
    const std::optional<Section> section = stock.isBar() ? sectionIn(stock.material, units) : std::nullopt;
    const bool lumber = stock.rough || stock.costPer == CostPer::UnitVolume || (section && section->isNominal());
    const Length thickness = section ? section->nominalThickness : stock.thickness;
    const Length width = section ? section->nominalWidth : stock.width;
    if (units != Unit::Inch || !lumber || !stock.length || thickness == 0 || width == 0)
        return {};
    constexpr double cubicInches = 144;
    const double each = inUnits(*stock.length, units) * inUnits(width, units) * inUnits(thickness, units);
    return QLocale().toString(count * each / cubicInches, 'f', 1);
}

QString restText(const Job& job, const Sheet& bar) {
    QStringList kept;
    for (const Rect& offcut : offcuts(job, bar))
        kept << lengthText(offcut.length, job.units);
    if (!kept.isEmpty())
        return TimberWording::tr("Offcut %1").arg(kept.join(" + "));
    Length rest = usableArea(job.stock[bar.stock]).length;
    for (const PlacedPart& placed : bar.parts)
        rest -= placed.rect.length + job.cutting.kerf;
    return rest > 0 ? TimberWording::tr("Rest %1").arg(lengthText(rest, job.units)) : TimberWording::tr("No rest");
}

} // namespace sheetwise
