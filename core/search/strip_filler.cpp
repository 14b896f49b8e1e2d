#include "core/search/strip_filler.h"

#include "core/cutting/layout_cuts.h"
#include "core/cutting/split.h"
#include "core/model/span.h"

#include <functional>

namespace sheetwise {
namespace {

/// Under rules, so many sizes are tried in a space before it is given up.
constexpr int mostSizesTried = 12;

class StripFiller {
public:
    StripFiller(const Problem& problem, const StockType& stock, PartIndex& index, StripOpener opener)
        : problem_(problem), stock_(stock), index_(index), opener_(opener) {}

    std::vector<Placement> fill(Coord length, int firstAxis, std::span<Rect> taken = {}) && {
        firstStage_ = openingStage(stock_, firstAxis);
        Space sheet{{0, 0}, {length, stock_.width}, firstAxis, firstStage_};
        if (firstStage_ > 1 && stock_.maxStrip > 0 && sheet.room[1 - firstAxis] > stock_.maxStrip)
            return {};
        for (addWaste(sheet, taken, true); !spaces_.empty();) {
            const Space space = spaces_.back();
            spaces_.pop_back();
            if (space.stage <= stageLimitOf(stock_))
                fillSpace(space);
        }
        for (const Placement& placed : placements_)
            index_.take(placed.part, -1);
        return std::move(placements_);
    }

private:
    struct Space {
        Extent at;
        Extent room;
        int axis; ///< pieces are cut off it side by side along this
        int stage;
        bool widened = false; ///< it was cut for the clamps or around a defect, and has no part yet
    };

    /// The spaces that edge-to-edge cuts leave around the boxes.
    void addWaste(Space space, std::span<Rect> boxes, bool mayPass) {
        const int axis = space.axis;
        const auto runs = splitAcross(boxes, axis == 1, std::identity());
        for (const std::span<Rect> run : runs) {
            Span extent = spanOf(run.front(), axis == 0);
            for (const Rect& box : run)
                extent.high = std::max(extent.high, spanOf(box, axis == 0).high);
            if (const Coord before = extent.low - space.at[axis]; before > 0) {
                spaces_.push_back(space);
                spaces_.back().room[axis] = before;
                space = restOf(space, before);
            }
            Space slice{space.at, space.room, 1 - axis, space.stage + 1};
            slice.room[axis] = extent.high - extent.low;
            if (runs.size() > 1 || mayPass)
                addWaste(slice, run, runs.size() > 1 && run.size() > 1);
            space = restOf(space, slice.room[axis]);
        }
        spaces_.push_back(space);
    }

    void fillSpace(const Space& space) {
        const int along = space.axis;
        const bool opensStrip = space.stage == firstStage_ && space.stage < stageLimitOf(stock_);
        const int sizeAxis = opensStrip && opener_ == StripOpener::Widest ? along : 1 - along;
        Extent room = space.room;
        room[along] = std::min(room[along], widestSlice(space));
        const Rect* obstacle = nullptr;
        for (int tries = 0; tries < mostSizesTried; ++tries) {
            const PartIndex::Pose* pose = index_.largest(sizeAxis, room);
            if (!pose)
                break;
            const Rect* defect = defectUnder(stock_, {space.at[0], space.at[1], pose->size[0], pose->size[1]});
            obstacle = obstacle ? obstacle : defect;
            if (!defect && mayCut(space, *pose))
                return place(space, *pose);
            if (const Coord size = pose->size[along];
                !defect && size < stock_.minStrip && cutSlice(space, (stock_.minStrip + size - 1) / size * size))
                return;
            // Among many sizes, the next few would leave a sliver too.
            const int axis = leavesSliver(space, 1 - sizeAxis, pose->size[1 - sizeAxis]) ? 1 - sizeAxis : sizeAxis;
            room[axis] = leavesSliver(space, axis, pose->size[axis])
                             ? space.room[axis] + trimBeyond(space, axis) - stock_.minPiece
                             : pose->size[axis] - 1;
        }
        if (obstacle)
            cutSlice(space, std::max({(along == 0 ? obstacle->right() : obstacle->top()) - space.at[along],
                                      stock_.minPiece, stock_.minStrip}));
    }

