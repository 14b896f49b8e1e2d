#pragma once

#include "core/routing/strokes.h"

namespace sheetwise {

/// The connected pieces that are left of a sheet when some rectangles are taken out.
class WasteIslands {
public:
    struct Island {
        double squareMetres = 0;
        bool atEdge = false; ///< of the sheet, where clamps can hold it
        SheetPoint inside{};
    };

    WasteIslands(const Rect& sheet, std::vector<Rect> taken);

    const std::vector<Island>& all() const { return islands_; }
    std::optional<int> at(SheetPoint point) const;

private:
    /// Waste between two neighbouring levels.
    struct Run {
        Span span;
        int island;
    };

    void cutIntoRuns(const Rect& sheet, const std::vector<Rect>& taken);
    void joinRuns(const Rect& sheet);

    std::vector<Length> levels_;         ///< each y at which a rectangle begins or ends
    std::vector<std::vector<Run>> runs_; ///< above each level
    int runCount_ = 0;
    std::vector<Island> islands_;
};

} // namespace sheetwise
