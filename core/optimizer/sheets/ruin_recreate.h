#pragma once

#include "core/optimizer/sheets/part_weights.h"
#include "core/optimizer/sheets/sheet_set.h"

namespace sheetwise {

/// Takes a few parts out of a few sheets and puts them back, with the loose ones, where they spoil the least.
/// `Geometry` is StripSheet or FreeSheet, or for a
/// problem with rules RuledSheet or FixedSheet.
template <typename Geometry>
class RuinRecreate : public Filler {
public:
    RuinRecreate(const Problem& problem, Random random)
        : problem_(problem), random_(random), sheets_(problem, random_), weight_(problem) {}

    bool suits(const Goal& goal) const override { return sheets_.suits(goal); }
    void start(const Goal& goal) override;
    void step() override;
    bool complete() const override { return loose_.empty(); }
    Area looseValue() const override { return looseValue_; }
    std::vector<std::vector<Placement>> placements() override { return sheets_.placements(); }
    std::int64_t patience() const override;
    std::vector<Rect> pieces(int frame) const override { return sheets_.pieces(frame); }

private:
    struct Candidate {
        float priority;
        int part;
        bool fresh; ///< just taken out, so it may fit any sheet and not only the changed ones
    };

    void ruin();
    bool recreate(double allowance);
    double worthOf(const Geometry& sheet, Area largestGap) const;
    void queue(int part, bool fresh);
    void adoptLoose();

    const Problem& problem_;
    Random random_;
    SheetSet<Geometry> sheets_;
    Goal::Aim aim_ = Goal::Aim::Cheaper;
    Area meanArea_ = 0;
    Area meanFrame_ = 0;
    int partCount_ = 0;

    PartWeights weight_;
    std::vector<int> loose_;
    Area looseValue_ = 0;

    std::vector<int> removed_;
    std::vector<int> nextLoose_;
    std::vector<Candidate> queue_;
    float noise_ = 0;
};

} // namespace sheetwise
