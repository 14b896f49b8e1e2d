#include "ui/layout/sheet_captions.h"

#include "core/io/timber_wording.h"
#include "core/io/wording.h"
#include "core/model/section.h"
#include "core/planning/figures.h"
#include "ui/layout/pattern_badges.h"
#include "ui/render/painting/piece_wording.h"

#include <QPainter>
#include <QPalette>

namespace sheetwise {
namespace {

QStringList withoutEmpty(QStringList texts) {
    texts.removeAll(QString());
    return texts;
}

/// The first that fits, or else the last one cut short.
void paintFullest(QPainter& painter, const QList<QStringList>& wordings, const QRectF& box) {
    QString text;
    for (const QStringList& words : wordings) {
        text = withoutEmpty(words).join(QStringLiteral(" · "));
        if (painter.fontMetrics().horizontalAdvance(text) <= box.width())
            break;
    }
    painter.drawText(box, Qt::AlignVCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideMiddle, static_cast<int>(box.width()) + 1));
}

} // namespace

QString SheetCaptions::stockText(const Job& job, int stock) {
    const Stock& row = job.stock[stock];
    QString size =
        row.length ? stockSizeText(row, job.units) : tr("Roll, %1 wide").arg(lengthText(row.width, job.units));
    if (row.name.empty())
        return row.offcut ? tr("Offcut %1").arg(size) : size;
    return QStringLiteral("%1 · %2").arg(shownText(row.name).simplified(), size);
}

QString SheetCaptions::partName(const Job& job, int row) {
    const QString name = shownText(job.parts[row].name).simplified();
    return name.isEmpty() ? tr("Part %1").arg(row + 1) : name;
}

QString SheetCaptions::patternName(const Plan& plan, int sheet) {
    return tr("Pattern %1").arg(patternNumber(plan, sheet));
}

QString SheetCaptions::usedText(const Job& job, const Sheet& sheet) {
    //: %1 is the percentage of a sheet that parts cover
    return tr("%1 used").arg(percentText(utilization(job, sheet)));
}

QStringList SheetCaptions::partLines(const Job& job, const PlacedPart& placed, const PartMark& mark) {
    const Part& part = job.parts[placed.part];
    const QString cut = sizeText(cutLength(part, job.cutting), cutWidth(part, job.cutting), job.units);
    const QString finished = sizeText(part.length, part.width, job.units);
    const auto named = [](const QString& line, const QString& name) {
        return name.isEmpty() ? QString() : line.arg(name.simplified());
    };
    const QString x = lengthText(placed.rect.x, job.units);
    return withoutEmpty({partName(job, placed.part),
                         cut == finished || part.piecesEach() > 1 ? cut : tr("Cut %1, finished %2").arg(cut, finished),
                         PieceWording::fate(mark), PieceWording::joining(part, job.units),
                         named(tr("Mitres: %1"), mitreText(part)), bandingText(part, job.units),
                         named(tr("Matched: %1"), shownText(part.match)), named(tr("Order: %1"), shownText(part.order)),
                         part.isBar() ? tr("%1 from the left end").arg(x)
                                      : tr("At x = %1, y = %2").arg(x, lengthText(placed.rect.y, job.units)),
                         placed.rotated ? tr("Rotated") : QString(), placed.pinned ? tr("Pinned") : QString()});
}

QStringList SheetCaptions::patternLines(const Job& job, const Plan& plan, int sheet) {
    const Sheet& shown = plan.sheets[sheet];
    const Stock& stock = job.stock[shown.stock];
    return withoutEmpty({patternName(plan, sheet), materialText(stock, job.units), stockText(job, shown.stock),
                         stock.isBar() ? QString::fromStdString(nominalSizeNote(stock.material, job.units)) : QString(),
                         planingText(job, shown), tr("%n part(s)", nullptr, static_cast<int>(shown.parts.size())),
                         usedText(job, shown), stock.isBar() ? restText(job, shown) : QString(),
                         shown.count > 1 ? tr("Cut %n time(s)", nullptr, shown.count) : QString(),
                         booksText(job, shown),
                         shown.done > 0 ? tr("Cut so far: %1 of %2").arg(shown.done).arg(shown.count) : QString(),
                         shown.begun.empty() ? QString() : tr("Half cut: %1").arg(shown.begun.size()),
                         shown.locked ? tr("Locked") : QString()});
}

