#pragma once

#include "core/optimizer/goal.h"
#include "core/optimizer/pose_order.h"
#include "core/search/random.h"

namespace sheetwise {

/// For free cuts with many parts to a frame. Fills the lowest step of the outline with the part that matches most of
/// its sides, ties going by an order of preference, and searches over that order.
class SkylineSearch : public Filler {
public:
    SkylineSearch(const Problem& problem, Random random) : problem_(problem), random_(random) {}

    bool suits(const Goal& goal) const override;
    void start(const Goal& goal) override;
    void step() override;
    bool complete() const override { return looseLots_.empty(); }
    Area looseValue() const override { return looseValue_; }
    std::vector<std::vector<Placement>> placements() override;
    std::int64_t patience() const override;

private:
    /// The settings that are searched along with the order.
    struct Manner {
        Coord tolerance = 0;   ///< sides this close count as matching
        Area urgent = 0;       ///< a part this large goes in as soon as it fits, matching or not
        Coord urgentSide = 0;  ///< so does a part this long
        bool levelling = true; ///< prefer a part that ends level with a neighbour, even if it doesn't fill the step
    };
    /// The outline: from `y` to the next step's, parts reach to `x`.
    struct Step {
        Coord x;
        Coord y;
    };
    struct Choice {
        int rank = -1;
        bool atTop = false;
    };

    bool lay(Area mostWaste, std::vector<std::vector<Placement>>* record);
    Choice choose(Coord width, Coord depth, Coord below, Coord above);
    void raise(std::size_t step, Coord x);
    Manner randomManner();
    void sortAfresh();
    void tryFreshStart();
    void reweigh();
    bool accept(double tolerance);

    const Problem& problem_;
    Random random_;
    const Goal* goal_ = nullptr;
    PoseOrder order_;
    PoseOrder spare_;
    Manner manner_;
    std::vector<double> weight_; ///< by lot; grows while the lot stays loose
    double looseWeight_ = 0;
    std::vector<Step> outline_;
    std::vector<std::pair<int, int>> looseLots_; ///< with their counts
    std::vector<std::pair<int, int>> nextLoose_;
    Area looseValue_ = 0;
    Area slack_ = 0;
    Area meanArea_ = 0;
    Area room_ = 0;
    std::int64_t partCount_ = 0;
    std::int64_t steps_ = 0;
};

} // namespace sheetwise
