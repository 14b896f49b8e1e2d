#include "core/editing/joining.h"

#include "core/model/job_faults.h"
#include "core/model/materials.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// More pieces than these point to a typing error, not to a way of making the part.
constexpr int mostStaves = 30;
constexpr int mostSections = 8;

/// Adds pieces until one fits the room, whose length runs along the part's.
bool splitToFit(Part& part, const Cutting& cutting, Length length, Length width) {
    while (cutLength(part, cutting) > length)
        if (++part.sections > mostSections)
            return false;
    while (cutWidth(part, cutting) > width)
        if (++part.staves > mostStaves)
            return false;
    return true;
}

std::optional<Part> inFewestPieces(const Part& part, const Cutting& cutting, const std::vector<Rect>& rooms) {
    std::optional<Part> best;
    for (const bool rotated : {false, true})
        for (const Rect& room : rooms) {
            Part split = part;
            if (grainAllows(part, rotated) &&
                splitToFit(split, cutting, rotated ? room.width : room.length, rotated ? room.length : room.width) &&
                (!best || split.piecesEach() < best->piecesEach()))
                best = std::move(split);
            if (best && best->piecesEach() == part.piecesEach())
                return best;
        }
    return best;
}

} // namespace

std::optional<Joining> firstJoiningNeeded(const Job& job) {
    const Materials materials(job.stock);
    std::map<MaterialKey, std::vector<Rect>> roomsByMaterial;
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        const Part& part = job.parts[row];
        if (!findFaults(part, job.cutting, row).empty())
            continue;
        const auto [rooms, isNew] = roomsByMaterial.try_emplace(materialOf(part));
        for (std::size_t i = 0; isNew && i < job.stock.size(); ++i)
            if (materials.suits(part, job.stock[i]) && findFaults(job.stock[i], 0).empty())
                rooms->second.push_back(usableArea(job.stock[i]));
        const std::optional<Part> split = inFewestPieces(part, job.cutting, rooms->second);
        if (split && split->piecesEach() > part.piecesEach() && findFaults(*split, job.cutting, row).empty())
            return Joining{row, split->staves, split->sections};
    }
    return {};
}

} // namespace sheetwise
