#pragma once

#include "core/io/ptx/ptx_pattern.h"
#include "core/io/ptx/ptx_table.h"

#include <set>

namespace sheetwise {

/// A piece that is cut from a board and then cut up by a pattern of its own, so that the grain runs on from part to
/// part. The file lists it among the boards, but no shop has it in store. All numbers are places in the file's tables.
struct PtxBlank {
    std::optional<int> source{}; ///< the board that it is cut from, if the patterns show that
    std::set<int> parts{};       ///< that are cut from it
    std::set<int> standIns{};    ///< the blank itself, where it is also listed as a part
};

/// By their places among the boards. Throws PtxError.
std::map<int, PtxBlank> findPtxBlanks(const std::vector<PtxPattern>& patterns, const PtxTable& boards,
                                      const PtxTable& parts);

} // namespace sheetwise
