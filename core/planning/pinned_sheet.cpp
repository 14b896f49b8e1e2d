#include "core/planning/pinned_sheet.h"

#include "core/cutting/cut_tree.h"
#include "core/cutting/slicing.h"
#include "core/model/match_group.h"
#include "core/model/span.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// Moves the loose parts to the held ones if their block `stays`, and says whether there were any.
template <typename Stays>
bool holdBlocks(const Job& job, PinnedSheet& sheet, Stays stays) {
    std::vector<PlacedPart>& loose = sheet.loose.parts;
    std::map<std::string_view, bool> groupStays;
    for (const PlacedPart& block : asBlocks(job, loose))
        if (const std::string& match = job.parts[block.part].match; !match.empty())
            groupStays[match] = stays(block);
    const auto staying = std::stable_partition(loose.begin(), loose.end(), [&](const PlacedPart& placed) {
        const std::string& match = job.parts[placed.part].match;
        return !(match.empty() ? stays(placed) : groupStays[match]);
    });
    const bool any = staying != loose.end();
    sheet.held.parts.insert(sheet.held.parts.end(), staying, loose.end());
    loose.erase(staying, loose.end());
    return any;
}

/// The stretches before, between and behind the parts.
std::vector<Room> roomsOnBar(const Job& job, Sheet held) {
    const Rect usable = usableArea(job.stock[held.stock]);
    std::ranges::sort(held.parts, {}, &PlacedPart::rect);
    std::vector<Room> rooms;
    Length from = usable.x;
    for (const PlacedPart& placed : held.parts) {
        rooms.push_back({{from, 0, placed.rect.x - job.cutting.kerf - from, 0}});
        from = placed.rect.right() + job.cutting.kerf;
    }
    rooms.push_back({{from, 0, usable.right() - from, 0}});
    std::erase_if(rooms, [](const Room& room) { return room.rect.length <= 0; });
    return rooms;
}

void dropUselessRooms(const Job& job, PinnedSheet& sheet) {
    const Cutting& cutting = job.cutting;
    std::vector<PlacedPart> blocks = asBlocks(job, sheet.held.parts);
    std::erase_if(blocks, [&job](const PlacedPart& block) { return job.parts[block.part].match.empty(); });
    std::erase_if(sheet.rooms, [&](const Room& room) {
        return (room.rect.width == 0 ? room.rect.length : std::min(room.rect.length, room.rect.width)) <
                   std::max(cutting.minWaste, cutting.minStrip) ||
               std::any_of(blocks.begin(), blocks.end(), [&](const PlacedPart& block) {
                   return spanOf(room.rect, true).within(cutting.kerf, spanOf(block.rect, true)) &&
                          spanOf(room.rect, false).within(cutting.kerf, spanOf(block.rect, false));
               });
    });
}

/// Whether the held parts can be cut both with the rooms empty and with each room brought out whole.
bool roomsKeepSawRules(const Job& job, const PinnedSheet& sheet) {
    if (!hasSawRules(job.cutting))
        return true;
    Sheet withRooms = sheet.held;
    for (const Room& room : sheet.rooms)
        withRooms.parts.push_back({0, room.rect});
    return !job.stock[sheet.held.stock].isRoll() && cutTree(job, sheet.held) && cutTree(job, withRooms);
}

} // namespace

PinnedSheet splitAtPins(const Job& job, const Sheet& sheet, bool keepStart, bool mayEndRoll) {
    constexpr int mostRounds = 8;
    const Sheet bare{sheet.stock, sheet.count, {}, sheet.locked};
    if (sheet.locked)
        return {sheet, bare, {}};
    PinnedSheet split{bare, sheet, {}};
    holdBlocks(job, split, [](const PlacedPart& block) { return block.pinned; });
    if (!keepStart)
        split.loose = bare;

    // Holding a part that lies in no room changes the rooms, which may leave another part in none.
    for (int round = 0;; ++round) {
        split.rooms = job.stock[sheet.stock].isBar()
                          ? roomsOnBar(job, split.held)
                          : roomsAround(job, split.held, keepStart ? sheet : split.held, mayEndRoll);
        dropUselessRooms(job, split);
        const auto astride = [&](const PlacedPart& block) {
            return round == mostRounds || std::none_of(split.rooms.begin(), split.rooms.end(),
                                                       [&block](const Room& room) { return room.holds(block.rect); });
        };
        if (!holdBlocks(job, split, astride))
            break;
    }
    return roomsKeepSawRules(job, split) ? split : PinnedSheet{sheet, bare, {}};
}

} // namespace sheetwise
