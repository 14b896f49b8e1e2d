#include "ui/layout/offcut_finder.h"

#include "core/cutting/offcuts.h"

namespace sheetwise {

void OffcutFinder::setPlan(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan, bool search) {
    search_.cancel();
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
    search_.run(
        [job = job_, plan = plan_, known = offcuts_, unknown](const Milestone& milestone) {
            BySheet all = known;
            for (std::size_t done = 0; done < unknown.size(); ++done) {
                milestone(static_cast<double>(done) / static_cast<double>(unknown.size()));
                all[unknown[done]] = sheetwise::offcuts(*job, plan->sheets[unknown[done]]);
            }
            return all;
        },
        [this](BySheet all) {
            offcuts_ = std::move(all);
            done_ = true;
            emit found();
        });
}

} // namespace sheetwise
