#include "core/editing/marking.h"
#include "core/editing/resume.h"
#include "core/io/job_file.h"
#include "core/io/plan_file.h"
#include "core/io/progress_wording.h"
#include "tests/support/shorthand.h"

#include <gmock/gmock.h>

namespace sheetwise {
namespace {

class ProgressInFiles : public testing::Test {
protected:
    ProgressInFiles() {
        job.stock = {{"", "", 0, 1300 * millimetre, 500 * millimetre}};
        job.parts = {{"Door", "", 0, 600 * millimetre, 500 * millimetre, 10}};
        uncut = plan = solveWithin(job, 20);
        markCut(job, plan, {{0, 2}});
        plan.sheets[0].begun = {1};
        markSpoiled(job, plan, 0);
        plan.sawProgress.booking = "0123";
    }

    Job job;
    Plan uncut;
    Plan plan;
};

TEST_F(ProgressInFiles, ComesBackWholeAndNeedsFormatThree) {
    const QByteArray bytes = jobFileBytes({job, plan});
    EXPECT_TRUE(bytes.startsWith("format: 3\n"));
    EXPECT_EQ(parseJobFile(bytes, "job"), (JobFile{job, plan}));
    EXPECT_EQ(parsePlanFile(planFileBytes(job, plan), "plan", job.units), plan);
    EXPECT_TRUE(jobFileBytes({job, uncut}).startsWith("format: 1\n"));
    EXPECT_FALSE(planFileBytes(job, uncut).contains("\"done\""));
}

TEST_F(ProgressInFiles, OutlastsAnEditOfTheJobsText) {
    QByteArray bytes = jobFileBytes({job, plan});
    const JobFile file = parseJobFile(bytes.replace(bytes.indexOf("length: 600"), 11, "length: 640"), "job");
    ASSERT_EQ(file.plan, plan);
    const JobAndPlan resumed = resumeCutting(file.plannedJob.value(), plan, file.job);
    EXPECT_EQ(surplusText(resumed.job, resumed.plan), "Surplus, cut but no longer needed: 5 × #2 Door (600 × 500 mm).");
    EXPECT_TRUE(planFileBytes(resumed.job, resumed.plan).contains("{\"part\": 1, \"quantity\": 5}"));
}

TEST_F(ProgressInFiles, AnEarlierReleasesPlaceBecomesCutSheets) {
    QByteArray bytes = jobFileBytes({job, uncut});
    bytes.replace("plan_checksum", "  saw_progress: {sheet: 0, cycle: 2, passes: 1, spoiled: [0]}\nplan_checksum");
    plan.sawProgress.booking.clear();
    EXPECT_EQ(parseJobFile(bytes, "job").plan, plan);

    const JobFile damaged = parseJobFile(bytes.replace("spoiled: [0", "spoiled: [3"), "job");
    EXPECT_EQ(damaged.plan, uncut);
    EXPECT_THAT(damaged.warning.toStdString(), testing::HasSubstr("progress"));
}

TEST_F(ProgressInFiles, MoreCutSheetsThanThePatternHasAreRefused) {
    EXPECT_THAT(
        [this] { parsePlanFile(planFileBytes(job, plan).replace("\"done\": 2", "\"done\": 5"), "plan", job.units); },
        testing::ThrowsMessage<InputError>(testing::HasSubstr("More sheets are cut")));
}

} // namespace
} // namespace sheetwise
