#pragma once

#include "ui/evolution/specimen_picture.h"

#include <QWidget>

namespace sheetwise {

/// One layout with its pieces' numbers.
class SpecimenView : public QWidget {
    Q_OBJECT

public:
    void setSpecimen(std::shared_ptr<const WatchedMaterial> material, std::shared_ptr<const Specimen> specimen);
    void setMarked(int piece);
    /// Draws only the first pieces.
    void setShown(int count);

    QSize minimumSizeHint() const override { return {90, 44}; }

signals:
    void pieceClicked(int piece);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    SpecimenPicture picture() const;
    std::optional<SpecimenPicture::Piece> pieceAt(QPointF point) const;

    std::shared_ptr<const WatchedMaterial> material_;
    std::shared_ptr<const Specimen> specimen_;
    SpecimenPicture::Look look_{.numbers = true};
};

} // namespace sheetwise
