#pragma once

#include "core/model/progress.h"

namespace sheetwise {

// Each takes a valid plan with the job that it was made for, and leaves it valid. The first mark fixes the numbers of
// the patterns.

/// That so many of a pattern's sheets are cut.
struct CutMark {
    int pattern = 0; ///< its index
    int done = 0;
};

/// A mark that lowers `done`, or is 0, also takes back what is half cut of its pattern.
void markCut(const Job& job, Plan& plan, const std::vector<CutMark>& marks);
void markAllCut(const Job& job, Plan& plan);

/// One more piece of the row is needed again, and with it all of its matched group. False if no sound one is on a cut
/// or half-cut sheet.
bool markSpoiled(const Job& job, Plan& plan, int row);
/// Takes that back. False if there is no such mark, or if the piece's replacement is planned already.
bool unmarkSpoiled(const Job& job, Plan& plan, int row);

/// To be called after `done` or `begun` were changed directly. Sheets that are not cut after all may have been all that
/// kept a spoiled or surplus part in the plan, or made it valid: they then leave it, and their parts are unplaced.
void settleProgress(const Job& job, Plan& plan);

} // namespace sheetwise
