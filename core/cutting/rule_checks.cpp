#include "core/cutting/rule_checks.h"

#include "core/cutting/cut_tree.h"
#include "core/cutting/plan_cost.h"
#include "core/cutting/slicing.h"
#include "core/model/span.h"
#include "core/model/text.h"

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// Does as the saw does, and trusts nothing of the tree but where each blade runs.
class SawReplay {
public:
    SawReplay(const Job& job, const Sheet& sheet, const CutTree& tree)
        : cutting_(job.cutting), sheet_(sheet), tree_(tree), usable_(usableArea(job.stock[sheet.stock])),
          bench_(tree.pieces.size()) {
        usable_.length = takenLength(job, sheet) - job.stock[sheet.stock].trim.right - usable_.x;
        Held raw{rawRect(job, sheet)};
        for (const PlacedPart& placed : sheet.parts)
            raw.parts.push_back(placed.rect);
        if (cutting_.firstCut != FirstCut::Any) {
            raw.stage = 1;
            raw.ripped = cutting_.firstCut == FirstCut::Rip;
        }
        bench_[0] = std::move(raw);
    }

    bool succeeds() {
        std::size_t freed = 0;
        if (!std::all_of(tree_.cuts.begin(), tree_.cuts.end(), [this](const Cut& cut) { return make(cut); }))
            return false;
        for (const std::optional<Held>& piece : bench_)
            freed += piece && piece->parts == std::vector{piece->rect} && !tooWide(*piece) ? 1 : 0;
        return freed == sheet_.parts.size();
    }

private:
    struct Held {
        Rect rect;
        std::vector<Rect> parts{};
        int stage = 0; ///< of the cuts that made it, and whether they were rips
        std::optional<bool> ripped{};
    };

    bool tooWide(const Held& piece) const {
        return cutting_.maxStrip > 0 && piece.stage == 1 && !piece.parts.empty() &&
               (piece.ripped == true ? piece.rect.width : piece.rect.length) > cutting_.maxStrip;
    }

    bool make(const Cut& cut) {
        std::optional<Held> taken = std::exchange(bench_[cut.piece], std::nullopt);
        if (!taken)
            return false;
        if (cut.kind == Cut::Kind::OffRoll) {
            bench_[cut.fenced] = std::move(taken);
            return true;
        }
        const Held& piece = *taken;
        const bool rip = cut.alongLength;
        const auto [low, high] = spanOf(piece.rect, !rip);
        const Length bladeLow = cut.fromFarEdge ? high - cut.fence - cutting_.kerf : low + cut.fence;
        const Length bladeHigh = bladeLow + cutting_.kerf;
        std::array<Held, 2> sides{Held{piece.rect, {}, piece.stage, piece.ripped},
                                  Held{piece.rect, {}, piece.stage, piece.ripped}};
        (rip ? sides[0].rect.width : sides[0].rect.length) = bladeLow - low;
        (rip ? sides[1].rect.y : sides[1].rect.x) = bladeHigh;
        (rip ? sides[1].rect.width : sides[1].rect.length) = high - bladeHigh;
        for (const Rect& part : piece.parts) {
            const Span extent = spanOf(part, !rip);
            if (extent.high > bladeLow && extent.low < bladeHigh)
                return false;
            sides[extent.low >= bladeHigh ? 1 : 0].parts.push_back(part);
        }
        const Span inside = spanOf(usable_, !rip);
        if (cut.kind != Cut::Kind::Trim || (bladeHigh > inside.low && bladeLow < inside.high)) {
            const bool turned = piece.ripped != rip;
            const int stage = piece.stage + (turned ? 1 : 0);
            if ((turned && tooWide(piece)) ||
                (cutting_.stages > 0 && stage > cutting_.stages && piece.parts.size() > 1) ||
                (cutting_.minWaste > 0 && std::min(bladeLow - low, high - bladeHigh) < cutting_.minWaste) ||
                std::min(piece.rect.length, piece.rect.width) < cutting_.minStrip)
                return false;
            for (Held& side : sides) {
                side.stage = stage;
                side.ripped = rip;
            }
        }
        bench_[cut.fenced] = std::move(sides[cut.fromFarEdge ? 1 : 0]);
        if (cut.rest >= 0)
            bench_[cut.rest] = std::move(sides[cut.fromFarEdge ? 0 : 1]);
        return true;
    }

