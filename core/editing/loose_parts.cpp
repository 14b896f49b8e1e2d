#include "core/editing/loose_parts.h"

#include "core/model/match_group.h"
#include "core/model/progress.h"

#include <utility>

namespace sheetwise {

std::vector<TrayEntry> trayEntries(const Job& job, const Plan& plan) {
    using Kind = TrayEntry::Kind;
    std::vector<TrayEntry> entries;
    std::map<std::string, std::size_t> groups;
    for (const Unplaced& unplaced : plan.unplaced) {
        const std::string& match = job.parts[unplaced.part].match;
        if (match.empty())
            entries.push_back({Kind::Part, unplaced.part, unplaced.quantity, unplaced.reason});
        else if (const auto [group, isNew] = groups.emplace(match, entries.size()); isNew)
            entries.push_back({Kind::MatchGroup, unplaced.part, unplaced.quantity, unplaced.reason});
        else
            entries[group->second].quantity += unplaced.quantity;
    }
    const std::vector<int> placed = usefulCopies(job, plan);
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        const Part& part = job.parts[row];
        if (placed[row] >= part.pieces() && placed[row] < part.pieces() + part.extra)
            entries.push_back({Kind::Extra, row, part.pieces() + part.extra - placed[row]});
    }
    return entries;
}

std::vector<PlacedPart> looseParts(const Job& job, int row) {
    const Part& part = job.parts[row];
    if (!part.match.empty())
        for (MatchGroup& group : matchGroups(job))
            if (group.name == part.match)
                return std::move(group.members);
    PlacedPart loose{row, {0, 0, cutLength(part, job.cutting), cutWidth(part, job.cutting)}, !grainAllows(part, false)};
    if (loose.rotated)
        std::swap(loose.rect.length, loose.rect.width);
    return {loose};
}

} // namespace sheetwise
