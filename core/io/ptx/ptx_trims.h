#pragma once

#include "core/io/ptx/ptx_record.h"
#include "core/model/job.h"

namespace sheetwise {

/// What the saw takes off before the first piece of each phase, and leaves after the last. All include the kerf.
struct PtxTrims {
    Length rip = 0;
    Length ripEnd = 0;
    Length cross = 0;
    Length crossEnd = 0;
    Length head = 0;
    Length recut = 0;
    Length recutEnd = 0;

    /// As a sheet's trim. The strips of a turned board run across it.
    Trim onSheet(bool turned) const {
        return turned ? Trim{rip, ripEnd, cross, crossEnd} : Trim{cross, crossEnd, rip, ripEnd};
    }
    static PtxTrims ofSheet(const Trim& trim, bool turned) {
        return turned ? PtxTrims{trim.left, trim.right, trim.bottom, trim.top}
                      : PtxTrims{trim.bottom, trim.top, trim.left, trim.right};
    }
    bool dependOnTurning() const { return onSheet(true) != onSheet(false); }
};

struct PtxTrimField {
    Length PtxTrims::*trim;
    int field;       ///< of MATERIALS
    const char* key; ///< in a stock's label data
};

inline constexpr std::array<PtxTrimField, 7> ptxTrimFields{{{&PtxTrims::rip, 9, "rip_trim"},
                                                            {&PtxTrims::ripEnd, 10, "rip_end_trim"},
                                                            {&PtxTrims::cross, 11, "cross_trim"},
                                                            {&PtxTrims::crossEnd, 12, "cross_end_trim"},
                                                            {&PtxTrims::head, 13, "head_trim"},
                                                            {&PtxTrims::recut, 14, "recut_trim"},
                                                            {&PtxTrims::recutEnd, 15, "recut_end_trim"}}};

/// One that is left empty is 0.
PtxTrims ptxTrimsOf(const PtxRecord& material);

/// Whether the record leaves a trim of the board's edges to the saw's own setting.
bool leavesTrimsOpen(const PtxRecord& material);

/// Puts those of the material's trims into the stock's label data that its own trim doesn't tell.
void keepPtxTrims(const PtxRecord& material, Stock& stock);
std::optional<Length> keptPtxTrim(const Stock& stock, const PtxTrimField& field);
bool hadTrimsOpen(const Stock& stock);

/// The format has trims only for a material. Those of a board that differs go into a NOTES record, which saws pass
/// over. `board` counts from 1, and `sizes` are left, right, bottom and top.
std::string boardTrimNote(int board, const std::array<std::string, 4>& sizes);
/// The board's index and its trim. None for any other note.
std::optional<std::pair<int, Trim>> readBoardTrimNote(const PtxRecord& note);

} // namespace sheetwise
