#include "core/model/progress.h"

#include <algorithm>
#include <set>

namespace sheetwise {

bool hasProgress(const Plan& plan) {
    return std::ranges::any_of(plan.sheets, [](const Sheet& sheet) { return sheet.started() > 0; });
}

SheetCount countSheets(const Plan& plan) {
    SheetCount count;
    for (const Sheet& sheet : plan.sheets) {
        count.cut += sheet.done;
        count.halfCut += sheet.started() - sheet.done;
        count.all += sheet.count;
    }
    return count;
}

std::vector<PartTally> tallyParts(const Job& job, const Plan& plan) {
    std::vector<PartTally> tallies(job.parts.size());
    const auto known = [&job](int row) { return row >= 0 && row < std::ssize(job.parts); };
    // A file that is still to be verified may hold any count.
    const auto add = [](int& sum, int count) {
        sum = static_cast<int>(std::clamp<std::int64_t>(std::int64_t{sum} + count, 0, 1'000'000'000));
    };
    for (const Sheet& sheet : plan.sheets)
        for (const PlacedPart& placed : sheet.parts)
            if (known(placed.part)) {
                PartTally& tally = tallies[placed.part];
                add(tally.made, sheet.count);
                add(tally.started, sheet.done);
                add(tally.started, static_cast<int>(sheet.begun.size()));
                add(tally.cut, sheet.done);
            }
    for (const int row : plan.sawProgress.spoiled)
        if (known(row) && tallies[row].spoiled < tallies[row].started)
            ++tallies[row].spoiled;

    // The grain runs on only within one block, so a group that lacks a part is cut again whole.
    std::set<std::string_view> brokenGroups;
    for (std::size_t row = 0; row < tallies.size(); ++row)
        if (const Part& part = job.parts[row];
            !part.match.empty() && tallies[row].started - tallies[row].spoiled < part.pieces())
            brokenGroups.insert(part.match);
    for (std::size_t row = 0; row < tallies.size(); ++row) {
        const Part& part = job.parts[row];
        const int welcome = brokenGroups.contains(part.match) ? 0 : part.pieces() + part.extra;
        tallies[row].surplus = std::max(0, tallies[row].started - tallies[row].spoiled - std::max(0, welcome));
    }
    return tallies;
}

std::vector<int> usefulCopies(const Job& job, const Plan& plan) {
    std::vector<int> useful;
    useful.reserve(job.parts.size());
    for (const PartTally& tally : tallyParts(job, plan))
        useful.push_back(tally.useful());
    return useful;
}

std::vector<int> piecesToRecut(const Job& job, const Plan& plan) {
    const std::vector<PartTally> tallies = tallyParts(job, plan);
    std::vector<int> pieces(tallies.size());
    for (std::size_t row = 0; row < tallies.size(); ++row)
        pieces[row] = std::clamp(job.parts[row].pieces() - tallies[row].useful(), 0, tallies[row].spoiled);
    return pieces;
}

Part asCutPieces(Part part, const Cutting& cutting) {
    const Length length = cutLength(part, cutting);
    part.width = cutWidth(part, cutting);
    part.length = length;
    part.quantity = part.pieces();
    part.staves = part.sections = 1;
    part.banding = {};
    part.oversize = 0;
    part.oversizeWidth.reset();
    return part;
}

std::vector<OrderProgress> orderProgress(const Job& job, const Plan& plan) {
    const std::vector<PartTally> tallies = tallyParts(job, plan);
    std::vector<OrderProgress> orders;
    std::map<std::string_view, std::size_t> places;
    for (std::size_t row = 0; row < tallies.size(); ++row) {
        const Part& part = job.parts[row];
        if (part.quantity <= 0)
            continue;
        const auto [place, isNew] = places.try_emplace(part.order, orders.size());
        if (isNew)
            orders.push_back({part.order});
        orders[place->second].ready += std::min(tallies[row].ready() / part.piecesEach(), part.quantity);
        orders[place->second].wanted += part.quantity;
    }
    return orders;
}

int patternWithNumber(const Plan& plan, int number) {
    for (int index = 0; index < std::ssize(plan.sheets); ++index)
        if (patternNumber(plan, index) == number)
            return index;
    return -1;
}

int lastPatternNumber(const Plan& plan) {
    int last = plan.sawProgress.lastNumber;
    for (int index = 0; index < std::ssize(plan.sheets); ++index)
        last = std::max(last, patternNumber(plan, index));
    return last;
}

void fixPatternNumbers(Plan& plan) {
    int& last = plan.sawProgress.lastNumber;
    for (const Sheet& sheet : plan.sheets)
        last = std::max(last, sheet.number);
    for (Sheet& sheet : plan.sheets)
        if (sheet.number <= 0)
            sheet.number = ++last;
}

} // namespace sheetwise