    Coord widestSlice(const Space& space) const {
        return space.stage == 1 && stock_.maxStrip > 0 ? stock_.maxStrip : space.room[space.axis];
    }

    /// What falls off with the space's last waste.
    Coord trimBeyond(const Space& space, int axis) const {
        return space.at[axis] + space.room[axis] == extentOf(stock_)[axis] ? stock_.beyond[axis] : 0;
    }

    bool leavesSliver(const Space& space, int axis, Coord size) const {
        return size < space.room[axis] && space.room[axis] + trimBeyond(space, axis) - size < stock_.minPiece;
    }

    /// Whether the space may be cut to `size` along the axis.
    bool mayShorten(const Space& space, int axis, Coord size) const {
        return size == space.room[axis] || (size >= stock_.minPiece && !leavesSliver(space, axis, size) &&
                                            std::min(space.room[0], space.room[1]) >= stock_.minStrip);
    }

    bool mayCut(const Space& space, const PartIndex::Pose& pose) const {
        Space slice = space;
        slice.room[space.axis] = pose.size[space.axis];
        std::vector<Rect> members = problem_.parts[pose.part].members;
        return mayShorten(space, space.axis, pose.size[space.axis]) &&
               mayShorten(slice, 1 - space.axis, pose.size[1 - space.axis]) &&
               (members.empty() || partsWithin(members, space.axis == 1, stageLimitOf(stock_) - space.stage + 1));
    }

    static Space restOf(Space space, Coord slice) {
        space.at[space.axis] += slice;
        space.room[space.axis] -= slice;
        space.widened = false;
        return space;
    }

    void place(const Space& space, const PartIndex::Pose& pose) {
        index_.take(pose.part, 1);
        placements_.push_back({pose.part, pose.turned, space.at[0], space.at[1]});
        spaces_.push_back(restOf(space, pose.size[space.axis]));
        // A block's own cuts may cross the slice, so nothing goes beside it.
        if (!problem_.parts[pose.part].members.empty())
            return;
        Space slice{space.at, space.room, 1 - space.axis, space.stage + 1};
        slice.room[space.axis] = pose.size[space.axis];
        spaces_.push_back(restOf(slice, pose.size[slice.axis]));
    }

    /// Cuts a slice off that the next stage is to fill.
    bool cutSlice(const Space& space, Coord size) {
        if (size >= space.room[space.axis] || size > widestSlice(space) || !mayShorten(space, space.axis, size))
            return false;
        spaces_.push_back(restOf(space, size));
        Space slice{space.at, space.room, 1 - space.axis, space.stage + 1, true};
        slice.room[space.axis] = size;
        if (!space.widened)
            spaces_.push_back(slice);
        return true;
    }

    const Problem& problem_;
    const StockType& stock_;
    PartIndex& index_;
    StripOpener opener_;
    int firstStage_ = 1;
    std::vector<Space> spaces_;
    std::vector<Placement> placements_;
};

} // namespace

std::vector<Placement> fillWithStrips(const Problem& problem, const StockType& stock, Coord length, int firstAxis,
                                      PartIndex& index, StripOpener opener) {
    return StripFiller(problem, stock, index, opener).fill(length, firstAxis);
}

std::vector<Placement> fillWaste(const Problem& problem, const StockType& stock, Coord length, int firstAxis,
                                 const std::vector<Placement>& placements, PartIndex& index) {
    std::vector<Rect> boxes;
    boxes.reserve(placements.size());
    for (const Placement& placed : placements)
        boxes.push_back(boxOf(problem, placed));
    return StripFiller(problem, stock, index, StripOpener::Widest).fill(length, firstAxis, boxes);
}

} // namespace sheetwise
