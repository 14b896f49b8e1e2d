#include "core/optimizer/books/restacker.h"

#include "core/model/score.h"
#include "core/optimizer/control/stock_exchange.h"

#include <functional>
#include <numeric>
#include <span>

namespace sheetwise {
namespace {

constexpr int mostOpenBooks = 80;
constexpr int regroupingsDrawn = 200;
constexpr int regroupingsCompared = 12;
constexpr int mostBooksRegrouped = 4;
constexpr double chanceOfAnotherBook = 0.65;
constexpr double chanceOfFullBook = 0.15;
constexpr double chanceOfOtherStock = 0.2;
constexpr double chanceOfUnevenBooks = 0.3;
constexpr double chanceToFillUp = 0.15;
constexpr double chanceToDropSeveral = 0.2;
/// A part takes about so many cuts.
constexpr double cutsPerPart = 1.5;
/// Each further book in a regrouping counts as so many failures.
constexpr double failuresPerBook = 0.5;

} // namespace

double Restacker::bookCost(int stock, int count) const {
    const StockType& type = problem_.stock[stock];
    const double parts = std::min<double>(type.area() / problem_.partArea(), 1) * problem_.partCount();
    const int cycles = (count + type.book - 1) / type.book;
    return count * type.cost + cycles * (problem_.cycleCost + problem_.cutCost * (type.trimCuts + cutsPerPart * parts));
}

double Restacker::estimate(const Solution& solution) const {
    double cost = 0;
    for (const Layout& layout : solution.layouts)
        cost += bookCost(layout.stock, layout.count) +
                problem_.stock[layout.stock].costPerLength * static_cast<double>(usedLength(problem_, layout));
    return cost;
}

/// Books that are not full come first, the emptiest foremost. Of a large plan, some full books stay closed.
Goal Restacker::open(const Solution& from, Goal::Aim aim) {
    std::vector<std::pair<double, Layout>> books;
    Goal goal{aim};
    for (const Layout& layout : from.layouts) {
        const StockType& stock = problem_.stock[layout.stock];
        int left = layout.count;
        if (const int low = left % stock.book; low > 0 || stock.book == 1) {
            const double fill = filledArea(problem_, layout.placements) / stock.area();
            books.push_back({fill, layout.times(std::max(low, 1))});
            left -= std::max(low, 1);
        }
        for (int opened = 0; left > 0 && opened * std::ssize(from.layouts) < mostOpenBooks;
             ++opened, left -= stock.book)
            books.push_back({1 + opened + random_.unit(), layout.times(stock.book)});
        if (left > 0)
            goal.kept.push_back(layout.times(left));
    }
    std::stable_sort(books.begin(), books.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    if (std::ssize(books) > mostOpenBooks)
        random_.shuffle(std::span(books).subspan(static_cast<std::size_t>(mostOpenBooks / 4)));
    for (auto& [fill, layout] : books) {
        if (std::ssize(goal.frames) >= mostOpenBooks) {
            goal.kept.push_back(std::move(layout));
            continue;
        }
        Frame frame{.stock = layout.stock, .shape = problem_.stock[layout.stock], .count = layout.count};
        if (frame.shape.roll)
            frame.shape.length = usedLength(problem_, layout);
        frame.placements = std::move(layout.placements);
        goal.frames.push_back(std::move(frame));
    }
    return goal;
}

Goal Restacker::fewerCuts(const Solution& from) {
    return open(from, Goal::Aim::FewerCuts);
}

std::vector<int> Restacker::drawCounts(int sheets, int book) {
    std::vector<int> counts;
    const bool uneven = random_.chance(chanceOfUnevenBooks);
    for (; sheets > 0; sheets -= counts.back()) {
        const int most = std::min(sheets, book);
        counts.push_back(uneven ? random_.between((most + 1) / 2, most) : most);
    }
    std::sort(counts.rbegin(), counts.rend());
    return counts;
}

std::optional<Restacker::Regrouping> Restacker::draw(const Goal& goal, const std::vector<int>& stockLeft, Area spare) {
    const int frames = static_cast<int>(goal.frames.size());
    const auto isLow = [](const Frame& frame) { return frame.count < frame.shape.book; };
    const auto lowBooks = static_cast<int>(std::count_if(goal.frames.begin(), goal.frames.end(), isLow));
    Regrouping regrouping;
    double saving = 0;
    int sheets = 0;
    do {
        const int among = lowBooks == 0 || random_.chance(chanceOfFullBook) ? frames : lowBooks;
        const int index = std::min(random_.below(among), random_.below(among));
        const Frame& frame = goal.frames[index];
        if (frame.shape.roll || frame.shape.usedFirst ||
            std::count(regrouping.dropped.begin(), regrouping.dropped.end(), index) > 0)
            continue;
        regrouping.dropped.push_back(index);
        saving += bookCost(frame.stock, frame.count);
        sheets += frame.count;
        spare -= frame.count * frame.shape.area();
    } while (std::ssize(regrouping.dropped) < mostBooksRegrouped && random_.chance(chanceOfAnotherBook));
    if (regrouping.dropped.empty())
        return {};

    regrouping.stock = random_.chance(chanceOfOtherStock) ? random_.below(static_cast<int>(problem_.stock.size()))
                                                          : goal.frames[regrouping.dropped.front()].stock;
    const StockType& stock = problem_.stock[regrouping.stock];
    std::int64_t available = stockLeft[regrouping.stock];
    for (const int index : regrouping.dropped)
        available += goal.frames[index].stock == regrouping.stock ? goal.frames[index].count : 0;
    if (random_.chance(chanceToFillUp))
        sheets += random_.between(1, std::min(stock.book, 2 * sheets + 1));
    else
        sheets -=
            random_.chance(chanceToDropSeveral) ? random_.between(1, std::min(stock.book, sheets)) : random_.below(2);
    regrouping.counts = drawCounts(sheets, stock.book);
    for (const int count : regrouping.counts)
        saving -= bookCost(regrouping.stock, count);
    const double noise = 1e-9 * bookCost(regrouping.stock, 1);
    if (stock.roll || sheets > available || saving <= noise || spare + sheets * stock.area() < 0 ||
        (regrouping.counts.empty() && std::ssize(regrouping.dropped) == frames))
        return {};
    return regrouping;
}

std::vector<int> Restacker::kindOf(const Goal& goal, const Regrouping& regrouping) const {
    std::vector<int> kind;
    kind.reserve(regrouping.dropped.size());
    for (const int index : regrouping.dropped)
        kind.push_back(-goal.frames[index].count);
    std::sort(kind.begin(), kind.end());
    kind.insert(kind.end(), regrouping.counts.begin(), regrouping.counts.end());
    kind.push_back(regrouping.stock);
    return kind;
}

/// A new book starts with the pattern of an old one that was at least as high.
void Restacker::apply(const Regrouping& regrouping, Goal& goal) const {
    std::vector<int> dropped = regrouping.dropped;
    std::sort(dropped.rbegin(), dropped.rend());
    std::vector<Frame> old;
    for (const int index : dropped) {
        old.push_back(std::move(goal.frames[index]));
        goal.frames.erase(goal.frames.begin() + index);
    }
    for (const int count : regrouping.counts) {
        Frame frame{.stock = regrouping.stock, .shape = problem_.stock[regrouping.stock], .count = count};
        const auto model = std::find_if(old.begin(), old.end(), [&](const Frame& other) {
            return other.stock == frame.stock && other.count >= count;
        });
        if (model != old.end()) {
            frame.placements = model->placements;
            model->count -= count;
        }
        goal.frames.push_back(std::move(frame));
    }
    for (const Frame& frame : old)
        for (const Placement& placed : frame.placements)
            goal.loose.insert(goal.loose.end(), frame.count, placed.part);
}

std::optional<Goal> Restacker::cheaper(const Solution& from) {
    Goal goal = open(from, Goal::Aim::Cheaper);
    const std::vector<int> left = stockLeftBy(problem_, from);
    Area spare = 0;
    for (const Frame& frame : goal.frames)
        spare += frame.count * (frame.shape.area() - filledArea(problem_, frame.placements));

    std::optional<Regrouping> best;
    double bestRank = 0;
    for (int drawn = 0, found = 0; drawn < regroupingsDrawn && found < regroupingsCompared && !goal.frames.empty();
         ++drawn) {
        std::optional<Regrouping> regrouping = draw(goal, left, spare);
        if (!regrouping)
            continue;
        ++found;
        const auto failed = failures_.find(kindOf(goal, *regrouping));
        const double rank = (failed == failures_.end() ? 0 : failed->second) + random_.unit() +
                            failuresPerBook * static_cast<double>(regrouping->dropped.size());
        if (!best || rank < bestRank) {
            best = std::move(regrouping);
            bestRank = rank;
        }
    }
    if (!best)
        return {};
    lastKind_ = kindOf(goal, *best);
    apply(*best, goal);
    if (!everyPartHasAFrame(problem_, goal)) {
        noteFailure();
        return {};
    }
    return goal;
}

} // namespace sheetwise
