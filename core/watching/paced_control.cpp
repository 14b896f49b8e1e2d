#include "core/watching/paced_control.h"

#include <thread>

namespace sheetwise {

void PacedControl::step() {
    const std::lock_guard lock(paceMutex_);
    ++steps_;
    setPaused(false);
}

void PacedControl::hold(bool paused) {
    const std::lock_guard lock(paceMutex_);
    steps_ = 0;
    setPaused(paused);
}

bool PacedControl::holdsGenerations() const {
    const std::lock_guard lock(paceMutex_);
    return steps_ > 0 || delay_.load().count() > 0;
}

void PacedControl::endGeneration() {
    std::unique_lock lock(paceMutex_);
    const bool stepped = steps_ > 0;
    if (stepped && --steps_ == 0)
        setPaused(true);
    lock.unlock();
    if (!stepped && delay_.load().count() > 0)
        dawdle();
    waitWhilePaused();
}

void PacedControl::dawdle() {
    constexpr std::chrono::milliseconds nap(5);
    std::unique_lock lock(paceMutex_);
    const double since = RunControl::seconds();
    dawdlingSince_ = since;
    for (std::chrono::milliseconds waited{}; waited < delay_.load() && steps_ == 0 && !stopped(); waited += nap) {
        lock.unlock();
        std::this_thread::sleep_for(nap);
        lock.lock();
    }
    dawdled_ += RunControl::seconds() - since;
    dawdlingSince_.reset();
}

double PacedControl::seconds() const {
    const std::lock_guard lock(paceMutex_);
    return dawdlingSince_.value_or(RunControl::seconds()) - dawdled_;
}

} // namespace sheetwise
