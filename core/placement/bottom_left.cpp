#include "core/placement/rule.h"

#include <algorithm>

namespace sheetwise {
namespace {

class BottomLeft : public Rule {
public:
    void fill(Filling& filling) override {
        filling.placeEach([&](const Workpiece& piece) {
            Spot spot{piece, filling.stock->width - piece.across, filling.stock->length};
            filling.watch.expiredAfter(filling.spots.size());
            do
                slideDown(spot, filling.spots);
            while (slideLeft(spot, filling.spots) && !filling.watch.expiredAfter(2 * filling.spots.size()));
            if (spot.top() > filling.stock->length)
                return false;
            filling.spots.push_back(spot);
            return true;
        });
    }

private:
    static void slideDown(Spot& spot, const std::vector<Spot>& placed) {
        Coord stop = 0;
        for (const Spot& other : placed)
            if (other.left < spot.right() && spot.left < other.right() && other.top() <= spot.bottom)
                stop = std::max(stop, other.top());
        spot.bottom = stop;
    }

    static bool slideLeft(Spot& spot, const std::vector<Spot>& placed) {
        Coord stop = 0;
        for (const Spot& other : placed)
            if (other.bottom < spot.top() && spot.bottom < other.top() && other.right() <= spot.left)
                stop = std::max(stop, other.right());
        const bool moved = stop < spot.left;
        spot.left = stop;
        return moved;
    }
};

} // namespace

std::unique_ptr<Rule> bottomLeftRule(std::size_t /*pieces*/) {
    return std::make_unique<BottomLeft>();
}

} // namespace sheetwise
