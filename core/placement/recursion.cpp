#include "core/placement/space.h"

#include <algorithm>

namespace sheetwise {
namespace {

class Recursion : public Rule {
public:
    explicit Recursion(std::size_t pieces) { open_.reserve(pieces + 2); }

    void fill(Filling& filling) override {
        Space rest{0, 0, filling.stock->width, filling.stock->length};
        while (placeFirst(rest, filling)) {
            const auto [above, layer] = rest.around(filling.spots.back().piece, true);
            fillBounded(layer, filling);
            rest = above;
        }
    }

private:
    static bool placeFirst(const Space& space, Filling& filling) {
        if (space.thinnerThan(filling.leastSide) || filling.watch.expiredAfter(filling.waiting.size()))
            return false;
        const auto piece = std::find_if(filling.waiting.begin(), filling.waiting.end(), [&](const Workpiece& waiting) {
            return waiting.fits(space.width, space.height) || waiting.fitsFlipped(space.width, space.height);
        });
        if (piece == filling.waiting.end())
            return false;
        filling.place(static_cast<std::size_t>(piece - filling.waiting.begin()),
                      !piece->fits(space.width, space.height), space.left, space.bottom);
        return true;
    }

    /// The recursion runs on a stack of its own, since a layer can hold any number of pieces.
    void fillBounded(const Space& layer, Filling& filling) {
        open_.assign(1, layer);
        while (!open_.empty()) {
            const Space space = open_.back();
            open_.pop_back();
            if (!placeFirst(space, filling))
                continue;
            const Workpiece& piece = filling.spots.back().piece;
            auto [larger, smaller] = space.around(piece, space.favoursCross(piece));
            if (larger.area() < smaller.area())
                std::swap(larger, smaller);
            open_.push_back(smaller);
            open_.push_back(larger);
        }
    }

    std::vector<Space> open_;
};

} // namespace

std::unique_ptr<Rule> recursionRule(std::size_t pieces) {
    return std::make_unique<Recursion>(pieces);
}

} // namespace sheetwise
