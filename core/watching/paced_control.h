#pragma once

#include "core/search/run_control.h"

#include <optional>

namespace sheetwise {

/// Also lets a watched run go slowly, or one generation at a time. The clock stands still while the run waits.
class PacedControl : public RunControl {
public:
    /// How long the run waits after each generation.
    void setDelay(std::chrono::milliseconds delay) { delay_ = delay; }
    /// Lets the run complete one more generation, and pauses it.
    void step();
    /// Pauses or resumes at once, and forgets the steps that are still to come.
    void hold(bool paused);

    /// Whether the run will wait after this generation.
    bool holdsGenerations() const;
    /// For the solving thread, after each generation.
    void endGeneration();

    double seconds() const override;

private:
    void dawdle();

    std::atomic<std::chrono::milliseconds> delay_{};
    mutable std::mutex paceMutex_;
    int steps_ = 0;
    double dawdled_ = 0;
    std::optional<double> dawdlingSince_;
};

} // namespace sheetwise
