#include "ui/layout/offcut_finder.h"

#include "core/cutting/offcuts.h"

#include <QPromise>
#include <QtConcurrentRun>

namespace sheetwise {

OffcutFinder::OffcutFinder(QObject* parent) : QObject(parent) {
    connect(&watcher_, &QFutureWatcherBase::finished, this, [this] {
        if (watcher_.isCanceled())
            return;
        offcuts_ = watcher_.result();
        done_ = true;
        emit found();
    });
}

OffcutFinder::~OffcutFinder() {
    watcher_.cancel();
}

void OffcutFinder::setPlan(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan, bool search) {
    watcher_.cancel();
    watcher_.setFuture({});
    BySheet kept(plan ? plan->sheets.size() : 0);
    std::vector<std::size_t> unknown;
    for (std::size_t i = 0; i < kept.size(); ++i) {
        const bool same = job == job_ && i < offcuts_.size() && plan->sheets[i].stock == plan_->sheets[i].stock &&
                          plan->sheets[i].parts == plan_->sheets[i].parts;
        if (same)
            kept[i] = std::move(offcuts_[i]);
        if (!same || !done_)
            unknown.push_back(i);
    }
    job_ = std::move(job);
    plan_ = std::move(plan);
    offcuts_ = std::move(kept);
    done_ = unknown.empty();
    if (done_ || !search)
        return;
    watcher_.setFuture(
        QtConcurrent::run([job = job_, plan = plan_, known = offcuts_, unknown](QPromise<BySheet>& promise) {
            BySheet all = known;
            for (const std::size_t i : unknown) {
                if (promise.isCanceled())
                    return;
                all[i] = sheetwise::offcuts(*job, plan->sheets[i]);
            }
            promise.addResult(std::move(all));
        }));
}

} // namespace sheetwise
