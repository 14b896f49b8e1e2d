#pragma once

#include "core/watching/evolution_recorder.h"
#include "ui/render/painting/paint_style.h"

#include <QRectF>

class QPainter;

namespace sheetwise {

/// A specimen's layout as its algorithm sees it, with kerf and trim left out, fitted into a rectangle.
class SpecimenPicture {
public:
    struct Piece {
        int number;
        int type; ///< index of the PartType
        QRectF box;
    };

    struct Look {
        bool numbers = false;
        int marked = 0;                              ///< a piece's number
        int shown = std::numeric_limits<int>::max(); ///< how many of the pieces
        QColor headings = Qt::black;
    };

    /// The material must outlive the picture. A roll gets room for at least `rollLength`, so that pictures compare.
    /// Where genes name the sheets, a `heading` of this height above each gives its number.
    SpecimenPicture(const WatchedMaterial& material, const Specimen& specimen, const QRectF& target,
                    Coord rollLength = 0, double heading = 0);

    /// In the order of placing.
    const std::vector<Piece>& pieces() const { return pieces_; }
    void paint(QPainter& painter, const PaintStyle& style, Look look) const;

private:
    const WatchedMaterial& material_;
    std::vector<int> sheetGenes_;
    double heading_ = 0;
    std::vector<QRectF> sheets_;
    std::vector<Piece> pieces_;
};

/// The most that the specimen takes of any roll.
Coord longestRoll(const Problem& problem, const Specimen& specimen);

} // namespace sheetwise
