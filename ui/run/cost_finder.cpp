#include "ui/run/cost_finder.h"

#include "core/io/cost_wording.h"

#include <QtConcurrentRun>

namespace sheetwise {

CostFinder::CostFinder(QObject* parent) : QObject(parent) {
    connect(&watcher_, &QFutureWatcherBase::finished, this, [this] {
        serving_ = false;
        if (wanted_)
            emit found(watcher_.result());
        serveNext();
    });
}

void CostFinder::request(std::shared_ptr<const Job> job, PlanChoices plans) {
    waiting_ = {std::move(job), std::move(plans)};
    serveNext();
}

void CostFinder::forget() {
    waiting_.reset();
    wanted_ = false;
}

void CostFinder::serveNext() {
    if (serving_ || !waiting_)
        return;
    serving_ = true;
    wanted_ = true;
    watcher_.setFuture(QtConcurrent::run([request = std::move(*waiting_)] {
        CostedPlans costed = request;
        for (const std::shared_ptr<const Plan>& plan : costed.plans)
            costed.costs.push_back(costAsWorked(*costed.job, *plan));
        return costed;
    }));
    waiting_.reset();
}

} // namespace sheetwise
