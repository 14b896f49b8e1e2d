#pragma once

#include "core/model/plan.h"
#include "core/search/algorithm.h"

#include <memory>

namespace sheetwise {

class JobWatcher;

/// What a convergence chart plots: the first term of the objective that is at stake. That is the area of the unplaced
/// parts where stock is short, and otherwise the stock in the measure of the plan's summary. Lower is better. A plan
/// that is proved optimal stands at the bound.
struct Gauge {
    enum class Kind { Sheets, RollLength, SquareMetres, Cost, Unplaced };

    Kind kind = Kind::Sheets; ///< RollLength is in the job's units; Cost includes the saw's; Unplaced is in m²
    double best = 0;
    std::optional<double> mean{}; ///< of the population
    double bound = 0;
    std::optional<double> effort{}; ///< in seconds, once it has been counted for every material
};

/// An immutable snapshot of a run.
struct Progress {
    double seconds = 0;
    std::int64_t evaluations = 0;
    Gauge gauge{};
    std::vector<Trait> traits{};
    std::shared_ptr<const Plan> plan{}; ///< verified; the same pointer until the plan improves
};

/// A better plan, at the moment when it was found.
struct Improvement {
    double seconds = 0;
    std::int64_t evaluations = 0;
    Gauge gauge{};
};

struct SolveOptions {
    int threads = 0;                           ///< 0: one for each core
    std::optional<std::int64_t> evaluations{}; ///< a limit under which runs repeat exactly
    RunControl* control = nullptr;
    /// Called on the solving thread, at most about 30 times a second, and once at the end.
    std::function<void(const Progress&)> progress{};
    /// A valid plan of the job to go on from. Its locked sheets and pinned parts stay as they are.
    std::optional<Plan> start{};
    /// With `start`: true goes on from it; false plans all that is not locked or pinned afresh. Neither returns a worse
    /// plan.
    bool keepImproving = false;
    /// Receives up to three other plans that the run met, each better than the result in some figure of costOf().
    std::vector<Plan>* alternatives = nullptr;
    /// Reaching the lower bound doesn't end a published algorithm or a baseline: it goes on improving its fitness until
    /// its own stop rule ends it, or the job's time or `evaluations` if there is such a limit.
    bool pastBound = false;
    JobWatcher* watcher = nullptr; ///< is shown each generation, and may ask for the own stop rule
    /// Called on the solving thread for each better plan, however soon it follows the last.
    std::function<void(const Improvement&)> improved{};
    /// Each better plan gets a snapshot of its own, for a replay, as long as snapshots take under 3% of the time.
    bool everyPlan = false;
};

/// Plans the job with the algorithm, settings, time and seed in `job.solver`. The plan has passed the verifier.
/// Throws InputError for a faulty job, unknown settings, or an algorithm that refuses the job.
Plan solve(const Job& job, const SolveOptions& options = {});

} // namespace sheetwise
