#include "core/placement/rule.h"

#include <algorithm>
#include <tuple>

namespace sheetwise {
namespace {

/// Keeps the free area as all its largest rectangles, which overlap. That merges neighbouring blocks by itself.
class EmptyBlocks : public Rule {
public:
    EmptyBlocks(std::size_t pieces, bool hollowsFirst) : hollowsFirst_(hollowsFirst) {
        for (auto* list : {&blocks_, &remnants_, &neighbours_})
            list->reserve(4 * pieces + 4);
    }

    void fill(Filling& filling) override {
        blocks_.assign(1, {0, 0, filling.stock->width, filling.stock->length});
        filling.placeEach([&](const Workpiece& piece) {
            filling.watch.expiredAfter(2 * blocks_.size());
            const Block* block = choose(piece, filling.stock->length);
            if (block == nullptr)
                return false;
            const Spot& spot = filling.spots.emplace_back(Spot{piece, block->left, block->bottom});
            occupy({spot.left, spot.bottom, spot.right(), spot.top()}, filling.leastSide);
            return true;
        });
    }

private:
    struct Block {
        Coord left;
        Coord bottom;
        Coord right;
        Coord top;

        bool contains(const Block& other) const {
            return std::max({left - other.left, bottom - other.bottom, other.right - right, other.top - top}) <= 0;
        }
        /// Negative if the two overlap, and 0 if they touch.
        Coord distanceTo(const Block& other) const {
            return std::max({left - other.right, other.left - right, bottom - other.top, other.bottom - top});
        }
    };

    const Block* choose(const Workpiece& piece, Coord stockTop) const {
        const auto rank = [&](const Block& block) {
            const bool hollow = hollowsFirst_ && block.top < stockTop;
            return std::tuple(hollow ? block.right - block.left : std::numeric_limits<Coord>::max(), block.bottom,
                              block.left);
        };
        const Block* best = nullptr;
        for (const Block& block : blocks_) {
            const Coord slack =
                std::min(block.right - block.left - piece.across, block.top - block.bottom - piece.along);
            if (slack >= 0 && (best == nullptr || rank(block) < rank(*best)))
                best = &block;
        }
        return best;
    }

    /// A block that the piece cuts into leaves up to four:   +---+---+---+
    ///                                                       |   | 4 |   |
    ///                                                       | 1 |###| 2 |   3 and 4 span the whole width
    ///                                                       |   | 3 |   |
    ///                                                       +---+---+---+
    void occupy(const Block& taken, Coord leastSide) {
        remnants_.clear();
        neighbours_.clear();
        for (std::size_t i = 0; i < blocks_.size();) {
            const Block block = blocks_[i];
            const Coord distance = block.distanceTo(taken);
            if (distance >= 0) {
                if (distance == 0)
                    neighbours_.push_back(block);
                ++i;
                continue;
            }
            if (taken.left - block.left >= leastSide)
                remnants_.push_back({block.left, block.bottom, taken.left, block.top});
            if (block.right - taken.right >= leastSide)
                remnants_.push_back({taken.right, block.bottom, block.right, block.top});
            if (taken.bottom - block.bottom >= leastSide)
                remnants_.push_back({block.left, block.bottom, block.right, taken.bottom});
            if (block.top - taken.top >= leastSide)
                remnants_.push_back({block.left, taken.top, block.right, block.top});
            blocks_[i] = blocks_.back();
            blocks_.pop_back();
        }
        // A remnant touches the piece, so only another block that touches it can contain the remnant.
        for (auto remnant = remnants_.begin(); remnant != remnants_.end(); ++remnant) {
            const auto covers = [&](const Block& other) { return other.contains(*remnant); };
            if (std::none_of(remnant + 1, remnants_.end(), covers) &&
                std::none_of(neighbours_.begin(), neighbours_.end(), covers)) {
                neighbours_.push_back(*remnant);
                blocks_.push_back(*remnant);
            }
        }
    }

    bool hollowsFirst_;
    std::vector<Block> blocks_;
    std::vector<Block> remnants_;
    std::vector<Block> neighbours_;
};

} // namespace

std::unique_ptr<Rule> emptyBlockRule(std::size_t pieces) {
    return std::make_unique<EmptyBlocks>(pieces, false);
}

std::unique_ptr<Rule> horizontalLineRule(std::size_t pieces) {
    return std::make_unique<EmptyBlocks>(pieces, true);
}

} // namespace sheetwise
