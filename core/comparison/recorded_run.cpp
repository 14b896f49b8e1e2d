#include "core/comparison/recorded_run.h"

#include "core/planning/job_watcher.h"
#include "core/search/run_watcher.h"

#include <utility>

namespace sheetwise {
namespace {

/// Asks for a snapshot whenever it may have a better plan.
class RecordKeeper : public JobWatcher, private RunWatcher {
public:
    RunWatcher* watch(const Job& /*job*/, const MaterialState& /*state*/) override {
        announces_ = false;
        return this;
    }
    /// An algorithm that announces its records is spared the snapshots in between.
    bool wantsProgressNow() const override { return !announces_ || age_; }

    /// How long ago the plan that has just been offered was found.
    double takeAge() { return std::exchange(age_, std::nullopt).value_or(0); }

private:
    bool wantsOwnRule() const override { return false; }
    bool wantsGenerations() const override { return false; }
    bool wantsMembers() const override { return false; }
    std::int64_t generations() const override { return 0; }
    void see(Generation /*generation*/) override {}
    void expectRecord(double age) override {
        announces_ = true;
        age_ = age;
    }

    bool announces_ = false;
    std::optional<double> age_;
};

} // namespace

Plan solveOnRecord(const Job& job, SolveOptions options, ProcessorClock& clock,
                   const std::function<void(const Progress&)>& record) {
    RecordKeeper keeper;
    std::optional<Improvement> found;
    double foundAt = 0; // by the clock
    Progress latest;
    options.control = &clock;
    options.watcher = &keeper;
    options.improved = [&](const Improvement& improvement) {
        found = improvement;
        foundAt = clock.seconds();
    };
    options.progress = [&](Progress progress) {
        const double since = found ? foundAt : clock.seconds();
        const double age = keeper.takeAge();
        if (const std::optional<Improvement> improvement = std::exchange(found, std::nullopt)) {
            progress.seconds = improvement->seconds - age;
            progress.evaluations = improvement->evaluations;
        }
        progress.seconds = std::max(progress.seconds, latest.seconds);
        record(latest = std::move(progress));
        clock.setBack(since);
    };
    Plan plan = solve(job, options);
    // Extra copies join the plan after the last snapshot.
    if (!latest.plan || latest.plan->sheets != plan.sheets) {
        latest.seconds = std::max(latest.seconds, plan.summary.seconds);
        latest.plan = std::make_shared<const Plan>(plan);
        record(latest);
    }
    return plan;
}

} // namespace sheetwise
