#include "core/cutting/verifier.h"

#include "core/cutting/plan_cost.h"
#include "core/cutting/rule_checks.h"
#include "core/model/materials.h"
#include "core/model/progress.h"
#include "core/model/text.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <set>

namespace sheetwise {
namespace {

using Breach = Violation::Kind;

/// A part with one kerf added along its far sides, so that legal neighbours at most touch. Index 0 is x, 1 is y.
struct KerfBox {
    std::array<Length, 2> low;
    std::array<Length, 2> high;
};

/// Sweeps along x. The boxes that the line crosses are disjoint in y until the first overlap.
std::optional<std::pair<int, int>> findOverlap(const std::vector<KerfBox>& boxes) {
    std::vector<int> order(boxes.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return boxes[a].low[0] < boxes[b].low[0]; });
    using Entry = std::pair<Length, int>;
    std::set<Entry> crossed;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ends;
    for (const int i : order) {
        const KerfBox& box = boxes[i];
        for (; !ends.empty() && ends.top().first <= box.low[0]; ends.pop())
            crossed.erase({boxes[ends.top().second].low[1], ends.top().second});
        const auto above = crossed.lower_bound({box.high[1], -1});
        if (above != crossed.begin() && boxes[std::prev(above)->second].high[1] > box.low[1])
            return std::minmax(i, std::prev(above)->second);
        crossed.emplace(box.low[1], i);
        ends.emplace(box.high[0], i);
    }
    return {};
}

/// Stages needed to part all boxes from one another, making every possible cut at each; none if no saw can.
std::optional<int> stagesNeeded(std::vector<KerfBox> boxes, int firstAxis) {
    struct Piece {
        std::size_t begin;
        std::size_t end;
        int stage;
    };
    int deepest = 0;
    std::vector<Piece> pieces{{0, boxes.size(), 1}};
    while (!pieces.empty()) {
        const Piece piece = pieces.back();
        pieces.pop_back();
        if (piece.end - piece.begin < 2)
            continue;
        const int axis = (firstAxis + piece.stage - 1) % 2;
        std::sort(boxes.data() + piece.begin, boxes.data() + piece.end,
                  [axis](const KerfBox& a, const KerfBox& b) { return a.low[axis] < b.low[axis]; });
        std::size_t begin = piece.begin;
        Length reach = boxes[begin].high[axis];
        for (std::size_t i = begin + 1; i < piece.end; ++i) {
            if (boxes[i].low[axis] >= reach) {
                pieces.push_back({begin, i, piece.stage + 1});
                begin = i;
            }
            reach = std::max(reach, boxes[i].high[axis]);
        }
        if (begin == piece.begin && piece.stage > 1)
            return {};
        pieces.push_back({begin, piece.end, piece.stage + 1});
        deepest = std::max(deepest, piece.stage);
    }
    return deepest;
}

std::optional<Violation> checkSawing(const std::vector<KerfBox>& boxes, const Cutting& cutting) {
    // A rip runs along x, so it parts the boxes by y.
    std::optional<int> needed = stagesNeeded(boxes, cutting.firstCut == FirstCut::Rip ? 1 : 0);
    if (!needed)
        return Violation{Breach::NotGuillotine, -1, -1,
                         translate("Core", "the parts can't be freed by cuts that run edge to edge")};
    int stages = *needed;
    if (cutting.stages > 0 && stages > cutting.stages && cutting.firstCut == FirstCut::Any)
        stages = std::min(stages, stagesNeeded(boxes, 1).value_or(stages));
    if (cutting.stages == 0 || stages <= cutting.stages)
        return {};
    return Violation{Breach::TooManyStages, -1, -1,
                     fillIn(translate("Core", "this needs %1 stages of cuts, and the limit is %2"),
                            {std::to_string(stages), std::to_string(cutting.stages)})};
}

std::optional<Violation> checkPlacedPart(const Job& job, const Materials& materials, const Stock& stock,
                                         const PlacedPart& placed, int index, bool cut) {
    if (placed.part < 0 || placed.part >= std::ssize(job.parts))
        return Violation{Breach::UnknownRow, -1, index, translate("Core", "a part is not in the job")};
    const auto breach = [&](Breach kind, const std::string& text) {
        return Violation{kind, -1, index, fillIn(text, {nameInViolation(job, placed.part)})};
    };
    const Part& part = job.parts[placed.part];
    const Rect& rect = placed.rect;
    const Rect usable = usableArea(stock);
    if ((placed.rotated ? rect.width : rect.length) != cutLength(part, job.cutting) ||
        (placed.rotated ? rect.length : rect.width) != cutWidth(part, job.cutting) || rect.length <= 0 ||
        (rect.width <= 0 && !part.isBar()))
        return breach(Breach::WrongSize, translate("Core", "%1 has the wrong size"));
    if (!materials.suits(part, stock))
        return breach(Breach::WrongMaterial, translate("Core", "%1 is on the wrong material"));
    // The rules may have changed since it was cut.
    if (cut)
        return {};
    if (!grainAllows(part, placed.rotated))
        return breach(Breach::AgainstGrain, translate("Core", "%1 lies against its grain"));
    if (rect.x < usable.x || rect.y < usable.y || rect.x > usable.right() - rect.length ||
        rect.y > usable.top() - rect.width)
        return breach(Breach::OutsideTrim, translate("Core", "%1 reaches into the trim or past the edge"));
    for (const Rect& defect : stock.defects)
        if (rect.x < defect.right() && defect.x < rect.right() && rect.y < defect.top() && defect.y < rect.top())
            return breach(Breach::OnDefect, translate("Core", "%1 lies on a defect"));
    return {};
}

/// A roll's defects are measured from its start, so it has only one length.
std::optional<int> quantityInStore(const Stock& stock) {
    return stock.isRoll() && !stock.defects.empty() ? std::min(1, stock.quantity.value_or(1)) : stock.quantity;
}

std::vector<Violation> checkSheet(const Job& job, const Materials& materials, const std::vector<MatchGroup>& groups,
                                  const Sheet& sheet) {
    if (sheet.stock < 0 || sheet.stock >= std::ssize(job.stock))
        return {{Breach::UnknownRow, -1, -1, translate("Core", "the stock is not in the job")}};
    if (sheet.parts.empty() || sheet.count < 1)
        return {{Breach::EmptySheet, -1, -1, translate("Core", "nothing is cut from it")}};
    if (sheet.done < 0 || std::ssize(sheet.begun) > sheet.count - sheet.done)
        return {{Breach::WrongQuantity, -1, -1, translate("Core", "more sheets are cut than it has")}};

    std::vector<Violation> violations;
    for (int i = 0; i < std::ssize(sheet.parts); ++i)
        if (auto violation = checkPlacedPart(job, materials, job.stock[sheet.stock], sheet.parts[i], i, sheet.isCut()))
            violations.push_back(std::move(*violation));
    if (!violations.empty() || sheet.isCut())
        return violations;
    if (const Length table = job.cutting.tableLength;
        table > 0 && job.stock[sheet.stock].isRoll() && takenLength(job, sheet) > table)
        return {{Breach::OutsideTrim, -1, -1, translate("Core", "this length of roll is longer than the table")}};

    std::vector<KerfBox> boxes;
    boxes.reserve(sheet.parts.size());
    const Length kerf = job.cutting.kerf;
    const bool bar = job.stock[sheet.stock].isBar();
    for (const PlacedPart& placed : sheet.parts)
        boxes.push_back(
            {{placed.rect.x, placed.rect.y}, {placed.rect.right() + kerf, bar ? 1 : placed.rect.top() + kerf}});
    if (const auto pair = findOverlap(boxes))
        return {{Breach::Overlap, -1, pair->second,
                 fillIn(kerf > 0 ? translate("Core", "%1 overlaps %2, or is less than a kerf from it")
                                 : translate("Core", "%1 overlaps %2"),
                        {nameInViolation(job, sheet.parts[pair->second].part),
                         nameInViolation(job, sheet.parts[pair->first].part)})}};
    std::optional<Violation> violation = checkMatches(job, groups, sheet);
    if (!violation && !bar && job.cutting.style == CutStyle::Guillotine) {
        violation = checkSawing(boxes, job.cutting);
        if (!violation)
            violation = checkSawRules(job, sheet);
    }
    if (violation)
        violations.push_back(std::move(*violation));
    return violations;
}

/// The sheets must be sound.
void checkRollLengths(const Job& job, const Plan& plan, std::vector<Violation>& violations) {
    std::map<int, Length> taken;
    std::set<int> stillNeeded;
    for (const Sheet& sheet : plan.sheets)
        if (job.stock[sheet.stock].rollLength) {
            taken[sheet.stock] += sheet.count * (takenLength(job, sheet) + job.cutting.kerf);
            if (sheet.started() < sheet.count)
                stillNeeded.insert(sheet.stock);
        }
    for (const auto& [row, length] : taken)
        if (const Length left = job.stock[row].rollLength.value_or(0);
            stillNeeded.contains(row) && length - job.cutting.kerf > left)
            violations.push_back(
                {Breach::TooMuchStock, -1, -1,
                 fillIn(translate("Core", "Stock %1: %2 used, but %3 in store"),
                        {std::to_string(row + 1), displayTextWithUnit(length - job.cutting.kerf, job.units),
                         displayTextWithUnit(left, job.units)})});
}

} // namespace

