#include "core/search/first_plan.h"

#include "core/cutting/layout_cuts.h"
#include "core/model/score.h"
#include "core/search/strip_filler.h"

#include <algorithm>
#include <numeric>

namespace sheetwise {
namespace {

/// For each sheet, so many of the cheapest kinds of stock are tried.
constexpr int mostKindsTried = 6;
/// A roll takes all that is left, so it is tried only once it looks cheapest when filled this well.
constexpr double likelyRollFill = 0.85;
constexpr int laneHalvings = 12;
/// Choosing sheet by sheet can miss that one kind of stock alone is best. So many are tried alone.
constexpr std::size_t mostKindsAlone = 3;

double listPrice(const StockType& stock) {
    return stock.roll ? stock.costPerLength / static_cast<double>(stock.width) : stock.cost / stock.area();
}

class SheetBySheet {
public:
    /// `rows` is the stock to use, cheapest last.
    SheetBySheet(const Problem& problem, std::vector<int> rows)
        : problem_(problem), ruled_(problem.hasRules()), index_(problem.parts), copies_(problem.parts.size()),
          rows_(std::move(rows)) {
        for (const StockType& stock : problem.stock)
            stockLeft_.push_back(stock.quantity);
    }

    /// With `byTier`, parts of a lower priority get only the sheets that the higher ones leave.
    Solution solve(bool byTier) && {
        std::map<int, std::vector<int>, std::greater<>> tiers;
        for (int part = 0; byTier && part < std::ssize(problem_.parts); ++part) {
            tiers[problem_.parts[part].tier].push_back(part);
            index_.take(part, problem_.parts[part].quantity);
        }
        for (const auto& [tier, parts] : tiers) {
            for (const int part : parts)
                index_.take(part, -problem_.parts[part].quantity);
            fillSheets();
        }
        fillSheets();
        if (ruled_)
            placeRestAlone();
        return std::move(solution_);
    }

private:
    struct Trial {
        Layout layout;
        Area value = 0;
    };

    void fillSheets() {
        for (open_ = rows_; !open_.empty();)
            if (Trial best = nextSheet(); best.value > 0)
                takeCopies(std::move(best.layout));
    }

    /// Also closes the kinds of stock that are used up or of no more use.
    Trial nextSheet() {
        Trial best;
        std::pair<double, double> bestPrice;
        for (int i = static_cast<int>(open_.size()) - 1, trials = 0; i >= 0 && trials < mostKindsTried; --i) {
            const int row = open_[i];
            const StockType& stock = problem_.stock[row];
            const bool ofUse = stockLeft_[row] > 0 && index_.largest(0, extentOf(stock));
            if (ofUse && stock.roll && best.value > 0 && bestPrice.first <= listPrice(stock) / likelyRollFill) {
                ++trials;
                continue;
            }
            Trial trial = !ofUse ? Trial() : stock.roll ? fillRoll(row) : fillSheet(row);
            if (trial.value == 0) {
                open_.erase(open_.begin() + i);
                continue;
            }
            ++trials;
            const std::pair price(stock.cost / trial.value, stock.area() / trial.value);
            if (best.value == 0 || price < bestPrice || stock.roll) {
                best = std::move(trial);
                bestPrice = price;
            }
            if (stock.roll)
                break;
        }
        return best;
    }

    Trial fillSheet(int row) {
        Trial crosswise = fill(row, problem_.stock[row].length, 0);
        Trial lengthwise = fill(row, problem_.stock[row].length, 1);
        return lengthwise.value > crosswise.value ? std::move(lengthwise) : std::move(crosswise);
    }

