#include "core/cutting/offcuts.h"

#include "core/cutting/cut_tree.h"
#include "core/cutting/empty_space.h"

#include <algorithm>

namespace sheetwise {

bool isOffcut(const Rect& leftover, const Cutting& cutting) {
    const Length shorter = std::min(leftover.length, leftover.width);
    return shorter > 0 && shorter >= cutting.minOffcutWidth &&
           std::max(leftover.length, leftover.width) >= cutting.minOffcutLength;
}

std::vector<Rect> offcuts(const Job& job, const Sheet& sheet) {
    std::vector<Rect> found;
    if (const std::optional<CutTree> tree = cutTree(job, sheet)) {
        const Rect area = trimmedRect(job, sheet);
        for (const Piece& piece : tree->pieces)
            if (piece.role == Piece::Role::Offcut)
                found.push_back(insideTrim(area, piece.rect));
        std::sort(found.begin(), found.end(), largerFirst);
        return found;
    }
    if (job.stock[sheet.stock].isBar())
        return found;
    constexpr std::size_t mostSpaces = 1000; // bounds the work where every sliver counts as an offcut
    std::vector<Rect> spaces = emptyRects(job, sheet, mostSpaces);
    while (!spaces.empty()) {
        found.push_back(*std::min_element(spaces.begin(), spaces.end(), largerFirst));
        takeFrom(spaces, found.back(), job.cutting);
    }
    return found;
}

} // namespace sheetwise
