#pragma once

#include "core/io/ptx/ptx_trims.h"
#include "core/model/plan.h"

#include <functional>

namespace sheetwise {

/// By which a cut's size may differ from its part's, since writers round them apart.
constexpr Length ptxRounding = millimetre / 20;

/// A PATTERNS record with its CUTS.
struct PtxPattern {
    const PtxRecord* record = nullptr;
    int board = 0;            ///< its place among the BOARDS
    bool boardTurned = false; ///< the job has the board's length and width exchanged
    std::vector<const PtxRecord*> cuts{};

    int type() const { return record->neededWhole(4); }
    bool isTemplate() const { return type() > 4; }
    bool hasHeadCuts() const { return type() == 2 || type() == 3; }
    /// On the job's sheet, the strips run across.
    bool turned() const { return (type() == 1 || type() == 3) != boardTurned; }
};

/// How a material is cut.
struct PtxSawing {
    PtxTrims trims{};
    Length ripKerf = 0;
    Length crossKerf = 0;
    Length leastGap = 0; ///< between pieces, where that is more than the kerf
};

/// Whether a CUTS record gives a part, and not waste, an offcut or a piece to cut again.
bool namesPart(const PtxRecord& cut);

/// The job's row of the part that a CUTS record names.
using PtxPartFinder = std::function<int(const PtxRecord& cut)>;

/// Replays the cuts from the corner where the saw begins, which becomes the bottom left. That gives one sheet, or
/// several if the pattern gives its pieces to different parts from board to board. `steps` counts the pieces of all the
/// file's patterns, to bound the work. Throws PtxError.
std::vector<Sheet> replayPtxPattern(const PtxPattern& pattern, const Job& job, int stock, const PtxSawing& sawing,
                                    const PtxPartFinder& partOf, int& steps);

} // namespace sheetwise