    Trial fillRoll(int row) {
        const StockType& roll = problem_.stock[row];
        if (openingStage(roll, 0) < stageLimitOf(roll) || openingStage(roll, 0) == 1)
            if (Trial widest = fill(row, roll.length, 0); widest.value > 0) {
                Trial longest = fill(row, roll.length, 0, StripOpener::Longest);
                const bool shorter = longest.layout.placements.size() >= widest.layout.placements.size() &&
                                     usedLength(problem_, longest.layout) < usedLength(problem_, widest.layout);
                return shorter ? std::move(longest) : std::move(widest);
            }
        // Only lanes along the whole roll are possible, so look for the length at which they hold everything.
        Trial best = fill(row, roll.length, 1);
        Coord low = 0;
        for (int step = 0; step < laneHalvings; ++step) {
            const Coord middle = std::midpoint(low, usedLength(problem_, best.layout));
            if (Trial trial = fill(row, middle, 1); trial.value >= best.value * (1 - 1e-12))
                best = std::move(trial);
            else
                low = middle;
        }
        return best;
    }

    Trial fill(int row, Coord length, int firstAxis, StripOpener opener = StripOpener::Widest) {
        const StockType& stock = problem_.stock[row];
        Trial trial{{row, 1, fillWithStrips(problem_, stock, length, firstAxis, index_, opener)}};
        std::vector<Placement>& placements = trial.layout.placements;
        // The strips miss a few fine points of the rules, such as where a roll ends. The cut tree has the last word.
        for (std::size_t dropped = 1; ruled_ && !placements.empty() && !countCuts(problem_, stock, placements);
             dropped += 1 + dropped / 2)
            placements.resize(placements.size() - std::min(dropped, placements.size()));
        for (const Placement& placed : placements)
            trial.value += problem_.parts[placed.part].value;
        return trial;
    }

    /// A part may have only an odd place on a sheet, which the strips don't find.
    void placeRestAlone() {
        for (auto row = rows_.rbegin(); row != rows_.rend(); ++row)
            for (int part = 0; part < std::ssize(copies_) && stockLeft_[*row] > 0; ++part)
                if (const auto placed = index_.left(part) > 0 ? placeAlone(problem_, *row, part) : std::nullopt) {
                    takeCopies({*row, 1, {*placed}});
                    fillSheets();
                }
    }

    /// Repeats the pattern for as long as its parts and its stock last.
    void takeCopies(Layout layout) {
        for (const Placement& placed : layout.placements)
            ++copies_[placed.part];
        layout.count = stockLeft_[layout.stock];
        for (const Placement& placed : layout.placements)
            layout.count = std::min(layout.count, index_.left(placed.part) / copies_[placed.part]);
        for (const Placement& placed : layout.placements) {
            index_.take(placed.part, layout.count);
            copies_[placed.part] = 0;
        }
        stockLeft_[layout.stock] -= layout.count;
        solution_.layouts.push_back(std::move(layout));
    }

    const Problem& problem_;
    bool ruled_;
    PartIndex index_;
    std::vector<int> copies_;
    std::vector<int> stockLeft_;
    std::vector<int> rows_;
    std::vector<int> open_; ///< those of rows_ that are still of use
    Solution solution_;
};

} // namespace

Solution firstPlan(const Problem& problem) {
    std::vector<int> rows(problem.stock.size());
    std::iota(rows.rbegin(), rows.rend(), 0);
    std::stable_sort(rows.begin(), rows.end(),
                     [&](int a, int b) { return listPrice(problem.stock[a]) > listPrice(problem.stock[b]); });
    Solution best = SheetBySheet(problem, rows).solve(false);
    Score bestScore = scoreOf(problem, best);
    const auto consider = [&](Solution solution) {
        if (const Score score = scoreOf(problem, solution); score.savesOver(bestScore)) {
            best = std::move(solution);
            bestScore = score;
        }
    };
    if (bestScore.unplaced > 0 && problem.hasPriorities())
        consider(SheetBySheet(problem, rows).solve(true));
    const bool rackFirst =
        std::any_of(problem.stock.begin(), problem.stock.end(), [](const StockType& stock) { return stock.usedFirst; });
    std::erase_if(
        rows, [&](int row) { return problem.stock[row].area() * problem.stock[row].quantity < problem.partArea(); });
    for (std::size_t i = 0; problem.stock.size() > 1 && !rackFirst && i < std::min(rows.size(), mostKindsAlone); ++i)
        consider(SheetBySheet(problem, {rows[rows.size() - 1 - i]}).solve(false));
    return best;
}

} // namespace sheetwise
