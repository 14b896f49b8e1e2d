#include "core/editing/marking.h"

#include "core/cutting/verifier.h"
#include "core/planning/figures.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// The rows that are spoiled together, once for each piece.
std::vector<int> spoiledWith(const Job& job, int row) {
    const std::string& group = job.parts[row].match;
    if (group.empty() || job.parts[row].quantity <= 0)
        return {row};
    std::vector<int> rows;
    for (int member = 0; member < std::ssize(job.parts); ++member)
        if (job.parts[member].match == group)
            rows.insert(rows.end(), std::max(0, job.parts[member].pieces()), member);
    return rows;
}

int piecesWelcome(const Part& part) {
    return part.pieces() + part.extra;
}

/// Takes uncut sheets out, the last first, until the rest is what the job asks for and has in stock.
void dropExcess(const Job& job, Plan& plan) {
    std::vector<int> useful = usefulCopies(job, plan);
    std::vector<int> taken(job.stock.size());
    for (const Sheet& sheet : plan.sheets)
        taken[sheet.stock] += sheet.count;
    for (auto sheet = plan.sheets.rbegin(); sheet != plan.sheets.rend(); ++sheet) {
        const auto tooMany = [&](const PlacedPart& placed) {
            return useful[placed.part] > piecesWelcome(job.parts[placed.part]);
        };
        const std::optional<int> inStock = job.stock[sheet->stock].quantity;
        while (sheet->count > sheet->started() &&
               (std::ranges::any_of(sheet->parts, tooMany) || (inStock && taken[sheet->stock] > *inStock))) {
            --sheet->count;
            --taken[sheet->stock];
            for (const PlacedPart& placed : sheet->parts)
                --useful[placed.part];
        }
    }
    std::erase_if(plan.sheets, [](const Sheet& sheet) { return sheet.count == 0; });
}

} // namespace

void markCut(const Job& job, Plan& plan, const std::vector<CutMark>& marks) {
    for (const CutMark& mark : marks) {
        Sheet& sheet = plan.sheets[mark.pattern];
        const int done = std::clamp(mark.done, 0, sheet.count);
        const auto halfCut = std::ssize(sheet.begun);
        const auto finished = done < sheet.done || done == 0 ? halfCut : done - sheet.done;
        sheet.begun.erase(sheet.begun.begin(), sheet.begun.begin() + std::min(halfCut, finished));
        const bool reopened = sheet.isCut() && done < sheet.count;
        sheet.done = done;
        // The rules may have changed since it was planned.
        if (Sheet uncut{sheet.stock, 1, sheet.parts, false, sheet.pieces}; reopened && !verifySheet(job, uncut).empty())
            sheet.count = done;
    }
    settleProgress(job, plan);
}

void markAllCut(const Job& job, Plan& plan) {
    std::vector<CutMark> marks;
    marks.reserve(plan.sheets.size());
    for (int pattern = 0; pattern < std::ssize(plan.sheets); ++pattern)
        marks.push_back({pattern, plan.sheets[pattern].count});
    markCut(job, plan, marks);
}

bool markSpoiled(const Job& job, Plan& plan, int row) {
    if (const PartTally tally = tallyParts(job, plan)[row]; tally.spoiled >= tally.started)
        return false;
    for (const int each : spoiledWith(job, row))
        plan.sawProgress.spoiled.push_back(each);
    settleProgress(job, plan);
    return true;
}

bool unmarkSpoiled(const Job& job, Plan& plan, int row) {
    Plan sound = plan;
    std::vector<int>& spoiled = sound.sawProgress.spoiled;
    if (std::ranges::find(spoiled, row) == spoiled.end())
        return false;
    for (const int each : spoiledWith(job, row))
        if (const auto mark = std::ranges::find(spoiled, each); mark != spoiled.end())
            spoiled.erase(mark);
    if (usefulCopies(job, sound)[row] > piecesWelcome(job.parts[row]))
        return false;
    plan = std::move(sound);
    settleProgress(job, plan);
    return true;
}

void settleProgress(const Job& job, Plan& plan) {
    if (hasProgress(plan))
        fixPatternNumbers(plan);
    const std::vector<PartTally> tallies = tallyParts(job, plan);
    std::vector<int>& spoiled = plan.sawProgress.spoiled;
    spoiled.clear();
    for (int row = 0; row < std::ssize(tallies); ++row)
        spoiled.insert(spoiled.end(), tallies[row].spoiled, row);
    const std::vector<Unplaced> missing = plan.unplaced;
    const int sheets = plan.summary.sheets;
    dropExcess(job, plan);
    refreshFigures(job, plan);
    plan.summary.optimal = plan.summary.optimal && plan.unplaced == missing && plan.summary.sheets == sheets;
}

} // namespace sheetwise
