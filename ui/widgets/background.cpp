#include "ui/widgets/background.h"

#include "ui/widgets/messages.h"

#include <QApplication>
#include <QFutureWatcher>
#include <QPointer>
#include <QProgressBar>
#include <QProgressDialog>
#include <QSemaphore>
#include <QTimer>
#include <QtConcurrentRun>

#include <atomic>
#include <functional>

namespace sheetwise {
namespace {

struct WorkCancelled {};

/// With threads to spare, so that nothing queues behind a slow disk or a cancelled reader. The program's end waits
/// for it, so no file is left half written.
QThreadPool& backgroundPool() {
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(qApp);
        pool->setMaxThreadCount(32);
        // While fonts and charts still work, and serving what the work asks of this thread.
        qAddPostRoutine([] {
            while (!pool->waitForDone(10))
                QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
        });
    }
    return *pool;
}

int unansweredTasks = 0;

/// The figures that follow one edit take turns, so that a core stays free for the window. None waits for long.
void workInTurn(const std::function<void(const Milestone&)>& work, const Milestone& milestone) {
    constexpr int mostMilliseconds = 200;
    static QSemaphore turns(std::max(1, QThread::idealThreadCount() - 1));
    const QSemaphoreReleaser turn(turns.tryAcquire(1, mostMilliseconds) ? &turns : nullptr);
    work(milestone);
}

} // namespace

/// A child of the task's owner for as long as the work goes on.
class RunningTask : public QObject {
public:
    RunningTask(Task task, QObject* owner)
        : QObject(owner), then_(std::move(task.then_)), failed_(std::move(task.failed_)) {
        ++unansweredTasks;
        connect(&watcher_, &QFutureWatcherBase::finished, this, &RunningTask::answer);
        watcher_.setFuture(QtConcurrent::run(
            &backgroundPool(), [link = link_, work = std::move(task.work_)] { return attempt(work, *link); }));
    }

    ~RunningTask() override {
        drop();
        unansweredTasks -= answered_ ? 0 : 1;
    }

    static QList<RunningTask*> of(const QObject& owner) {
        QList<RunningTask*> tasks;
        for (QObject* child : owner.children())
            if (auto* task = dynamic_cast<RunningTask*>(child))
                tasks.append(task);
        return tasks;
    }

    bool wanted() const { return then_ != nullptr; }

    void drop() {
        link_->cancelled = true;
        then_ = nullptr;
        if (dialog_) {
            dialog_->hide();
            dialog_->deleteLater();
        }
    }

    void showProgressSoon() {
        constexpr int unnoticedWait = 300;
        auto* tick = new QTimer(this);
        connect(tick, &QTimer::timeout, this, [this, tick] {
            tick->setInterval(100);
            if (!link_->cancelled)
                showProgress();
        });
        tick->start(unnoticedWait);
    }

    /// Comes before the answer, also if that is no longer wanted.
    std::function<void()> ended;

private:
    struct Link {
        std::atomic<int> percent = 0;
        std::atomic<bool> cancelled = false;
    };

    /// Why it failed, if it did.
    static std::optional<QString> attempt(const std::function<void(const Milestone&)>& work, Link& link) {
        try {
            work([&link](double share) {
                if (link.cancelled)
                    throw WorkCancelled();
                link.percent = static_cast<int>(100 * share);
            });
            return {};
        } catch (const WorkCancelled&) {
            return QString();
        } catch (const std::exception& fault) {
            return QString::fromUtf8(fault.what());
        }
    }

    void showProgress() {
        if (!dialog_) {
            dialog_ = new QProgressDialog(objectName(), QCoreApplication::translate("Background", "Cancel"), 0, 0,
                                          qobject_cast<QWidget*>(parent()));
            dialog_->setWindowTitle(QGuiApplication::applicationDisplayName());
            dialog_->setAutoReset(false);
            dialog_->setMinimumWidth(360);
            const auto cancel = [this] { link_->cancelled = true; };
            connect(dialog_, &QProgressDialog::canceled, this, cancel);
            connect(dialog_, &QDialog::rejected, this, cancel);
            dialog_->setWindowModality(Qt::WindowModal);
            dialog_->show();
        }
        // The bar's own, since the dialog's setValue() would run the event loop.
        auto* bar = dialog_->findChild<QProgressBar*>();
        bar->setMaximum(link_->percent > 0 ? 100 : 0);
        bar->setValue(link_->percent);
    }

    /// What is called here may show a dialog or destroy the owner, so this task is out of the way first.
    void answer() {
        QObject* owner = parent();
        const std::function<void()> then = then_;
        const std::optional<QString> failure = watcher_.result();
        drop();
        answered_ = true;
        --unansweredTasks;
        setParent(nullptr);
        deleteLater();
        if (ended)
            ended();
        if (!then)
            return;
        if (!failure)
            then();
        else if (const TaskFailed failed = failed_)
            failed(*failure);
        else if (!failure->isEmpty())
            showWarning(owner->isWidgetType() ? static_cast<QWidget*>(owner) : QApplication::activeWindow(), *failure);
    }

    std::function<void()> then_;
    TaskFailed failed_;
    bool answered_ = false;
    std::shared_ptr<Link> link_ = std::make_shared<Link>();
    QFutureWatcher<std::optional<QString>> watcher_;
    QPointer<QProgressDialog> dialog_;
};

void Task::startFor(QObject* owner) && {
    new RunningTask(std::move(*this), owner);
}

void Task::startWithProgress(QWidget* owner, const QString& caption) && {
    QObject* parent = owner ? static_cast<QObject*>(owner) : qApp;
    for (RunningTask* earlier : RunningTask::of(*parent))
        if (earlier->objectName() == caption)
            earlier->drop();
    auto* running = new RunningTask(std::move(*this), parent);
    running->setObjectName(caption);
    running->showProgressSoon();
}

void LatestTask::request(Task task) {
    cancel();
    waiting_ = std::move(task);
    if (RunningTask::of(*this).isEmpty())
        startWaiting();
}

void LatestTask::startWaiting() {
    if (!waiting_)
        return;
    waiting_->work_ = std::bind_front(workInTurn, std::move(waiting_->work_));
    auto* running = new RunningTask(std::move(*waiting_), this);
    running->ended = [this] { startWaiting(); };
    waiting_.reset();
}

void LatestTask::cancel() {
    waiting_.reset();
    for (RunningTask* running : RunningTask::of(*this))
        running->drop();
}

bool LatestTask::busy() const {
    return waiting_ || std::ranges::any_of(RunningTask::of(*this), &RunningTask::wanted);
}

bool isWorking(const QWidget& owner, const QString& caption) {
    return std::ranges::any_of(RunningTask::of(owner), [&](const RunningTask* task) {
        return task->wanted() && task->objectName() == caption;
    });
}

bool backgroundIsIdle() {
    return unansweredTasks == 0;
}

} // namespace sheetwise
