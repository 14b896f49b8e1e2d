#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>

namespace sheetwise {

/// Stops or pauses a run from another thread, and keeps a clock that stands still during a pause.
class RunControl {
public:
    virtual ~RunControl() = default;

    /// Safe in a signal handler.
    void stop() { stopped_ = true; }
    bool stopped() const { return stopped_; }

    void setPaused(bool paused);
    void waitWhilePaused();

    /// Since construction, without pauses.
    virtual double seconds() const;

private:
    using Clock = std::chrono::steady_clock;

    std::atomic<bool> stopped_ = false;
    std::atomic<bool> paused_ = false;
    mutable std::mutex mutex_;
    std::condition_variable resumed_;
    Clock::time_point start_ = Clock::now();
    Clock::time_point pausedAt_;
};

} // namespace sheetwise