    const Cutting& cutting_;
    const Sheet& sheet_;
    const CutTree& tree_;
    Rect usable_;
    std::vector<std::optional<Held>> bench_; ///< by the tree's numbers
};

bool keepsSawRules(const Job& job, const Sheet& sheet) {
    const std::optional<CutTree> tree = cutTree(job, sheet);
    return tree && SawReplay(job, sheet, *tree).succeeds();
}

std::optional<Violation> checkGroup(const Job& job, const MatchGroup& group, const Sheet& sheet, int first) {
    const auto inGroup = [&](const PlacedPart& placed) { return job.parts[placed.part].match == group.name; };
    std::vector<std::pair<int, Rect>> found;
    Rect block{sheet.parts[first].rect.x, sheet.parts[first].rect.y, group.length, group.width};
    for (const PlacedPart& placed : sheet.parts)
        if (inGroup(placed)) {
            found.emplace_back(placed.part, placed.rect);
            block.x = std::min(block.x, placed.rect.x);
            block.y = std::min(block.y, placed.rect.y);
        }
    std::vector<std::pair<int, Rect>> wanted;
    wanted.reserve(group.members.size());
    for (const auto& [row, rect, rotated, pinned] : group.members)
        wanted.emplace_back(row, Rect{block.x + rect.x, block.y + rect.y, rect.length, rect.width});
    std::sort(found.begin(), found.end());
    std::sort(wanted.begin(), wanted.end());
    if (found != wanted)
        return Violation{
            Violation::Kind::BrokenMatch, -1, first,
            fillIn(translate("Core", "the parts of %1 must lie together and in their order"), {group.name})};
    for (int i = 0; i < std::ssize(sheet.parts); ++i)
        if (const PlacedPart& placed = sheet.parts[i];
            !inGroup(placed) && spanOf(placed.rect, true).within(job.cutting.kerf, spanOf(block, true)) &&
            spanOf(placed.rect, false).within(job.cutting.kerf, spanOf(block, false)))
            return Violation{Violation::Kind::BrokenMatch, -1, i,
                             fillIn(translate("Core", "%1 lies in the block of %2"),
                                    {nameInViolation(job, placed.part), group.name})};
    return {};
}

} // namespace

std::string nameInViolation(const Job& job, int row) {
    const std::string& name = job.parts[row].name;
    return name.empty() ? fillIn(translate("Core", "part %1"), {std::to_string(row + 1)}) : name;
}

std::optional<Violation> checkMatches(const Job& job, const std::vector<MatchGroup>& groups, const Sheet& sheet) {
    std::map<std::string_view, int> firstOf;
    for (int i = 0; i < std::ssize(sheet.parts); ++i)
        if (const std::string& match = job.parts[sheet.parts[i].part].match; !match.empty())
            firstOf.try_emplace(match, i);
    if (firstOf.empty())
        return {};
    for (const MatchGroup& group : groups)
        if (const auto first = firstOf.find(group.name); first != firstOf.end())
            if (std::optional<Violation> violation = checkGroup(job, group, sheet, first->second))
                return violation;
    return {};
}

std::optional<Violation> checkSawRules(const Job& job, const Sheet& sheet) {
    const Cutting& cutting = job.cutting;
    if (!hasSawRules(cutting) || keepsSawRules(job, sheet))
        return {};
    // The rules come on one by one, to name the one that is too much. The cut tree needs no part rows.
    Job eased{{}, job.units, cutting, {job.stock[sheet.stock]}};
    const Sheet alone{.parts = sheet.parts, .pieces = sheet.pieces};
    const auto breach = [&job](const std::string& text, Length limit) {
        return Violation{Violation::Kind::AgainstSawRules, -1, -1,
                         fillIn(text, {displayTextWithUnit(limit, job.units)})};
    };
    eased.cutting.minStrip = eased.cutting.maxStrip = 0;
    if (cutting.minWaste > 0 && !keepsSawRules(eased, alone))
        return breach(translate("Core", "a cut would leave a piece narrower than %1"), cutting.minWaste);
    eased.cutting.minStrip = cutting.minStrip;
    if (cutting.maxStrip == 0 || (cutting.minStrip > 0 && !keepsSawRules(eased, alone)))
        return breach(translate("Core", "a piece narrower than %1 would have to be cut again"), cutting.minStrip);
    return breach(translate("Core", "a first strip would be wider than %1"), cutting.maxStrip);
}

} // namespace sheetwise
