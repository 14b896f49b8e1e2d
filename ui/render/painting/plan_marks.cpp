#include "ui/render/painting/plan_marks.h"

#include "core/cutting/placed_groups.h"
#include "core/model/progress.h"

#include <algorithm>

namespace sheetwise {

PlanMarks::PlanMarks(const Job& job, const Plan& plan) {
    const bool begun = hasProgress(plan);
    if (!begun && std::all_of(job.parts.begin(), job.parts.end(),
                              [](const Part& part) { return part.match.empty() && part.extra == 0; }))
        return;
    const ExtraCopies extras(job, plan);
    for (int index = 0; index < std::ssize(plan.sheets); ++index) {
        const Sheet& sheet = plan.sheets[index];
        std::vector<PartMark>& marks = marks_.emplace_back(sheet.parts.size());
        for (int placed = 0; placed < std::ssize(marks); ++placed)
            if (const int extra = extras.count(index, placed); extra > 0)
                marks[placed] = {.extra = extra, .sheets = sheet.count};
        for (const PlacedGroup& group : placedGroups(job, sheet))
            for (int member = 0; member < std::ssize(group.members); ++member) {
                marks[group.members[member]].place = member + 1;
                marks[group.members[member]].groupSize = static_cast<int>(group.members.size());
            }
    }
    if (!begun)
        return;
    // The copies of a row are all alike, so the last ones that were cut are those called surplus or spoiled.
    std::vector<PartTally> left = tallyParts(job, plan);
    for (auto index = std::ssize(plan.sheets) - 1; index >= 0; --index) {
        const Sheet& sheet = plan.sheets[index];
        for (auto placed = std::ssize(sheet.parts) - 1; placed >= 0; --placed) {
            PartTally& tally = left[sheet.parts[placed].part];
            PartMark& mark = marks_[index][placed];
            tally.surplus -= mark.surplus = std::min(tally.surplus, sheet.started());
            tally.spoiled -= mark.spoiled = std::min(tally.spoiled, sheet.started() - mark.surplus);
            if (mark.surplus + mark.spoiled > 0)
                mark.sheets = sheet.count;
        }
    }
}

} // namespace sheetwise
