#pragma once

#include <QColor>
#include <QFont>

#include <vector>

class QPalette;

namespace sheetwise {

/// How sheets look. Sizes are in the painter's units: pixels on screen, points on paper.
struct PaintStyle {
    QColor stock; ///< shows as waste where nothing covers it
    QColor hatch;
    QColor trim;
    QColor stockEdge;
    QColor offcut;
    QColor offcutInk;
    QColor defect;
    QColor group; ///< the frame of a matched group
    QColor ink;   ///< text and banding on parts
    QColor cut;
    QColor selection;
    QColor illegal;
    std::vector<QColor> parts; ///< taken in turn by the job's rows, or by its orders

    QFont font;
    int minText = 9; ///< a label that would be smaller is shortened or left out
    int maxText = 12;
    double line = 1;
    double ornament = 9; ///< sets the size of hatching, arrows, banding and pins
    /// For print and files: every label starts with the part's row number, and no detail is left out for speed.
    bool printed = false;

    static PaintStyle light();
    static PaintStyle dark();
    static PaintStyle paper();
    static PaintStyle forPalette(const QPalette& palette);

    /// `index` is from colourIndices().
    QColor partColour(int index) const;
};

} // namespace sheetwise
