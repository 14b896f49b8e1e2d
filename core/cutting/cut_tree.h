#pragma once

#include "core/model/plan.h"

namespace sheetwise {

/// Material that exists at some time while a sheet is cut.
struct Piece {
    enum class Role { ToCut, Part, Offcut, Waste };

    Rect rect{};
    Role role = Role::Waste;
    int placed = -1; ///< a Part's index among the sheet's parts
};

/// One pass of the blade, from edge to edge of a piece.
struct Cut {
    /// OffRoll takes the pattern's length from a roll.
    enum class Kind { OffRoll, Trim, Rip, Cross };

    Kind kind = Kind::Rip;
    bool alongLength = true;  ///< the blade travels along x
    int stage = 0;            ///< from 1; 0 for the first trims and for taking the length from a roll
    int piece = 0;            ///< the piece in hand
    int fenced = 0;           ///< the piece that lies between the fence and the blade
    int rest = -1;            ///< the piece beyond the blade; -1 if the kerf takes all of it
    Length fence = 0;         ///< from the fence to the near side of the blade
    bool fromFarEdge = false; ///< the top or right edge runs along the fence, not the bottom or left
    Rect kerf{};              ///< what turns to dust; thinner than the blade where it overhangs the edge
    Rect path{};              ///< the line that the middle of the blade follows

    Length length() const { return path.length + path.width; }
};

/// Whether `next` goes on, the same way, in a side of `cut`. If not, it takes a turn.
inline bool goesOnFrom(const Cut& cut, const Cut& next) {
    return next.alongLength == cut.alongLength && (next.piece == cut.fenced || next.piece == cut.rest);
}

/// How a sheet falls apart. The first piece is the raw sheet, and a cut comes after the one that made its piece.
struct CutTree {
    std::vector<Piece> pieces{};
    std::vector<Cut> cuts{};
    int stages = 0; ///< as the job's limit counts them: a cut that only frees a part from waste is no stage
};

/// Trims the left and bottom edges first; the others fall off with the waste. Keeps to the job's first cut, stage limit
/// and saw rules, under which a cut along a far trim line is a Trim at a later stage. Where they leave a choice it
/// takes the least priced saw time, and then the least effort, in which a large offcut counts. None for a sheet of a
/// job with free cuts, and for a sheet that edge-to-edge cuts cannot part.
std::optional<CutTree> cutTree(const Job& job, const Sheet& sheet);

} // namespace sheetwise
