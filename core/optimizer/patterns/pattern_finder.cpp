#include "core/optimizer/patterns/pattern_finder.h"

#include "core/optimizer/sheets/strip_fitter.h"

namespace sheetwise {
namespace {

/// Each refill draws what it charges for area, from this share of the usual rate up, how much it blurs prices, and
/// how many cuts it charges for a part that is not as thick as its row.
constexpr double leastAreaCharge = 0.5;
constexpr double mostPriceNoise = 0.5;
constexpr double mostCutsForStep = 2;
/// A step takes out up to so many pieces, each of up to so many parts.
constexpr int mostPiecesRuined = 3;
constexpr int mostPartsInPiece = 12;
/// How much worse a step may be, in mean parts.
constexpr double finderHeat = 0.05;
constexpr double leastUsualWorth = 1e-6;

constexpr Ticks ticksPerSurveyedPart = 9;
constexpr Ticks ticksPerRefilledPart = 130;
constexpr Ticks ticksPerFittedPart = 80;

} // namespace

PatternFinder::PatternFinder(const Problem& problem, Random random)
    : problem_(problem), ruled_(problem.hasRules()), context_{&problem}, random_(random), offers_(problem, random_) {}

void PatternFinder::setPrices(std::vector<double> prices, std::vector<int> most, double cutPrice) {
    prices_ = std::move(prices);
    most_ = std::move(most);
    cutPrice_ = cutPrice;
    context_.least = offers_.list(prices_, most_, cutPrice);
}

void PatternFinder::refill() {
    const double rate = usualWorth_ / stock_->area();
    const Offers::Charges charges{
        .area = static_cast<float>(rate * (leastAreaCharge + (1 - leastAreaCharge) * random_.unit())),
        .spoiling = static_cast<float>(rate * random_.unit()),
        .step = static_cast<float>(mostCutsForStep * cutPrice_ * random_.unit()),
        .noise = static_cast<float>(mostPriceNoise * random_.unit()),
        .scale = static_cast<float>(1 / usualWorth_)};
    sheet_.forEachPart([this](int part) { offers_.take(part, 1); });
    for (bool filling = true; filling;) {
        sheet_.survey();
        work_ += ticksPerRefilledPart + ticksPerSurveyedPart * sheet_.partCount();
        const std::vector<Gap>& gaps = sheet_.gaps();
        const std::size_t start = gaps.empty() ? 0 : random_.below(gaps.size());
        filling = false;
        for (std::size_t i = 0; i < gaps.size() && !filling; ++i) {
            const Gap& gap = gaps[(start + i) % gaps.size()];
            if (const Offers::Pose* pose = offers_.bestFor(gap, charges)) {
                sheet_.insert(gap, pose->part, pose->turned);
                offers_.take(pose->part, 1);
                filling = true;
            }
        }
    }
    sheet_.forEachPart([this](int part) { offers_.take(part, -1); });
}

double PatternFinder::worthOfSheet() const {
    double worth = cutPrice_ > 0 ? -cutPrice_ * sheet_.cutCount() : 0;
    sheet_.forEachPart([&](int part) { worth += prices_[part]; });
    return worth;
}

/// Takes parts out until the sheet keeps the rules. False as soon as it is worth less than `leastWorth`.
bool PatternFinder::keepsRules(double leastWorth, double& worth) {
    while ((worth = worthOfSheet()) >= leastWorth) {
        if (!ruled_)
            return true;
        work_ += ticksPerFittedPart * sheet_.partCount();
        if (fitStrips(problem_, *stock_, sheet_, places_))
            return true;
        sheet_.removeSome(random_, 1, removed_);
    }
    return false;
}

PatternFinder::Found PatternFinder::improve(Layout start, double usualWorth, int steps) {
    stock_ = &problem_.stock[start.stock];
    usualWorth_ = std::max(usualWorth, leastUsualWorth);
    std::vector<int> left = most_;
    std::erase_if(start.placements,
                  [&](const Placement& placed) { return prices_[placed.part] <= 0 || --left[placed.part] < 0; });
    sheet_.reset(context_, *stock_, start.placements, random_, removed_);
    refill();
    double worth = 0;
    keepsRules(std::numeric_limits<double>::lowest(), worth);
    double bestWorth = worth;
    best_ = current_ = sheet_;
    for (int step = 0; step < steps; ++step) {
        removed_.clear();
        for (int pieces = random_.between(1, mostPiecesRuined); pieces > 0; --pieces)
            sheet_.removeSome(random_, mostPartsInPiece, removed_);
        refill();
        const double luck = random_.unit();
        const double allowance = finderHeat * usualWorth_ / (1 + current_.partCount()) * luck * luck;
        if (double next = 0; keepsRules(worth - allowance, next)) {
            worth = next;
            current_ = sheet_;
        } else {
            sheet_ = current_;
        }
        if (worth > bestWorth) {
            bestWorth = worth;
            best_ = sheet_;
        }
    }
    Layout found{start.stock, start.count, best_.placements(), cutPrice_ > 0 ? stock_->trimCuts + best_.cutCount() : 0};
    if (ruled_)
        fitStrips(problem_, *stock_, best_, found.placements, &found.pieces);
    work_ += offers_.takeWork();
    return {std::move(found), bestWorth};
}

} // namespace sheetwise
