#include "core/placement/rule.h"
#include "core/placement/skyline.h"

namespace sheetwise {
namespace {

class FrontLine : public Rule {
public:
    explicit FrontLine(std::size_t pieces) : front_(pieces) {}

    void fill(Filling& filling) override {
        front_.reset(filling.stock->width);
        filling.placeEach([&](const Workpiece& piece) { return place(piece, filling); });
    }

private:
    /// Lines are raised only in thought, as all those at or below `level`, until the piece has found its place.
    bool place(const Workpiece& piece, Filling& filling) {
        const Coord highest = filling.stock->length - piece.along;
        for (Coord level = front_.lowest(); level <= highest && !filling.watch.expiredAfter(front_.lines().size());) {
            Coord left = 0;
            Coord secondLowest = Skyline::endless;
            for (const Skyline::Line& line : front_.lines()) {
                // Masks in place of branches, which a processor can't predict here.
                const Coord above = -static_cast<Coord>(line.height > level);
                left = std::max(left, line.right & above);
                secondLowest = std::min(secondLowest, (line.height | ~above) & Skyline::endless);
                if (line.right - left >= piece.across) {
                    front_.set(left, left + piece.across, level + piece.along, level);
                    filling.spots.push_back({piece, left, level});
                    return true;
                }
            }
            level = secondLowest;
        }
        return false;
    }

    Skyline front_;
};

} // namespace

std::unique_ptr<Rule> frontLineRule(std::size_t pieces) {
    return std::make_unique<FrontLine>(pieces);
}

} // namespace sheetwise
