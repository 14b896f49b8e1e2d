#pragma once

#include "core/cutting/cut_tree.h"
#include "core/io/ptx/ptx_trims.h"

namespace sheetwise {

/// A row of CUTS: pieces of one size that follow each other.
struct PtxCut {
    int phase = 1;
    Length size = 0; ///< negative for a gap that is narrower than two kerfs
    int repeat = 1;  ///< 0: one piece that is left over, and needs no cut of its own
    int part = -1;   ///< the job's row
    std::optional<Rect> offcut{};
};

/// A sheet's cut tree as a saw wants it: depth first, without the fixed trims, and without the waste at the ends.
struct PtxLayout {
    bool turned = false; ///< the first strips run across the board
    Trim trim{};         ///< the sheet's, with `bottom` where the saw begins
    PtxTrims room{};     ///< the widest fixed trims that these cuts leave room for
    std::vector<PtxCut> cuts{};
};

/// `fixed` must be within the layout's `room`. What the sheet's own trim has over it gets rows, as any gap does.
PtxLayout ptxLayout(const Job& job, const Sheet& sheet, const CutTree& tree, const PtxTrims& fixed = {});

} // namespace sheetwise
