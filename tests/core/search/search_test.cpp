#include "core/search/random.h"
#include "core/search/run_control.h"
#include "core/search/workers.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

namespace sheetwise {
namespace {

TEST(Workers, DoEveryStepOnce) {
    Workers workers(3);
    std::vector<int> done(100);
    for (int round = 0; round < 20; ++round)
        workers.forEach(100, [&done](int index, int) { ++done[index]; });
    EXPECT_EQ(done, std::vector<int>(100, 20));
}

TEST(Workers, PassOnAnException) {
    Workers workers(2);
    EXPECT_THROW(workers.forEach(10, [](int, int) { throw std::runtime_error("step"); }), std::runtime_error);
    EXPECT_NO_THROW(workers.forEach(10, [](int, int) {}));
}

TEST(RunControl, TheClockStandsStillInAPauseAndAStopEndsIt) {
    RunControl control;
    control.setPaused(true);
    const double before = control.seconds();
    std::thread waiter([&control] { control.waitWhilePaused(); });
    control.stop();
    waiter.join();
    EXPECT_EQ(control.seconds(), before);
}

TEST(Random, DecayFollowsTheExponential) {
    for (const double x : {0.0, -0.05, -1.0, -7.5, -30.0})
        EXPECT_NEAR(decay(x) / std::exp(x), 1, 1e-8);
}

} // namespace
} // namespace sheetwise
