#include "core/comparison/measure.h"
#include "core/comparison/recorded_run.h"
#include "core/search/random.h"
#include "core/watching/evolution_recorder.h"

#include <benchmark/benchmark.h>

namespace sheetwise {
namespace {

enum class Recording {
    Nothing,
    Curve,   ///< as in a comparison, with a verified plan and its figures for each improvement
    Watched, ///< as under the Evolution tab, at full speed
    Retraced ///< that, and then the members of every generation, which the run doesn't wait for
};

/// The same run with and without a record. All of the recording is timed, also what a comparison keeps
/// off its clock.
void recordRun(benchmark::State& state, const char* algorithm, std::int64_t evaluations, int parts = 100) {
    Job job{
        .cutting = {.style = CutStyle::Free}, .stock = {{.length = 2 * metre, .width = metre}}, .solver = {algorithm}};
    Random random(1);
    for (int i = 0; i < parts; ++i)
        job.parts.push_back(
            {.length = random.between(100, 600) * millimetre, .width = random.between(100, 600) * millimetre});
    const auto recording = static_cast<Recording>(state.range(0));
    std::int64_t done = 0;
    for ([[maybe_unused]] auto iteration : state) {
        ProcessorClock clock;
        PacedControl pace;
        EvolutionRecorder recorder({.members = true, .pace = &pace});
        SolveOptions options{.threads = 1, .evaluations = evaluations, .control = &clock, .pastBound = true};
        if (recording >= Recording::Watched)
            options.watcher = &recorder;
        const auto record = [&job](const Progress& now) { benchmark::DoNotOptimize(figuresOf(job, *now.plan)); };
        done += (recording == Recording::Curve ? solveOnRecord(job, options, clock, record) : solve(job, options))
                    .summary.evaluations;
        if (recording == Recording::Retraced)
            recorder.rebuildAll();
    }
    state.SetItemsProcessed(done);
}

void recordings(benchmark::internal::Benchmark* benchmark) {
    benchmark->ArgName("nothing0_curve1_watched2_retraced3")
        ->DenseRange(0, 3)
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
}

// Each takes about a second, which is a comparison's default.
BENCHMARK_CAPTURE(recordRun, vfga, "vfga", 100'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, gaIhr, "ga-ihr", 60'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, gpa, "gpa", 40'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, haga, "haga", 20'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, mxgai, "mxgai", 20'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, saBlf, "sa-blf", 40'000)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, uts, "uts", 100'000)->Apply(recordings);
// Here a layout is so quickly made that the record weighs most.
BENCHMARK_CAPTURE(recordRun, vfgaOn20Parts, "vfga", 400'000, 20)->Apply(recordings);
BENCHMARK_CAPTURE(recordRun, saBlfOn20Parts, "sa-blf", 200'000, 20)->Apply(recordings);

} // namespace
} // namespace sheetwise
