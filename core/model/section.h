#pragma once

#include "core/model/length.h"

namespace sheetwise {

/// A bar's cross-section, as its material's name gives it: "Pine 45x70", "Tube 40x40x2", "Rod Ø20", "SPF 2x4".
struct Section {
    Length thickness = 0; ///< the real sizes
    Length width = 0;
    Length wall = 0; ///< 0: solid
    bool round = false;
    /// What the trade calls it, and counts board feet by. The same as the real sizes but for dressed lumber in inches.
    Length nominalThickness = 0;
    Length nominalWidth = 0;

    bool isNominal() const { return nominalThickness != thickness || nominalWidth != width; }
    /// Of the material itself, in m².
    double area() const;
};

std::optional<Section> sectionIn(std::string_view material, Unit units);

/// "2x4 is taken as 1 1/2" × 3 1/2"", or nothing where the name has no nominal size.
std::string nominalSizeNote(std::string_view material, Unit units);

/// A rough board's thickness as the yard says it: "4/4", "5/4". Empty unless it is whole quarters, from 1 to 4 inches.
std::string quartersText(Length thickness);

} // namespace sheetwise