std::vector<Violation> verifySheet(const Job& job, const Sheet& sheet) {
    const bool matched = std::any_of(sheet.parts.begin(), sheet.parts.end(), [&job](const PlacedPart& placed) {
        return placed.part >= 0 && placed.part < std::ssize(job.parts) && !job.parts[placed.part].match.empty();
    });
    return checkSheet(job, Materials(job.stock), matched ? matchGroups(job) : std::vector<MatchGroup>(), sheet);
}

std::vector<Violation> verify(const Job& job, const Plan& plan) {
    std::vector<Violation> violations;
    std::vector<std::int64_t> made(job.parts.size());
    std::vector<std::int64_t> taken(job.stock.size());
    std::vector<std::int64_t> started(job.stock.size());
    std::set<int> numbers;
    const auto tally = [](std::vector<std::int64_t>& counts, int row, int count) {
        const bool known = row >= 0 && row < std::ssize(counts);
        if (known)
            counts[row] += count;
        return known;
    };
    const std::vector<MatchGroup> groups = matchGroups(job);
    const Materials materials(job.stock);
    for (int i = 0; i < std::ssize(plan.sheets); ++i) {
        const Sheet& sheet = plan.sheets[i];
        for (Violation& violation : checkSheet(job, materials, groups, sheet)) {
            violation.sheet = i;
            violation.number = sheet.number;
            violations.push_back(std::move(violation));
        }
        if (!numbers.insert(patternNumber(plan, i)).second)
            violations.push_back(
                {Breach::UnknownRow, i, -1, translate("Core", "another pattern has the same number"), sheet.number});
        tally(started, sheet.stock, std::min(sheet.done, sheet.count));
        tally(started, sheet.stock, static_cast<int>(sheet.begun.size()));
        tally(taken, sheet.stock, sheet.count);
        for (const PlacedPart& placed : sheet.parts)
            tally(made, placed.part, sheet.count);
    }
    if (violations.empty())
        checkRollLengths(job, plan, violations);
    const std::vector<PartTally> tallies = tallyParts(job, plan);
    for (std::size_t row = 0; row < made.size(); ++row)
        made[row] -= tallies[row].spoiled + tallies[row].surplus;
    // What is placed beyond the quantity is extra, and no extra copy is ever listed as unplaced.
    for (std::size_t row = 0; row < made.size(); ++row)
        made[row] -=
            std::clamp<std::int64_t>(made[row] - job.parts[row].pieces(), 0, std::max(0, job.parts[row].extra));
    for (const Unplaced& unplaced : plan.unplaced) {
        if (!tally(made, unplaced.part, unplaced.quantity))
            violations.push_back({Breach::UnknownRow, -1, -1, translate("Core", "an unplaced part is not in the job")});
        else if (unplaced.quantity < 1 || unplaced.reason.empty())
            violations.push_back({Breach::WrongQuantity, -1, -1,
                                  fillIn(translate("Core", "%1 is listed as unplaced without a quantity or a reason"),
                                         {nameInViolation(job, unplaced.part)})});
    }
    for (int row = 0; row < std::ssize(made); ++row)
        if (made[row] != job.parts[row].pieces())
            violations.push_back({Breach::WrongQuantity, -1, -1,
                                  fillIn(translate("Core", "%1: %2 placed or listed as unplaced, but %3 wanted"),
                                         {nameInViolation(job, row), std::to_string(made[row]),
                                          std::to_string(job.parts[row].pieces())})});
    for (int row = 0; row < std::ssize(taken); ++row)
        if (const std::optional<int> quantity = quantityInStore(job.stock[row]);
            quantity && taken[row] > std::max<std::int64_t>(*quantity, started[row]))
            violations.push_back(
                {Breach::TooMuchStock, -1, -1,
                 fillIn(translate("Core", "Stock %1: %2 used, but %3 in store"),
                        {std::to_string(row + 1), std::to_string(taken[row]), std::to_string(*quantity)})});
    return violations;
}

std::string describe(const Violation& violation) {
    if (violation.sheet < 0)
        return violation.message;
    return fillIn(translate("Core", "Pattern %1: %2"),
                  {std::to_string(violation.number > 0 ? violation.number : violation.sheet + 1), violation.message});
}

} // namespace sheetwise
