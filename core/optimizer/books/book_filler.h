#pragma once

#include "core/optimizer/sheets/part_weights.h"
#include "core/optimizer/sheets/sheet_set.h"

namespace sheetwise {

/// Ruin and recreate for frames that are cut several times: a part on a frame of four uses up four copies. It
/// weighs the cuts at every step. `Geometry` is StripSheet or RuledSheet.
template <typename Geometry>
class BookFiller : public Filler {
public:
    /// `cutArea` is the stock that costs as much as one cut.
    BookFiller(const Problem& problem, Area cutArea, Random random)
        : problem_(problem), cutArea_(cutArea), random_(random), sheets_(problem, random_), weight_(problem) {}

    bool suits(const Goal& goal) const override { return sheets_.suits(goal); }
    void start(const Goal& goal) override;
    void step() override;
    bool complete() const override { return loose_.empty(); }
    Area looseValue() const override;
    std::vector<std::vector<Placement>> placements() override { return sheets_.placements(); }
    std::int64_t patience() const override;
    std::vector<Rect> pieces(int frame) const override { return sheets_.pieces(frame); }

private:
    /// A part type that a step tries to place.
    struct Candidate {
        float priority;
        int part;
        int leftBefore;
        bool fresh; ///< some were just taken out, so it may fit any sheet and not only the changed ones
    };

    void ruin();
    void ruinOneType();
    void takeBack(int sheet);
    void queue(int part, bool fresh);
    bool recreate(double allowance);
    double worthOf(int index, const Geometry& sheet, Area largestGap) const;
    void finishStep(bool accepted);

    const Problem& problem_;
    Area cutArea_;
    Random random_;
    SheetSet<Geometry> sheets_;
    std::vector<int> counts_; ///< by sheet
    bool polishing_ = false;  ///< all parts stay in, and only the cuts matter
    Area meanArea_ = 0;
    Area meanFrame_ = 0;
    int placeCount_ = 0;

    std::vector<int> left_; ///< by part type: the copies in no frame
    PartWeights weight_;
    std::vector<std::uint8_t> isQueued_;
    std::vector<int> loose_; ///< the types that have copies left
    std::vector<int> removed_;
    std::vector<Candidate> queue_;
    float noise_ = 0;
};

} // namespace sheetwise
