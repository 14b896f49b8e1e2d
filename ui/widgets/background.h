#pragma once

#include "ui/render/paper/pages.h"

#include <QObject>

#include <functional>
#include <memory>
#include <optional>

class QWidget;

// The one way to work off the window's thread. Nothing here waits.
//
// `work` runs on another thread, so it captures by value and touches no widget. It takes no argument, or a Milestone,
// which throws once the work is cancelled. Later, on the window's thread, either `then` gets what it returned or
// `failed` gets what it threw. If the owner is destroyed first, the work is cancelled and neither is called.

namespace sheetwise {

/// The reason is empty if the user pressed Cancel.
using TaskFailed = std::function<void(const QString& reason)>;

/// Work and what follows it, with their result's type hidden.
class Task {
public:
    template <typename Work, typename Then>
    Task(Work work, Then then, TaskFailed failed) : failed_(std::move(failed)) {
        auto call = [work = std::move(work)]([[maybe_unused]] const Milestone& milestone) mutable {
            if constexpr (std::is_invocable_v<Work, const Milestone&>)
                return work(milestone);
            else
                return work();
        };
        using Result = decltype(call(Milestone()));
        if constexpr (std::is_void_v<Result>) {
            work_ = std::move(call);
            then_ = std::move(then);
        } else {
            auto result = std::make_shared<std::optional<Result>>();
            work_ = [call = std::move(call), result](const Milestone& milestone) mutable {
                result->emplace(call(milestone));
            };
            then_ = [then = std::move(then), result]() mutable { then(std::move(**result)); };
        }
    }

    void startFor(QObject* owner) &&;
    void startWithProgress(QWidget* owner, const QString& caption) &&;

private:
    friend class LatestTask;
    friend class RunningTask;

    std::function<void(const Milestone&)> work_;
    std::function<void()> then_;
    TaskFailed failed_;
};

/// Without `failed`, a failure is shown as a warning.
template <typename Work, typename Then, typename = std::enable_if_t<!std::is_convertible_v<Work, QString>>>
void inBackground(QObject* owner, Work work, Then then, TaskFailed failed = {}) {
    Task(std::move(work), std::move(then), std::move(failed)).startFor(owner);
}

/// For work that the user waits for: if it takes a while, a dialog shows the caption, the progress and Cancel. Until
/// then the window takes input. Work that is past its last milestone can't be cancelled, so its `then` still follows.
/// It replaces the owner's earlier work of the same caption, of which nothing more is heard.
template <typename Work, typename Then>
void inBackground(QWidget* owner, const QString& caption, Work work, Then then, TaskFailed failed = {}) {
    Task(std::move(work), std::move(then), std::move(failed)).startWithProgress(owner, caption);
}

/// For a figure that follows edits. Only the last request is answered, and they never run side by side.
class LatestTask : public QObject {
public:
    using QObject::QObject;

    template <typename Work, typename Then>
    void run(Work work, Then then, TaskFailed failed = {}) {
        request(Task(std::move(work), std::move(then), std::move(failed)));
    }
    /// No request so far is answered.
    void cancel();
    /// Whether an answer is still to come.
    bool busy() const;

private:
    void request(Task task);
    void startWaiting();

    std::optional<Task> waiting_;
};

/// Whether the owner still waits for work of this caption.
bool isWorking(const QWidget& owner, const QString& caption);

/// Whether all work has ended and has been answered. For tests.
bool backgroundIsIdle();

} // namespace sheetwise
