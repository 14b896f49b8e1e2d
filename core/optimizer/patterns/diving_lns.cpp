#include "core/optimizer/patterns/diving_lns.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sheetwise {
namespace {

constexpr std::size_t mostRediveTypes = 800;
constexpr int mostRedivePartsPerSheet = 400;
constexpr double fewestRediveSheets = 2;

/// Rounds of finding patterns for the first mix, for each of its rows, and for each book that is taken out later.
constexpr int firstRoundsPerRow = 2;
constexpr int laterRoundsPerBook = 1;
/// Rounds for each book of a dive: in the first two, which should soon give a plan, and the range for the others.
constexpr int roundsOfHastyDive = 3;
constexpr int roundsOfFirstDive = 8;
constexpr int fewestDiveRounds = 10;
constexpr int mostDiveRounds = 30;
constexpr double diveNoise = 0.3;
/// The sheets more than the mix takes, for each of its books up to so many.
constexpr double boldMargin = 0.005;
constexpr double safeMargin = 0.03;
constexpr double mostBooksInMargin = 30;
/// A mix that needs this much more than a sheet fewer leaves no hope, once it has been improved so many more times.
constexpr double mixDoubt = 0.05;
constexpr int doubtsBeforeGivingUp = 1;
/// With free cuts or more parts to a sheet, the best patterns are too hard to find for the mix to be trusted.
constexpr int mostPartsPerTrustedSheet = 40;
/// A dive redoes so many books, doubled up to so many times. Of a layout with more books, the rest stay as they are.
constexpr int fewestBooksRedone = 5;
constexpr int mostDoublings = 3;
constexpr int mostBooksApart = 4;
/// It takes the last books; or else half as many of those, the poorly filled ones, and any others.
constexpr double chanceOfLastBooks = 0.5;
constexpr double poorFill = 0.8;
/// Where a plan has too many sheets, this share of the room on its emptiest counts as saved.
constexpr double creditForRoom = 0.8;

} // namespace

bool DivingLns::suits(const Problem& problem) {
    const auto isRoll = [](const StockType& stock) { return stock.roll; };
    const StockType& main = problem.stock[LagrangianMaster::mainStockOf(problem)];
    const double sheets = problem.partArea() / main.area();
    return problem.parts.size() <= mostRediveTypes &&
           std::none_of(problem.stock.begin(), problem.stock.end(), isRoll) && main.cost > 0 &&
           sheets >= fewestRediveSheets && problem.partCount() <= mostRedivePartsPerSheet * sheets;
}

bool DivingLns::hasTime(const Problem& problem, const Run& run) {
    constexpr double ticksPerRound = 700'000;
    constexpr double ticksPerSecond = 1e9;
    constexpr double startsNeeded = 6;
    if (!suits(problem))
        return false;
    const auto types = static_cast<double>(problem.parts.size());
    const double books =
        std::min(types, problem.partArea() / problem.stock[LagrangianMaster::mainStockOf(problem)].area());
    const double rounds = 2 * firstRoundsPerRow * types + roundsOfFirstDive * books / 2;
    const Budget& budget = run.budget();
    const double ticks = budget.evaluations ? static_cast<double>(*budget.evaluations) * ticksPerEvaluation
                                            : budget.seconds.value_or(0) * ticksPerSecond * std::min(2, run.threads());
    return ticks >= startsNeeded * rounds * ticksPerRound;
}

DivingLns::DivingLns(const Problem& problem, SheetTarget target, Random random)
    : problem_(problem), target_(target), random_(random), main_(LagrangianMaster::mainStockOf(problem)), mix_(problem),
      dive_(problem, random_.fork()) {}

Steps DivingLns::search() {
    while (best().score.unplaced > 0)
        co_yield awaitSaving();
    // A hasty dive from half a mix comes within a sheet of the careful one, in a third of the time.
    for (const int rounds : {roundsOfHastyDive, roundsOfFirstDive}) {
        co_yield dive_.improve(mix_, problem_, firstRoundsPerRow * mix_.rows() / 2);
        aimAtSheets();
        if (!onlySheetsCount() || mix_.mainSheets() <= sheetCountOf(best().solution) - 1 + mixDoubt)
            co_yield redive({}, rounds);
    }
    for (int doubts = 0;;) {
        // The mix may be too high for lack of patterns, so it gets more of them before it is believed.
        const int sheets = sheetCountOf(best().solution);
        if (onlySheetsCount() && mix_.mainSheets() > sheets - 1 + mixDoubt) {
            if (++doubts > doubtsBeforeGivingUp) {
                slice().hopeless = problem_.guillotine && problem_.partCount() <= mostPartsPerTrustedSheet * sheets;
                co_return;
            }
            co_yield dive_.improve(mix_, problem_, firstRoundsPerRow * mix_.rows());
            continue;
        }
        if (onlySheetsCount())
            sheets_ = std::min(sheets_, sheets - 1);
        if (own_.layouts.empty() || rankOf(best().solution) < rankOf(own_))
            adopt(best().solution);
        std::vector<bool> taken = drawBooks();
        const auto books = static_cast<int>(std::count(taken.begin(), taken.end(), true));
        co_yield redive(std::move(taken), random_.between(fewestDiveRounds, mostDiveRounds));
        co_yield dive_.improve(mix_, problem_, laterRoundsPerBook * books);
        aimAtSheets();
    }
}

