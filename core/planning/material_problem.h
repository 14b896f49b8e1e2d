#pragma once

#include "core/model/match_group.h"
#include "core/model/problem.h"

namespace sheetwise {

/// One material of a job as a Problem, and the way back from a Solution to sheets.
struct MaterialProblem {
    /// Some copies of a job's row, within a PartType.
    struct Source {
        int row;
        int quantity;
        bool rotated; ///< the row lies rotated when the type lies unturned
    };

    Problem problem;
    bool priced = false;                      ///< the problem's costs are money, and none is reckoned by area
    Length grid = 1;                          ///< the length of one Coord
    std::vector<std::vector<Source>> sources; ///< by PartType
    std::vector<int> stockRows;               ///< by StockType
    std::map<int, MatchGroup> groups; ///< by PartType, for those that are a matched block; the source is its first row

    /// What one Coord of width counts for in an area.
    Length gridAcross() const { return problem.bars ? faceWidth(0) : grid; }
    std::vector<Sheet> sheetsOf(const Job& job, const Solution& solution) const;
};

/// Whether the job has a limit of the saw, or a defect.
bool hasCuttingRules(const Job& job);

/// Such a job fills the sheets of which it gives a quantity.
bool hasOnlyExtras(const Job& job);

/// One for each material that has parts which can be cut from its stock, in the order of the job's parts.
std::vector<MaterialProblem> splitByMaterial(const Job& job);

} // namespace sheetwise
