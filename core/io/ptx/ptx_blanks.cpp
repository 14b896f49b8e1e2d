#include "core/io/ptx/ptx_blanks.h"

#include <algorithm>

namespace sheetwise {
namespace {

using PtxSize = std::pair<Length, Length>;

/// To a tenth of a millimetre, whichever way it lies.
PtxSize roughSize(Length first, Length second) {
    const auto rough = [](Length side) { return (side + ptxRounding) / (2 * ptxRounding); };
    return {rough(std::min(first, second)), rough(std::max(first, second))};
}

PtxSize roughSize(const PtxRecord& partOrBoard) {
    return roughSize(partOrBoard.neededSize(5), partOrBoard.neededSize(6));
}

/// The pieces that a pattern counts as made, though they are no part and are not cut again.
std::vector<PtxSize> namelessPieces(const PtxPattern& pattern) {
    std::vector<PtxSize> found;
    std::map<int, Length> sizeAt; // by phase
    for (std::size_t row = 0; row < pattern.cuts.size(); ++row) {
        const PtxRecord& cut = *pattern.cuts[row];
        const int phase = cut.neededWhole(5);
        sizeAt[phase] = cut.signedLength(6).value_or(0);
        const bool cutAgain = row + 1 < pattern.cuts.size() && pattern.cuts[row + 1]->neededWhole(5) % 90 > phase;
        if (!cutAgain && !namesPart(cut) && !cut.text(8).starts_with('X') && cut.whole(9) > 0)
            found.push_back(roughSize(sizeAt[phase], sizeAt[phase - 1]));
    }
    return found;
}

} // namespace

std::map<int, PtxBlank> findPtxBlanks(const std::vector<PtxPattern>& patterns, const PtxTable& boards,
                                      const PtxTable& parts) {
    std::map<PtxSize, int> sources;
    for (const PtxPattern& pattern : patterns)
        for (const PtxSize& size : namelessPieces(pattern))
            sources.try_emplace(size, pattern.board);

    std::map<int, PtxBlank> blanks;
    std::map<PtxSize, int> templates;
    std::set<int> members;
    for (const PtxPattern& pattern : patterns) {
        const PtxSize size = roughSize(*boards.rows[pattern.board]);
        const auto source = sources.find(size);
        const bool cutFromAnother = source != sources.end() && source->second != pattern.board;
        if (!cutFromAnother && !pattern.isTemplate())
            continue;
        PtxBlank& blank = blanks[pattern.board];
        if (cutFromAnother)
            blank.source = source->second;
        else
            templates.try_emplace(size, pattern.board);
        for (const PtxRecord* cut : pattern.cuts)
            if (namesPart(*cut))
                members.insert(*blank.parts.insert(parts.place(*cut, 8)).first);
    }
    for (const PtxPattern& pattern : patterns)
        for (const PtxRecord* cut : pattern.cuts) {
            if (templates.empty() || !namesPart(*cut))
                continue;
            const int part = parts.place(*cut, 8);
            if (const auto found = templates.find(roughSize(*parts.rows[part]));
                found != templates.end() && !members.contains(part)) {
                blanks[found->second].standIns.insert(part);
                blanks[found->second].source = pattern.board;
            }
        }
    return blanks;
}

} // namespace sheetwise