void DivingLns::aimAtSheets() {
    const double margin = target_ == SheetTarget::Bold ? boldMargin : safeMargin;
    const auto sheets =
        static_cast<int>(std::ceil(mix_.mainSheets() + margin * std::min(mix_.books(), mostBooksInMargin)));
    // The mix wavers, and an aim that did so too would be no guide.
    sheets_ = sheets_ > 0 ? std::min(sheets_, sheets) : sheets;
    if (target_ == SheetTarget::Safe && !own_.layouts.empty())
        sheets_ = mainSheetsOf(best().solution.layouts);
}

void DivingLns::adopt(const Solution& solution) {
    own_.layouts.clear();
    for (const Layout& layout : solution.layouts) {
        const int book = problem_.countsSawTime() ? problem_.stock[layout.stock].book : 1;
        int left = layout.count;
        for (int apart = 0; apart < mostBooksApart && left > 0; ++apart) {
            own_.layouts.push_back(layout.times((left - 1) % book + 1));
            left -= own_.layouts.back().count;
        }
        if (left > 0)
            own_.layouts.push_back(layout.times(left));
    }
    std::stable_sort(own_.layouts.begin(), own_.layouts.end(),
                     [](const Layout& a, const Layout& b) { return a.count > b.count; });
}

std::vector<bool> DivingLns::drawBooks() {
    const auto books = static_cast<int>(own_.layouts.size());
    const int fewest = fewestBooksRedone << random_.between(0, mostDoublings);
    const int count = std::min(books, random_.between(fewest, 2 * fewest));
    const bool last = random_.chance(chanceOfLastBooks);
    std::vector<std::pair<double, int>> order;
    for (int i = 0; i < books; ++i) {
        const Layout& book = own_.layouts[i];
        const bool poor = filledArea(problem_, book.placements) < poorFill * problem_.stock[book.stock].area();
        order.emplace_back(random_.unit() - int{i >= books - (last ? count : count / 2)} - int{poor}, i);
    }
    std::sort(order.begin(), order.end());
    std::vector<bool> taken(books);
    for (int i = 0; i < count; ++i)
        taken[order[i].second] = true;
    return taken;
}

Steps DivingLns::redive(std::vector<bool> taken, int rounds) {
    PartialPlan plan{problem_};
    for (std::size_t i = 0; i < taken.size(); ++i)
        if (!taken[i])
            plan.cut(own_.layouts[i], own_.layouts[i].count);
    const Score kept = scoreOf(problem_, {plan.layouts});
    const double rank = taken.empty() ? std::numeric_limits<double>::infinity() : rankOf(own_);
    const LagrangianDive::Aim aim{sheets_ - mainSheetsOf(plan.layouts), rank - kept.cost - kept.sawCost, rounds,
                                  taken.empty() ? 0 : diveNoise, rounds == roundsOfHastyDive};
    co_yield dive_.run(mix_, aim, plan);
    if (plan.rest.partCount() > 0)
        co_return;
    Solution found{std::move(plan.layouts)};
    if (rankOf(found) <= rank)
        own_ = found;
    offer(problem_, std::move(found));
}

int DivingLns::mainSheetsOf(const std::vector<Layout>& layouts) const {
    return std::accumulate(layouts.begin(), layouts.end(), 0, [this](int sheets, const Layout& layout) {
        return sheets + (layout.stock == main_ ? layout.count : 0);
    });
}

/// The lower the better.
double DivingLns::rankOf(const Solution& solution) const {
    const Score score = scoreOf(problem_, solution);
    const StockType& main = problem_.stock[main_];
    double room = 0;
    if (mainSheetsOf(solution.layouts) > sheets_)
        for (const Layout& layout : solution.layouts)
            if (layout.stock == main_)
                room = std::max(room, 1 - layout.count * filledArea(problem_, layout.placements) / main.area());
    return score.cost + score.sawCost - creditForRoom * room * main.cost;
}

} // namespace sheetwise
