#include "ui/layout/pattern_badges.h"

#include <QLocale>
#include <QPainter>
#include <QPalette>

#include <algorithm>

namespace sheetwise {
namespace {

/// White reads well on it, and it shows on a light and on a dark ground.
constexpr QRgb cutGreen = 0x1f8448;

void paintBadge(QPainter& painter, const QString& text, const QColor& ground, const QColor& ink, QRectF& box) {
    const QFont plain = painter.font();
    QFont bold = plain;
    bold.setBold(true);
    painter.setFont(bold);
    const double height = std::min(box.height() - 3, painter.fontMetrics().height() + 1.0);
    const double width = painter.fontMetrics().horizontalAdvance(text) + height / 2;
    const QRectF badge(std::max(box.left(), box.right() - width), box.center().y() - height / 2 + 0.5, width, height);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ground);
    painter.drawRoundedRect(badge, 4, 4);
    painter.setPen(ink);
    painter.drawText(badge, Qt::AlignCenter, text);
    painter.setFont(plain);
    box.setRight(badge.left() - 4);
}

void paintPadlock(QPainter& painter, QRectF& box, const QPalette& palette) {
    const double side = std::min(box.height(), painter.fontMetrics().height() + 4.0) * 0.55;
    const QRectF body(box.right() - side, box.center().y() - side * 0.1, side, side * 0.75);
    painter.setPen(QPen(palette.windowText(), side / 7));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(body.adjusted(side * 0.22, -side * 0.5, -side * 0.22, -side * 0.2), side / 4, side / 4);
    painter.fillRect(body, palette.windowText());
    box.setRight(body.left() - 4);
}

} // namespace

void PatternBadges::paint(QPainter& painter, const Sheet& sheet, QRectF& box, const QPalette& palette) {
    if (sheet.started() > 0) {
        const QString done = sheet.begun.empty() ? QString::number(sheet.done)
                             : sheet.done == 0   ? QStringLiteral("½")
                                                 : QString::number(sheet.done) + u'½';
        const QString brief = QStringLiteral("%1/%2").arg(done, QString::number(sheet.count));
        const QString whole = sheet.count > 1 ? tr("%1 of %2 cut").arg(done).arg(sheet.count)
                              : sheet.isCut() ? tr("cut", "said of a sheet")
                                              : tr("half cut");
        const bool roomy = painter.fontMetrics().horizontalAdvance(whole) * 2.4 < box.width();
        paintBadge(painter, roomy ? whole : brief, QColor(cutGreen), Qt::white, box);
    } else if (sheet.count > 1) {
        paintBadge(painter, QStringLiteral("× %1").arg(QLocale().toString(sheet.count)),
                   palette.color(QPalette::WindowText), palette.color(QPalette::Window), box);
    }
    if (sheet.locked && !sheet.isCut())
        paintPadlock(painter, box, palette);
}

void PatternBadges::paintInCorner(QPainter& painter, const Sheet& sheet, const QRectF& box, const QPalette& palette) {
    constexpr double height = 14;
    if ((sheet.count == 1 && !sheet.locked) || box.width() < 1.5 * height)
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont tiny = painter.font();
    tiny.setPixelSize(9);
    painter.setFont(tiny);
    QRectF corner(box.left(), box.bottom() - height, box.width(), height);
    paint(painter, sheet, corner, palette);
    painter.restore();
}

void PatternBadges::paintProgress(QPainter& painter, const Sheet& sheet, const QRectF& box, const QPalette& palette) {
    if (sheet.started() == 0)
        return;
    if (!sheet.isCut()) {
        const double share = (sheet.done + sheet.started()) / (2.0 * sheet.count);
        painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width() * share, std::min(4.0, box.height() / 5))),
                         QColor(cutGreen));
        return;
    }
    QColor veil = palette.color(QPalette::Base);
    veil.setAlphaF(0.55F);
    painter.fillRect(box, veil);
    const double radius = std::min(9.0, std::min(box.width(), box.height()) * 0.4);
    const QPointF centre = box.topRight() + QPointF(-radius, radius) * 1.2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(cutGreen));
    painter.drawEllipse(centre, radius, radius);
    painter.setPen(QPen(Qt::white, radius / 4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF({centre + QPointF(-0.5, 0) * radius, centre + QPointF(-0.15, 0.4) * radius,
                                    centre + QPointF(0.5, -0.35) * radius}));
    painter.restore();
}

} // namespace sheetwise
