#include "ui/render/painting/pattern_wording.h"

#include "core/io/wording.h"

#include <QLocale>

#include <algorithm>
#include <set>

namespace sheetwise {

QString PatternWording::angle(double degrees) {
    return QLocale().toString(degrees, 'f', QLocale::FloatingPointShortest) + QChar(0xb0);
}

QString PatternWording::mitres(const Part& part) {
    return part.mitreLeft == 0 && part.mitreRight == 0 ? QString()
                                                       : angle(part.mitreLeft) + '/' + angle(part.mitreRight);
}

QString PatternWording::pieceKind(const Part& part) {
    return part.staves > 1 ? tr("stave") : part.sections > 1 ? tr("section") : QString();
}

QString PatternWording::joining(const Part& part, Unit units) {
    if (part.piecesEach() == 1)
        return {};
    const QString pieces = part.sections == 1 ? tr("%1 staves make %2")
                           : part.staves == 1 ? tr("%1 sections make %2")
                                              : tr("%1 pieces make %2");
    return pieces.arg(QString::number(part.piecesEach()), sizeText(part.length, part.width, units));
}

QString PatternWording::planing(const Job& job, const Sheet& sheet) {
    const Stock& stock = job.stock[sheet.stock];
    if (!stock.rough)
        return {};
    std::set<Length, std::greater<>> thicknesses;
    for (const PlacedPart& placed : sheet.parts)
        if (const Length thickness = job.parts[placed.part].thickness; thickness > 0 && thickness < stock.thickness)
            thicknesses.insert(thickness);
    QStringList texts;
    for (const Length thickness : thicknesses)
        texts << lengthTextWithUnit(thickness, job.units);
    return texts.isEmpty() ? QString() : tr("planed to %1").arg(texts.join(", "));
}

QString PatternWording::barLengths(const Job& job, const Sheet& bar) {
    std::vector<PlacedPart> parts = bar.parts;
    std::ranges::sort(parts, {}, [](const PlacedPart& placed) { return placed.rect.x; });
    QStringList runs;
    for (auto first = parts.begin(); first != parts.end();) {
        const auto end =
            std::find_if(first, parts.end(), [&](const PlacedPart& placed) { return placed.part != first->part; });
        QString run = end - first > 1 ? QStringLiteral("%1 × ").arg(end - first) : QString();
        run +=
            QStringLiteral("%1 %2 (%3)")
                .arg(lengthText(first->rect.length, job.units), mitres(job.parts[first->part]), partTag(first->part));
        runs << run.simplified().replace(' ', QChar::Nbsp);
        first = end;
    }
    return runs.join(", ");
}

QString PatternWording::barRest(const Job& job, const Sheet& bar) {
    const Stock& stock = job.stock[bar.stock];
    const Rect usable = usableArea(stock);
    Length used = usable.x;
    for (const PlacedPart& placed : bar.parts)
        used = std::max(used, placed.rect.right() + job.cutting.kerf);
    return used < usable.right() && !stock.isRoll() ? tr("rest %1").arg(lengthText(usable.right() - used, job.units))
                                                    : tr("no rest");
}

} // namespace sheetwise
