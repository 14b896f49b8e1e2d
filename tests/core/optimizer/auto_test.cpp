#include "core/cutting/verifier.h"
#include "core/planning/solve.h"
#include "tests/support/random_job.h"

#include <gtest/gtest.h>

namespace sheetwise {
namespace {

Plan solveWithin(const Job& job, std::int64_t evaluations, int threads = 1) {
    SolveOptions options;
    options.threads = threads;
    options.evaluations = evaluations;
    return solve(job, options);
}

TEST(Auto, PlansOfRandomJobsAreValid) {
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        const Job job = randomJob(seed);
        EXPECT_TRUE(verify(job, solveWithin(job, 2000)).empty()) << job.name;
    }
}

} // namespace
} // namespace sheetwise
