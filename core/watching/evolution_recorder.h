#pragma once

#include "core/planning/job_watcher.h"
#include "core/watching/paced_control.h"
#include "core/watching/rerun.h"

#include <utility>

namespace sheetwise {

/// What it takes to draw a material's specimens.
struct WatchedMaterial {
    std::string label{};
    Problem problem{};
    std::vector<int> rows{};          ///< the job's for each PartType; for the rest of a plan with pins, just a number
    std::vector<std::string> names{}; ///< likewise, or empty
};

/// One material's search so far.
struct Evolution {
    std::shared_ptr<const WatchedMaterial> material{};
    FitnessScale scale{};
    std::vector<std::string> traitNames{};
    std::vector<GenerationFigures> history{}; ///< has gaps where the members are not rebuilt yet
    std::int64_t generations = 0;             ///< that the search has completed
    Ending ending = Ending::Done;             ///< once the search is over

    // Only where members are wanted.
    std::shared_ptr<const KeptGeneration> glimpse{}; ///< a few of the fittest of a recent generation, without parents
    std::vector<std::int64_t> kept{};                ///< the rebuilt generations that have a KeptGeneration
    std::vector<std::int64_t> improved{};            ///< those of them that set a record
    PedigreePointer winner{};                        ///< among the rebuilt

    bool rebuilt() const { return !kept.empty() && kept.back() + 1 >= generations; }
};

/// Keeps the history of a job's searches, for any thread to read.
class EvolutionRecorder : public JobWatcher, private RunWatcher {
public:
    static constexpr std::int64_t allGenerations = std::numeric_limits<std::int64_t>::max();

    struct Setup {
        std::size_t mostGenerations = 2000; ///< in each material's History
        /// Whether the members will be asked for. They come from a Rerun, as does the full history, so the search
        /// itself gives only the figures and glimpses that about 1% of its time pays for. Otherwise it gives all
        /// figures.
        bool members = false;
        bool ownRule = false;         ///< as RunWatcher::wantsOwnRule()
        PacedControl* pace = nullptr; ///< optional
        /// For the members of all materials. It leaves room within 200 MB for the population and the window.
        std::size_t mostBytes = 150'000'000;
    };

    explicit EvolutionRecorder(Setup setup) : setup_(setup) {}

    RunWatcher* watch(const Job& job, const MaterialState& state) override;
    /// So that the plan on show is never behind a generation that the run is held at.
    bool wantsProgressNow() const override;
    /// Forgets everything, and records no more.
    void close();

    /// Has this material's members rebuilt in the background, in step with the search, until there are so many
    /// generations. Replaces the last such wish.
    void rebuild(std::size_t material, std::int64_t generations = allGenerations) const;
    /// Rebuilds all that the searches have done so far, and waits. It calls `waiting` with the share that is done, and
    /// that may throw.
    void rebuildAll(const std::function<void(double)>& waiting = {}) const;

    /// Rises with each generation, searched or rebuilt.
    std::int64_t revision() const;
    /// The materials that have had a generation, in the order of their turns.
    std::vector<std::string> materials() const;
    /// Empty if there is no such material.
    Evolution evolution(std::size_t material) const;
    /// The last that is kept up to this generation. Null if none is rebuilt.
    std::shared_ptr<const KeptGeneration> snapshot(std::size_t material, std::int64_t generation) const;

private:
    using Clock = std::chrono::steady_clock;

    struct Record {
        Evolution evolution; ///< without what the others hold
        History history;
        std::unique_ptr<Rerun> rerun{};
        mutable std::int64_t wished = 0; ///< generations to rebuild
        mutable std::int64_t awaited = 0;
    };

    bool wantsOwnRule() const override { return setup_.ownRule; }
    bool wantsGenerations() const override { return !closed_; }
    bool wantsMembers() const override { return false; }
    std::int64_t generations() const override { return generations_; }
    void begin(const Problem& problem, const Run& run) override;
    Look look() override;
    void pass() override;
    void see(Generation generation) override;
    void expectRecord(double /*age*/) override { recordIsDue_ = !closed_; }
    void end(Ending why) override;

    void open(const Generation& first);
    void advance(const Record& record) const;

    Setup setup_;
    std::atomic<bool> closed_ = false;

    // For the solving thread alone.
    Evolution coming_; ///< joins the others with its first generation
    Rerun::Setup again_;
    std::int64_t generations_ = 0;
    Clock::time_point lookedAt_;
    Clock::time_point nextFigures_;
    Clock::time_point nextGlimpse_;
    mutable bool recordIsDue_ = false;

    mutable std::mutex mutex_;
    std::vector<Record> records_;
};

} // namespace sheetwise