QList<QStringList> SheetCaptions::sheetWordings(const Job& job, const Plan& plan, int index) {
    const Sheet& sheet = plan.sheets[index];
    const Stock& stock = job.stock[sheet.stock];
    const QString size = sizeText(takenLength(job, sheet), stock.width, job.units);
    const QString named = patternName(plan, index);
    const QString bare = QString::number(patternNumber(plan, index));
    const QString used = usedText(job, sheet);
    const QString planing = planingText(job, sheet);
    return {{named, stock.isRoll() ? tr("Roll, %1").arg(size) : stockText(job, sheet.stock), planing, used},
            {named, size, planing, used},
            {named, size, planing},
            {named, planing.isEmpty() ? used : planing},
            {planing.isEmpty() ? named : bare, planing},
            {bare}};
}

QList<QStringList> SheetCaptions::restWordings(const Job& job, const Sheet& bar) {
    const QString length = lengthText(takenLength(job, bar), job.units);
    const QString rest = restText(job, bar);
    const QString planing = planingText(job, bar);
    return {{stockText(job, bar.stock), planing, rest},
            {length, planing, rest},
            {length, planing},
            {planing.isEmpty() ? length : planing}};
}

QList<QStringList> SheetCaptions::headingWordings(const Job& job, const Stock& stock,
                                                  const SheetArrangement::Heading& heading) {
    const int count = heading.sheets - heading.offcuts;
    QString material = materialText(stock, job.units).simplified();
    if (material.isEmpty())
        material = tr("No material");
    const QString fresh = stock.isRoll() || count == 0 ? QString()
                          : stock.isBar()              ? tr("%n bar(s)", nullptr, count)
                          : stock.rough                ? tr("%n board(s)", nullptr, count)
                                                       : tr("%n sheet(s)", nullptr, count);
    const QString offcuts = heading.offcuts > 0 ? tr("%n offcut(s)", nullptr, heading.offcuts) : QString();
    const QString counted = withoutEmpty({fresh, offcuts}).join(" + ");
    const std::optional<Section> section = stock.isBar() ? sectionIn(stock.material, job.units) : std::nullopt;
    const QString real = section && section->isNominal()
                             ? tr("really %1").arg(sizeTextWithUnit(section->thickness, section->width, job.units))
                             : QString();
    return {{material, real, counted}, {material, counted}, {material}};
}

void SheetCaptions::paint(QPainter& painter, const Job& job, const Plan& plan, const SheetArrangement& arrangement,
                          const QRectF& area, const QPalette& palette) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // The words of a long roll stay in sight while it scrolls.
    const auto inSight = [&area](QRectF box) {
        box.setLeft(std::max(box.left(), area.left() + 4));
        box.setRight(std::min(box.right(), area.right() - 4));
        return box;
    };
    for (int index = 0; index < arrangement.count(); ++index) {
        const Sheet& sheet = plan.sheets[index];
        const bool bar = arrangement.isBar(index);
        if (QRectF box = arrangement.captionBox(index); box.intersects(area)) {
            box = bar ? box : inSight(box);
            PatternBadges::paint(painter, sheet, box, palette);
            painter.setPen(palette.color(QPalette::WindowText));
            paintFullest(
                painter,
                bar ? QList<QStringList>{{patternName(plan, index)}, {QString::number(patternNumber(plan, index))}}
                    : sheetWordings(job, plan, index),
                box);
        }
        if (const QRectF box = arrangement.restBox(index); box.intersects(area)) {
            painter.setPen(palette.color(QPalette::WindowText));
            paintFullest(painter, restWordings(job, sheet), box);
        }
    }

    QFont bold = painter.font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(palette.color(QPalette::WindowText));
    for (const SheetArrangement::Heading& heading : arrangement.headings())
        if (heading.box.intersects(area))
            paintFullest(painter, headingWordings(job, job.stock[plan.sheets[heading.firstSheet].stock], heading),
                         inSight(heading.box));
    painter.restore();
}

} // namespace sheetwise
