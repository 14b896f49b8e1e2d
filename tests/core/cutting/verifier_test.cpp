#include "core/cutting/verifier.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

using Kind = Violation::Kind;

/// Builds a job and its plan together, from rectangles in millimetres.
class Verifier : public testing::Test {
protected:
    void lay(std::initializer_list<Rect> rects) {
        job.stock = {{"", "Birch", 0, 1000 * millimetre, 600 * millimetre, 1}};
        job.parts.clear();
        plan.sheets = {{}};
        for (const Rect& r : rects) {
            const Rect rect{r.x * millimetre, r.y * millimetre, r.length * millimetre, r.width * millimetre};
            plan.sheets[0].parts.push_back({static_cast<int>(job.parts.size()), rect});
            job.parts.push_back({"", " birch", 0, rect.length, rect.width});
        }
    }
    void SetUp() override {
        lay({{0, 0, 400, 300}, {403, 0, 597, 300}});
        job.cutting.kerf = 3 * millimetre;
    }
    std::vector<Kind> kinds() const {
        std::vector<Kind> found;
        for (const Violation& violation : verify(job, plan))
            found.push_back(violation.kind);
        return found;
    }
    PlacedPart& second() { return plan.sheets[0].parts[1]; }

    Job job;
    Plan plan;
};

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

TEST_F(Verifier, AcceptsAnExactFitWithNoKerfAtTheEdge) {
    EXPECT_THAT(kinds(), IsEmpty());
}

TEST_F(Verifier, RefusesAGapOneNanometreShortOfTheKerf) {
    second().rect.x -= 1;
    EXPECT_THAT(kinds(), ElementsAre(Kind::Overlap));
}

TEST_F(Verifier, RefusesAPartInsideAnother) {
    lay({{0, 0, 400, 300}, {0, 400, 900, 100}, {100, 100, 50, 50}});
    job.cutting.style = CutStyle::Free;
    EXPECT_THAT(kinds(), ElementsAre(Kind::Overlap));
}

TEST_F(Verifier, RefusesAPartInAnyOfTheFourTrims) {
    for (const Trim trim :
         {Trim{1, 0, 0, 0}, Trim{0, 1, 0, 0}, Trim{0, 0, 1, 0}, Trim{0, 0, 0, 300 * millimetre + 1}}) {
        job.stock[0].trim = trim;
        EXPECT_THAT(kinds(), Contains(Kind::OutsideTrim));
    }
}

TEST_F(Verifier, RefusesAWrongSize) {
    second().rect.width -= 1;
    EXPECT_THAT(kinds(), ElementsAre(Kind::WrongSize));
}

TEST_F(Verifier, ExpectsTheCutSizeWhenBandingIsTakenOff) {
    job.parts[1].banding[static_cast<int>(Edge::Length1)] = Band{"ABS", millimetre};
    job.cutting.subtractBanding = true;
    EXPECT_THAT(kinds(), ElementsAre(Kind::WrongSize));
    second().rect.width -= millimetre;
    EXPECT_THAT(kinds(), IsEmpty());
}

TEST_F(Verifier, RefusesAnotherMaterialOrThickness) {
    job.parts[0].material = "MDF";
    job.parts[1].thickness = millimetre;
    EXPECT_THAT(kinds(), ElementsAre(Kind::WrongMaterial, Kind::WrongMaterial));
}

TEST_F(Verifier, RefusesAPartAgainstItsGrain) {
    job.parts[1].grain = Grain::Width;
    EXPECT_THAT(kinds(), ElementsAre(Kind::AgainstGrain));
}

TEST_F(Verifier, RefusesAPinwheelOnlyForASaw) {
    lay({{0, 0, 600, 200}, {600, 0, 400, 400}, {400, 400, 600, 200}, {0, 200, 400, 400}});
    job.cutting.kerf = 0;
    EXPECT_THAT(kinds(), ElementsAre(Kind::NotGuillotine));
    job.cutting.style = CutStyle::Free;
    EXPECT_THAT(kinds(), IsEmpty());
}

TEST_F(Verifier, CountsStagesFromTheFirstCut) {
    lay({{0, 0, 1000, 200}, {0, 210, 300, 200}, {310, 210, 300, 100}});
    job.cutting.stages = 2;
    EXPECT_THAT(kinds(), IsEmpty());
    job.cutting.firstCut = FirstCut::Cross;
    EXPECT_THAT(kinds(), ElementsAre(Kind::TooManyStages));
    job.cutting.firstCut = FirstCut::Rip;
    EXPECT_THAT(kinds(), IsEmpty());
    job.cutting.stages = 1;
    EXPECT_THAT(kinds(), ElementsAre(Kind::TooManyStages));
}

TEST_F(Verifier, RefusesMissingAndSurplusPartsAndStock) {
    job.parts[0].quantity = 2;
    EXPECT_THAT(kinds(), ElementsAre(Kind::WrongQuantity));
    plan.unplaced = {{0, 1, "no room"}};
    EXPECT_THAT(kinds(), IsEmpty());
    plan.sheets[0].count = 2;
    EXPECT_THAT(kinds(), ElementsAre(Kind::WrongQuantity, Kind::WrongQuantity, Kind::TooMuchStock));
}

TEST_F(Verifier, RefusesUnknownRowsAndEmptySheets) {
    second().part = 7;
    plan.sheets.push_back({-1});
    plan.sheets.push_back({0});
    EXPECT_THAT(kinds(), testing::IsSupersetOf({Kind::UnknownRow, Kind::UnknownRow, Kind::EmptySheet}));
}

} // namespace
} // namespace sheetwise
