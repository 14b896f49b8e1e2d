#include "ui/render/painting/piece_wording.h"

#include "core/io/wording.h"

namespace sheetwise {

QString PieceWording::kind(const Part& part) {
    return part.staves > 1 ? tr("stave") : part.sections > 1 ? tr("section") : QString();
}

QString PieceWording::joining(const Part& part, Unit units) {
    if (part.piecesEach() == 1)
        return {};
    const QString pieces = part.sections == 1 ? tr("%1 staves make %2")
                           : part.staves == 1 ? tr("%1 sections make %2")
                                              : tr("%1 pieces make %2");
    return pieces.arg(QString::number(part.piecesEach()), sizeText(part.length, part.width, units));
}

QString PieceWording::fate(const PartMark& mark) {
    QStringList fates;
    for (const auto& [count, word] : {std::pair(mark.surplus, tr("surplus")), std::pair(mark.spoiled, tr("spoiled")),
                                      std::pair(mark.extra, tr("extra"))})
        if (count > 0)
            fates << (count == mark.sheets ? word : QStringLiteral("%1× %2").arg(QString::number(count), word));
    return fates.join(", ");
}

} // namespace sheetwise
