#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace sheetwise {

/// A few threads that share the steps of a loop. The caller's thread is worker 0.
class Workers {
public:
    using Step = std::function<void(int index, int worker)>;

    explicit Workers(int threads);
    ~Workers();
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;

    int size() const { return static_cast<int>(threads_.size()) + 1; }

    /// Calls `step` for each index below `count`, and returns when all are done. Which worker takes which index
    /// varies, so `worker` may select scratch memory but must not affect a result. Passes on a step's exception.
    void forEach(int count, const Step& step);

private:
    void serve(int worker);
    void drain(int worker);
    template <typename Condition>
    void await(Condition condition);
    void wakeAll();

    std::vector<std::thread> threads_;
    std::mutex mutex_;
    std::condition_variable changed_;
    const Step* step_ = nullptr;
    int count_ = 0;
    std::atomic<int> next_ = 0;
    std::atomic<int> busy_ = 0;
    std::atomic<unsigned> round_ = 0;
    std::atomic<bool> closing_ = false;
    std::exception_ptr failure_;
};

} // namespace sheetwise
