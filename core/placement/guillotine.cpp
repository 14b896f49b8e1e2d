#include "core/placement/space.h"

#include <algorithm>

namespace sheetwise {
namespace {

class GuillotineFit : public Rule {
public:
    explicit GuillotineFit(std::size_t pieces) { spaces_.reserve(pieces + 3); }

    void fill(Filling& filling) override {
        start(filling);
        filling.placeEach([&](const Workpiece& piece) {
            return place(piece, filling) || (piece.mayTurn && place(piece.flipped(), filling));
        });
    }

private:
    /// What is left of a piece of stock that one stage is slicing.
    struct StagedSpace {
        Space space;
        int stagesLeft; ///< after this one
        bool cross;     ///< the direction of this stage's cuts
    };

    void start(const Filling& filling) {
        const StockType& stock = *filling.stock;
        const int later = stock.stages > 0 ? stock.stages - 1 : std::numeric_limits<int>::max();
        const bool cross = stock.stages == 0 || stock.firstCut != FirstCut::Rip;
        const Space whole{0, 0, stock.width, stock.length};
        spaces_.clear();
        if (cross || !stock.roll || later == 0) {
            spaces_.push_back({whole, later, cross});
            return;
        }
        // A rip runs the whole length of a roll, so narrow lanes would shut wide pieces out for good. With stages to
        // spare the roll is one lane; without, the first lane is wide enough for any piece.
        const Coord lane = later > 1 ? stock.width : widestLane(filling);
        spaces_.push_back({{0, 0, lane, stock.length}, later - 1, true});
        spaces_.push_back({{lane, 0, stock.width - lane, stock.length}, later, false});
    }

    static Coord widestLane(const Filling& filling) {
        Coord lane = 0;
        for (const Workpiece& piece : filling.waiting) {
            const Coord needed = piece.mayTurn ? std::min(piece.across, piece.along) : piece.across;
            if (needed <= filling.stock->width)
                lane = std::max(lane, needed);
        }
        return lane;
    }

    /// On a roll the lowest space is best, and on a sheet the smallest.
    bool place(const Workpiece& piece, Filling& filling) {
        filling.watch.expiredAfter(spaces_.size());
        const bool roll = filling.stock->roll;
        const auto rank = [roll](const Space& space) { return std::pair(roll ? space.bottom : 0, space.area()); };
        StagedSpace* best = nullptr;
        for (StagedSpace& staged : spaces_)
            if (piece.fits(staged.space.width, staged.space.height) &&
                (best == nullptr || rank(staged.space) < rank(best->space)))
                best = &staged;
        if (best == nullptr)
            return false;
        const StagedSpace chosen = *best;
        *best = spaces_.back();
        spaces_.pop_back();
        filling.spots.push_back({piece, chosen.space.left, chosen.space.bottom});
        split(chosen, piece, filling);
        return true;
    }

    void split(const StagedSpace& staged, const Workpiece& piece, const Filling& filling) {
        const Space& space = staged.space;
        const bool endOfRoll = filling.stock->roll && space.bottom + space.height == filling.stock->length;
        const bool wanted = endOfRoll || space.favoursCross(piece);
        // Cutting the other way first costs a stage, unless it is the first cut of all and that is free. The rest of
        // the piece's strip needs one more.
        const bool eitherWay = filling.spots.size() == 1 && filling.stock->firstCut == FirstCut::Any;
        const bool cross = eitherWay || staged.stagesLeft >= 2 ? wanted : staged.cross;
        const int stagesLeft = staged.stagesLeft - (eitherWay || cross == staged.cross ? 0 : 1);
        const auto [beyond, strip] = space.around(piece, cross);
        if (!beyond.thinnerThan(filling.leastSide))
            spaces_.push_back({beyond, stagesLeft, cross});
        if (!strip.thinnerThan(filling.leastSide) && stagesLeft > 0)
            spaces_.push_back({strip, stagesLeft - 1, !cross});
    }

    std::vector<StagedSpace> spaces_;
};

} // namespace

std::unique_ptr<Rule> guillotineRule(std::size_t pieces) {
    return std::make_unique<GuillotineFit>(pieces);
}

} // namespace sheetwise
