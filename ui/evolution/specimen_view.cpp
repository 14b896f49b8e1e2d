#include "ui/evolution/specimen_view.h"

#include "ui/widgets/labels.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace sheetwise {

void SpecimenView::setSpecimen(std::shared_ptr<const WatchedMaterial> material,
                               std::shared_ptr<const Specimen> specimen) {
    material_ = std::move(material);
    specimen_ = std::move(specimen);
    update();
}

void SpecimenView::setMarked(int piece) {
    look_.marked = piece;
    update();
}

void SpecimenView::setShown(int count) {
    look_.shown = count;
    update();
}

SpecimenPicture SpecimenView::picture() const {
    return {*material_, *specimen_, QRectF(rect()).adjusted(2, 2, -2, -2), 0, PaintStyle().minText + 3.0};
}

std::optional<SpecimenPicture::Piece> SpecimenView::pieceAt(QPointF point) const {
    if (!specimen_)
        return std::nullopt;
    const SpecimenPicture all = picture();
    for (const SpecimenPicture::Piece& piece : all.pieces())
        if (piece.box.contains(point))
            return piece;
    return std::nullopt;
}

bool SpecimenView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const auto piece = pieceAt(help->pos()))
        text =
            plainToolTip(QString::number(piece->number) + ' ' + QString::fromStdString(material_->names[piece->type]));
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

void SpecimenView::paintEvent(QPaintEvent* /*event*/) {
    if (!specimen_)
        return;
    QPainter painter(this);
    look_.headings = palette().color(QPalette::Text);
    const PaintStyle style = PaintStyle::forPalette(palette());
    QFont numbers = font();
    numbers.setPixelSize(style.minText + 1);
    painter.setFont(numbers);
    picture().paint(painter, style, look_);
}

void SpecimenView::mousePressEvent(QMouseEvent* event) {
    const auto piece = pieceAt(event->position());
    emit pieceClicked(piece ? piece->number : 0);
}

} // namespace sheetwise
