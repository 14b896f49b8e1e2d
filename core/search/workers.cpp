#include "core/search/workers.h"

#include <utility>

namespace sheetwise {

Workers::Workers(int threads) {
    for (int worker = 1; worker < threads; ++worker)
        threads_.emplace_back([this, worker] { serve(worker); });
}

Workers::~Workers() {
    closing_ = true;
    wakeAll();
    for (std::thread& thread : threads_)
        thread.join();
}

template <typename Condition>
void Workers::await(Condition condition) {
    // A generation can take less time than waking a thread does, so spin a little before sleeping.
    for (int spin = 0; spin < 1000; ++spin) {
        if (condition())
            return;
        std::this_thread::yield();
    }
    std::unique_lock lock(mutex_);
    changed_.wait(lock, condition);
}

void Workers::wakeAll() {
    const std::lock_guard lock(mutex_);
    changed_.notify_all();
}

void Workers::forEach(int count, const Step& step) {
    if (threads_.empty() || count < 2) {
        for (int index = 0; index < count; ++index)
            step(index, 0);
        return;
    }
    step_ = &step;
    count_ = count;
    next_ = 0;
    busy_ = static_cast<int>(threads_.size());
    ++round_;
    wakeAll();
    drain(0);
    await([this] { return busy_ == 0; });
    if (failure_)
        std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Workers::serve(int worker) {
    for (unsigned served = 0;; ++served) {
        await([this, served] { return closing_ || round_ != served; });
        if (closing_)
            return;
        drain(worker);
        if (--busy_ == 0)
            wakeAll();
    }
}

void Workers::drain(int worker) {
    try {
        for (int index = next_++; index < count_; index = next_++)
            (*step_)(index, worker);
    } catch (...) {
        const std::lock_guard lock(mutex_);
        failure_ = std::current_exception();
    }
}

} // namespace sheetwise
