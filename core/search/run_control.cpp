#include "core/search/run_control.h"

namespace sheetwise {

void RunControl::setPaused(bool paused) {
    const std::lock_guard lock(mutex_);
    if (paused == paused_)
        return;
    if (paused)
        pausedAt_ = Clock::now();
    else
        start_ += Clock::now() - pausedAt_;
    paused_ = paused;
    resumed_.notify_all();
}

void RunControl::waitWhilePaused() {
    while (paused_ && !stopped_) {
        // stop() can't notify from a signal handler, so look again now and then.
        std::unique_lock lock(mutex_);
        resumed_.wait_for(lock, std::chrono::milliseconds(10));
    }
}

double RunControl::seconds() const {
    const std::lock_guard lock(mutex_);
    return std::chrono::duration<double>((paused_ ? pausedAt_ : Clock::now()) - start_).count();
}

} // namespace sheetwise
