#pragma once

#include "core/cutting/cut_tree.h"

namespace sheetwise {

/// Cuts that follow each other at one fence setting.
struct CutStep {
    Cut::Kind kind = Cut::Kind::Rip;
    Length fence = 0;
    std::vector<Cut> cuts{};
};

/// The order of work at the saw: trims, then stage by stage, each with few settings and turns. Steps are numbered
/// from 1.
struct CutSequence {
    std::vector<Piece> pieces{}; ///< what the cuts' indices refer to
    /// By piece: "A" for the sheet, then "B", "C"... for pieces put aside to be cut later. What is left in hand
    /// keeps its letter. Empty for parts, offcuts and waste.
    std::vector<std::string> letters{};
    std::vector<CutStep> steps{};
};

/// Without steps where cutTree() gives none.
CutSequence cutSequence(const Job& job, const Sheet& sheet);

/// The indices of the sheet's parts in the order in which they come off the saw; as placed if there are no steps.
std::vector<int> cuttingOrder(const Sheet& sheet, const CutSequence& sequence);

} // namespace sheetwise
