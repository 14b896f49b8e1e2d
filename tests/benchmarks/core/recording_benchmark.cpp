#include "core/comparison/measure.h"
#include "core/comparison/recorded_run.h"
#include "core/search/random.h"
#include "core/watching/evolution_recorder.h"

#include <benchmark/benchmark.h>

namespace sheetwise {
namespace {

enum class Recording {
    Nothing,
    Curve,  ///< as in a comparison, with a verified plan and its figures for each improvement
    Members ///< as in the Evolution tab
};

/// The same run of 100 parts with and without a record. All of the recording is timed, also what a comparison keeps
/// off its clock.
void recordRun(benchmark::State& state, const char* algorithm, std::int64_t evaluations) {
    Job job{
        .cutting = {.style = CutStyle::Free}, .stock = {{.length = 2 * metre, .width = metre}}, .solver = {algorithm}};
    Random random(1);
    for (int i = 0; i < 100; ++i)
        job.parts.push_back(
            {.length = random.between(100, 600) * millimetre, .width = random.between(100, 600) * millimetre});
    const auto recording = static_cast<Recording>(state.range(0));
    std::int64_t done = 0;
    for ([[maybe_unused]] auto iteration : state) {
        ProcessorClock clock;
        EvolutionRecorder recorder({.members = true});
        SolveOptions options{.threads = 1, .evaluations = evaluations, .control = &clock, .pastBound = true};
        if (recording == Recording::Members)
            options.watcher = &recorder;
        const auto record = [&job](const Progress& now) { benchmark::DoNotOptimize(figuresOf(job, *now.plan)); };
        done += (recording == Recording::Curve ? solveOnRecord(job, options, clock, record) : solve(job, options))
                    .summary.evaluations;
    }
    state.SetItemsProcessed(done);
}

void recordings(benchmark::internal::Benchmark* benchmark) {
    benchmark->ArgName("nothing0_curve1_members2")->DenseRange(0, 2)->Unit(benchmark::kMillisecond);
}

// Each takes about a second, which is a comparison's default.
BENCHMARK_CAPTURE(recordRun, vfga, "vfga", 100'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, gaIhr, "ga-ihr", 60'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, gpa, "gpa", 40'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, haga, "haga", 20'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, mxgai, "mxgai", 20'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, saBlf, "sa-blf", 40'000)->Apply(recordings);

} // namespace
} // namespace sheetwise
