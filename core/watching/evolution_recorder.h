#pragma once

#include "core/planning/job_watcher.h"
#include "core/watching/paced_control.h"
#include "core/watching/snapshots.h"

#include <utility>

namespace sheetwise {

/// One generation on a FitnessScale.
struct GenerationFigures {
    std::int64_t generation = 0;
    std::int64_t evaluations = 0;
    double seconds = 0;
    double best = 0; ///< so far
    double mean = 0;
    double worst = 0;
    double diversity = 0;
    std::vector<double> traits{}; ///< some may be missing at the end
};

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
    std::vector<GenerationFigures> history{}; ///< ends with the latest
    Ending ending = Ending::Done;             ///< once the search is over

    // Only where members are recorded.
    std::vector<std::int64_t> kept{};     ///< the generations that have a KeptGeneration
    std::vector<std::int64_t> improved{}; ///< those of them that set a record
    PedigreePointer winner{};
};

/// Keeps the history of a job's searches, for any thread to read.
class EvolutionRecorder : public JobWatcher, private RunWatcher {
public:
    struct Setup {
        /// Of each material. A longer history keeps every second generation, then every fourth, and so on.
        std::size_t mostGenerations = 2000;
        bool members = false;
        bool ownRule = false;         ///< as RunWatcher::wantsOwnRule()
        PacedControl* pace = nullptr; ///< optional
        /// For the snapshots of all materials. It leaves room within 200 MB for the population and the window.
        std::size_t mostBytes = 150'000'000;
    };

    explicit EvolutionRecorder(Setup setup) : setup_(setup) {}

    RunWatcher* watch(const Job& job, const MaterialState& state) override;
    /// So that the plan on show is never behind the generation.
    bool wantsProgressNow() const override { return std::exchange(recordIsDue_, false); }
    /// Forgets everything, and records no more.
    void close();

    /// Rises with each generation.
    std::int64_t revision() const { return revision_; }
    /// The materials that have had a generation, in the order of their turns.
    std::vector<std::string> materials() const;
    /// Empty if there is no such material.
    Evolution evolution(std::size_t material) const;
    /// The last that is kept up to this generation. Null if no members are recorded.
    std::shared_ptr<const KeptGeneration> snapshot(std::size_t material, std::int64_t generation) const;

private:
    bool wantsOwnRule() const override { return setup_.ownRule; }
    bool wantsGenerations() const override { return !closed_; }
    bool wantsMembers() const override { return setup_.members && !closed_; }
    std::int64_t generations() const override { return generations_; }
    void see(Generation generation) override;
    void expectRecord(double /*age*/) override { recordIsDue_ = !closed_; }
    void end(Ending why) override;

    void record(Evolution& evolution, const Generation& generation);
    void append(std::vector<GenerationFigures>& history, GenerationFigures figures);

    Setup setup_;
    std::atomic<bool> closed_ = false;
    std::atomic<std::int64_t> revision_ = 0;
    Evolution coming_; ///< joins the others with its first generation
    std::int64_t generations_ = 0;
    std::int64_t stride_ = 1;
    mutable bool recordIsDue_ = false;
    mutable std::mutex mutex_;
    std::vector<Evolution> evolutions_;
    std::vector<Snapshots> snapshots_; ///< like evolutions_
};

} // namespace sheetwise
