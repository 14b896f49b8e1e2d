#include "ui/widgets/background_task.h"

#include <QEventLoop>
#include <QFutureWatcher>
#include <QGuiApplication>
#include <QMessageBox>
#include <QProgressDialog>
#include <QTimer>
#include <QtConcurrent/QtConcurrentRun>

#include <atomic>

namespace sheetwise {
namespace {

struct TaskCancelled {};

} // namespace

void showExportProblem(QWidget* parent, const QString& text) {
    QMessageBox box(QMessageBox::Warning, QGuiApplication::applicationDisplayName(), text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

std::unique_ptr<QProgressDialog> makeProgressDialog(QWidget* parent, const QString& caption) {
    auto dialog =
        std::make_unique<QProgressDialog>(caption, QCoreApplication::translate("ExportFlow", "Cancel"), 0, 0, parent);
    dialog->setWindowTitle(QGuiApplication::applicationDisplayName());
    dialog->setWindowModality(Qt::WindowModal);
    dialog->setAutoReset(false);
    dialog->setMinimumWidth(360);
    dialog->reset(); // or it would show itself after some seconds
    return dialog;
}

bool runWithProgress(QWidget* parent, const QString& caption, const std::function<void(const Milestone&)>& work) {
    std::atomic<int> percent = 0;
    std::atomic<bool> cancelled = false;
    bool finished = false;
    QString error;
    const Milestone milestone = [&](double share) {
        if (cancelled)
            throw TaskCancelled();
        percent = static_cast<int>(100 * share);
    };

    // A pool of its own, since runs may fill the shared one.
    QThreadPool pool;
    QFutureWatcher<void> watcher;
    QEventLoop loop;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(QtConcurrent::run(&pool, [&] {
        try {
            work(milestone);
            finished = true;
        } catch (const TaskCancelled&) {
            error.clear();
        } catch (const std::exception& fault) {
            error = QString::fromUtf8(fault.what());
        }
    }));

    // Quick work needs no dialog. Clicks wait until it is over.
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, &loop, &QEventLoop::quit);
    tick.start(unnoticedWait);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (!watcher.isFinished()) {
        const std::unique_ptr<QProgressDialog> dialog = makeProgressDialog(parent, caption);
        QObject::connect(&tick, &QTimer::timeout, dialog.get(), [&] {
            dialog->setMaximum(percent > 0 ? 100 : 0);
            dialog->setValue(percent);
        });
        QObject::connect(&watcher, &QFutureWatcherBase::finished, dialog.get(), &QDialog::accept);
        tick.start(100);
        cancelled = dialog->exec() != QDialog::Accepted;
    }
    // Cancelled work goes on to its next milestone, and the window is still painted.
    while (!watcher.isFinished())
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    watcher.waitForFinished();
    if (!error.isEmpty())
        showExportProblem(parent, error);
    return finished;
}

} // namespace sheetwise
