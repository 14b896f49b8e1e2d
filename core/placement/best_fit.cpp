#include "core/placement/rule.h"
#include "core/placement/skyline.h"

namespace sheetwise {
namespace {

enum class Niche { Left, TallNeighbour, ShortNeighbour };

class BestFit : public Rule {
public:
    // Each piece can be placed a second time, as a tower laid down.
    BestFit(std::size_t pieces, Niche niche) : skyline_(2 * pieces), niche_(niche) {}

    void fill(Filling& filling) override {
        skyline_.reset(filling.stock->width);
        while (!filling.waiting.empty() &&
               !filling.watch.expiredAfter(filling.waiting.size() + skyline_.lines().size())) {
            const Skyline::Gap gap = skyline_.gap();
            if (!placeWidest(gap, filling) && !skyline_.giveUp(gap))
                break;
        }
        if (filling.stock->roll && !filling.spots.empty())
            while (!filling.watch.expiredAfter(filling.spots.size()) && layTowerDown(filling)) {
            }
    }

private:
    Coord leftIn(const Skyline::Gap& gap, Coord across) const {
        const bool atRight = (niche_ == Niche::TallNeighbour && gap.rightWall > gap.leftWall) ||
                             (niche_ == Niche::ShortNeighbour && gap.rightWall < gap.leftWall);
        return atRight ? gap.right - across : gap.left;
    }

    bool placeWidest(const Skyline::Gap& gap, Filling& filling) {
        const Coord height = filling.stock->length - gap.height;
        if (gap.width() < filling.leastSide)
            return false;
        std::pair<Coord, Coord> widest{0, 0};
        std::size_t index = 0;
        for (std::size_t i = 0; i < filling.waiting.size(); ++i) {
            const Workpiece& piece = filling.waiting[i];
            const auto consider = [&](bool fits, std::pair<Coord, Coord> size) {
                if (fits && size > widest) {
                    widest = size;
                    index = i;
                }
            };
            consider(piece.fits(gap.width(), height), {piece.across, piece.along});
            consider(piece.fitsFlipped(gap.width(), height), {piece.along, piece.across});
        }
        if (widest.first == 0)
            return false;
        filling.place(index, filling.waiting[index].across != widest.first, leftIn(gap, widest.first), gap.height);
        const Spot& spot = filling.spots.back();
        skyline_.set(spot.left, spot.right(), spot.top());
        return true;
    }

    /// Turns the highest piece if it stands upright, and keeps the change if the piece then ends lower.
    bool layTowerDown(Filling& filling) {
        const auto tower = std::max_element(filling.spots.begin(), filling.spots.end(),
                                            [](const Spot& a, const Spot& b) { return a.top() < b.top(); });
        const Workpiece flat = tower->piece.flat();
        if (flat.turned == tower->piece.turned || flat.across > filling.stock->width)
            return false;
        skyline_.set(tower->left, tower->right(), tower->bottom);
        while (skyline_.gap().width() < flat.across)
            skyline_.giveUp(skyline_.gap());
        const Spot lying{flat, leftIn(skyline_.gap(), flat.across), skyline_.lowest()};
        if (lying.top() >= tower->top())
            return false;
        skyline_.set(lying.left, lying.right(), lying.top());
        *tower = lying;
        return true;
    }

    Skyline skyline_;
    Niche niche_;
};

} // namespace

std::unique_ptr<Rule> bestFitLeftRule(std::size_t pieces) {
    return std::make_unique<BestFit>(pieces, Niche::Left);
}

std::unique_ptr<Rule> bestFitTallRule(std::size_t pieces) {
    return std::make_unique<BestFit>(pieces, Niche::TallNeighbour);
}

std::unique_ptr<Rule> bestFitShortRule(std::size_t pieces) {
    return std::make_unique<BestFit>(pieces, Niche::ShortNeighbour);
}

} // namespace sheetwise
